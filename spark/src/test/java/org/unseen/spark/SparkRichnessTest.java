package org.unseen.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.unseen.spark.LocalSpark.SPARK;
import static org.unseen.spark.LocalSpark.table;

import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SparkRichnessTest {
    private static final String ANSI = "spark.sql.ansi.enabled";
    private static final SparkRichness UNCOUNTED = SparkRichness.abundance("species");
    private static final SparkRichness COUNTED = UNCOUNTED.counts("n");
    private static final SparkRichness TRAPPED = SparkRichness.incidence("species", "trap");

    @AfterEach
    void restoreAnsiMode() {
        SPARK.conf().unset(ANSI);
    }

    @Test
    void withoutGroupsOrCountsTheTableIsOneSampleOfIndividuals() {
        Dataset<Row> estimates = UNCOUNTED.estimate(table("species", "1, 2, 3, 3, 4, 4, 4"), "chao1");

        assertThat(String.join(" ", estimates.columns()))
                .isEqualTo("estimator effort observed singletons doubletons coverage estimate se lower upper"
                        + " interval status notes details reason");
        assertThat(select(estimates, "effort", "observed", "singletons", "doubletons", "status", "reason"))
                .containsExactly(RowFactory.create(7, 4, 2, 1, "ok", null));
    }

    @Test
    void anEmptyTableIsAnEmptySampleButHasNoGroups() {
        Dataset<Row> empty = table("site, species, trap", "('bog', 'ant', 1)").where("trap > 1");
        Row emptySample = RowFactory.create(0, "not-estimable", "empty-sample");

        assertThat(select(UNCOUNTED.estimate(empty, "chao1"), "effort", "status", "notes"))
                .containsExactly(emptySample);
        assertThat(select(TRAPPED.estimate(empty, "chao2"), "effort", "status", "notes"))
                .containsExactly(emptySample);
        assertThat(UNCOUNTED.groupBy("site").estimate(empty, "chao1").count()).isZero();
    }

    @Test
    void aGroupWithNoEstimateIsARowWithItsReason() {
        Dataset<Row> records = table("site, species, n", "('bog', 'ant', 0), ('bog', NULL, 0)");
        Dataset<Row> estimates = COUNTED.groupBy("site").estimate(records, "chao1");

        assertThat(select(estimates, "site", "observed", "estimate", "se", "status", "reason"))
                .containsExactly(RowFactory.create(
                        "bog", 0, null, null, "not-estimable", "Nothing was observed, so nothing can be estimated."));
    }

    @Test
    void detailsAreNamedFigures() {
        Dataset<Row> estimates = UNCOUNTED.estimate(table("species", "1, 2, 3, 3, 4, 4, 4"), "zelterman");

        assertThat(estimates.first().<String>getAs("details")).matches("(.+;)?failed-replicates=\\d+(;.+)?");
    }

    @Test
    void aRepeatedDetectionCountsOnce() {
        Dataset<Row> records = table("species, trap", "('ant', 1), ('ant', 1), ('bee', 1), ('bee', 2), ('bee', 2)");

        assertThat(select(TRAPPED.estimate(records, "chao2"), "effort", "singletons", "doubletons"))
                .containsExactly(RowFactory.create(2, 1, 1));
    }

    @Test
    void unitsWithNothingFoundAreEffort() {
        Dataset<Row> records = table("species, trap, n", "('ant', 1, 5), ('ant', 2, 0), (NULL, 3, 0), ('', 4, 0)");

        assertThat(select(TRAPPED.counts("n").estimate(records, "chao2"), "effort", "observed", "singletons"))
                .containsExactly(RowFactory.create(4, 1, 1));
    }

    @Test
    void aSingleUnitOrAnEmptyGroupHasNoCoverage() {
        Dataset<Row> records =
                table("site, species, trap, n", "('bog', 'ant', 1, 2), ('fen', NULL, 1, 0), ('fen', NULL, 2, 0)");

        assertThat(select(TRAPPED.counts("n").groupBy("site").estimate(records, "chao2"), "effort", "coverage"))
                .containsExactlyInAnyOrder(RowFactory.create(1, null), RowFactory.create(2, null));
    }

    @Test
    void anotherQuantityKeepsItsOwnRange() {
        Row share = UNCOUNTED
                .estimate(table("species", "1, 2, 3, 3, 4, 4, 4, 4"), "berger-parker")
                .first();

        assertThat(share.<Double>getAs("estimate")).isEqualTo(0.5);
        assertThat(share.<Double>getAs("upper")).isBetween(0.6, 1.0);
    }

    @Test
    void columnsMayHaveAnyName() {
        Dataset<Row> records = table("a, b, c, d, e", "('bog', 2020, 'ant', 1, 3), ('bog', 2021, 'ant', 1, 4)")
                .toDF("site.name", "species", "Latin `name`", "group0", "estimate");
        Dataset<Row> estimates = SparkRichness.incidence("Latin `name`", "group0")
                .counts("estimate")
                .groupBy("site.name", "species")
                .estimate(records, "chao2");

        assertThat(select(estimates, "`site.name`", "species", "notes"))
                .containsExactlyInAnyOrder(
                        RowFactory.create("bog", 2020, "single-unit"), RowFactory.create("bog", 2021, "single-unit"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"3Y", "3.0F", "3.0D", "3.00BD", "CAST(3 AS DECIMAL(38, 30))"})
    void aWholeNumberOfAnyTypeIsACount(String three) {
        Dataset<Row> estimates = COUNTED.estimate(table("species, n", "('ant', " + three + ")"), "chao1");

        assertThat(select(estimates, "effort")).containsExactly(RowFactory.create(3));
    }

    @ParameterizedTest
    @CsvSource({
        "-1, -1",
        "2.5D, 2.5",
        "1.0000000000000000000001BD, 1.0000000000000000000001",
        "CAST(NULL AS INT), null",
        "double('NaN'), NaN",
        "double('Infinity'), Infinity",
        "9007199254740993, 9007199254740993"
    })
    void aBadCountFailsEvenIfTheSpeciesSumWouldHideIt(String count, String shown) {
        Dataset<Row> records = table("species, n", "('ant', 5), ('ant', " + count + ")");

        for (boolean ansi : List.of(true, false)) {
            SPARK.conf().set(ANSI, ansi);
            assertFails(
                    COUNTED.estimate(records, "chao1"),
                    "Column 'n' must be a whole number from 0 to 2^53, not " + shown + ";");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSumThatWouldWrapRoundToZeroFails(boolean ansi) {
        SPARK.conf().set(ANSI, ansi);
        Dataset<Row> records = SPARK.range(1 << 11).selectExpr("'ant' AS species", "shiftleft(1L, 53) AS n");

        assertFails(COUNTED.estimate(records, "chao1"), "the counts add up to more than 2^53");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NULL", "' '"})
    void aMissingSpeciesOrUnitFails(String missing) {
        Dataset<Row> noSpecies = table("species, trap", "('ant', 'A'), (" + missing + ", 'B')");
        Dataset<Row> noUnit = table("species, trap", "('ant', 'A'), ('bee', " + missing + ")");

        assertFails(UNCOUNTED.estimate(noSpecies, "chao1"), "Column 'species' is null or blank");
        assertFails(TRAPPED.estimate(noSpecies, "chao2"), "Column 'species' is null or blank");
        assertFails(TRAPPED.estimate(noUnit, "chao2"), "Column 'trap' is null or blank");
    }

    @Test
    void aWrongEstimatorIsRefusedBeforeAnyJob() {
        assertRefused(UNCOUNTED, "There is no estimator 'chao11'. Did you mean chao1", "chao11");
        assertRefused(UNCOUNTED, "The estimator 'chao2' needs incidence data", "chao1", "chao2");
        assertRefused(UNCOUNTED, "cutof", "ace:cutof=3");
        assertRefused(UNCOUNTED, "Name at least one estimator.");
    }

    @Test
    void aWrongColumnIsRefusedBeforeAnyJob() {
        assertRefused(TRAPPED, "There is no column 'trap'. There are: species, Status.", "chao2");
        assertRefused(UNCOUNTED.counts("Status"), "Column 'Status' must be numeric, not string", "chao1");
        assertRefused(UNCOUNTED.groupBy("Status"), "'Status' has the name of a column of the result", "chao1");
        assertRefused(UNCOUNTED.groupBy("species"), "Column 'species' is named twice", "chao1");
    }

    @Test
    void aPercentageIsNoLevel() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> UNCOUNTED.level(95))
                .withMessage("The confidence level must be above 0 and below 1, not 95.0.");
    }

    private static List<Row> select(Dataset<Row> estimates, String... columns) {
        return estimates.selectExpr(columns).collectAsList();
    }

    private static void assertFails(Dataset<Row> estimates, String message) {
        assertThatThrownBy(estimates::collectAsList).hasStackTraceContaining(message);
    }

    private static void assertRefused(SparkRichness richness, String message, String... estimators) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> richness.estimate(table("species, Status", "('ant', '3')"), estimators))
                .withMessageContaining(message);
    }
}

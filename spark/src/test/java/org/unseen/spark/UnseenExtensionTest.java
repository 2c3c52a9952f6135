package org.unseen.spark;

import static org.apache.spark.sql.functions.expr;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.unseen.spark.LocalSpark.SPARK;
import static org.unseen.spark.LocalSpark.table;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnseenExtensionTest {
    private static final String COUNTS =
            " FROM VALUES ('bog', 1, 5), ('bog', 2, 5), ('fen', 0, 9) AS t(site, n, traps)";

    @Test
    void withoutGroupByTheTableIsOneSample() {
        Dataset<Row> estimates = SPARK.sql("SELECT inline(unseen_abundance(n, 'chao1'))" + COUNTS);

        assertThat(estimates.select("effort", "observed").collectAsList()).containsExactly(RowFactory.create(3, 2));
    }

    @Test
    void unitsMayDifferBetweenGroups() {
        Dataset<Row> estimates = SPARK.sql(
                "SELECT site, inline(unseen_incidence(n, traps, 'chao2'))" + COUNTS + " GROUP BY site, traps");

        assertThat(estimates.select("site", "effort", "status").collectAsList())
                .containsExactlyInAnyOrder(
                        RowFactory.create("bog", 5, "ok"), RowFactory.create("fen", 9, "not-estimable"));
    }

    @Test
    void worksAsADataFrameExpression() {
        Dataset<Row> estimates = table("site, n", "('bog', 1), ('bog', 2)")
                .groupBy("site")
                .agg(expr("unseen_abundance(n, 'chao1')").as("estimates"))
                .selectExpr("site", "inline(estimates)");

        assertThat(estimates.select("site", "observed").collectAsList()).containsExactly(RowFactory.create("bog", 2));
    }

    @Test
    void describesItself() {
        assertThat(SPARK.sql("DESCRIBE FUNCTION unseen_incidence")
                        .collectAsList()
                        .toString())
                .contains("unseen_incidence(count, units, estimators[, level])");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            unseen_abundance(n, 'choa1')             | There is no estimator 'choa1'
            unseen_abundance(n, '')                  | Name at least one estimator
            unseen_abundance(n, site)                | 'estimators' of unseen_abundance must be a constant string
            unseen_abundance(n, string(NULL))        | 'estimators' of unseen_abundance must be a constant string
            unseen_abundance(n, 'chao1', 95)         | level must be above 0 and below 1
            unseen_abundance(n, 'chao1', 'ace')      | 'level' of unseen_abundance must be a constant number
            unseen_abundance(site, 'chao1')          | 'count' of unseen_abundance must be numeric, not string
            unseen_abundance(DISTINCT n, 'chao1')    | DISTINCT
            unseen_abundance(n, 'chao1') FILTER (WHERE n > 1) | FILTER
            unseen_incidence(n, 'chao2')             | call unseen_incidence(count, units, estimators[, level])
            unseen_incidence(n, traps, 'chao2')      | GROUP BY
            """)
    void aWrongCallIsRefusedBeforeAnyJob(String call, String message) {
        assertThatThrownBy(() -> SPARK.sql("SELECT " + call + COUNTS)).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            unseen_abundance(n / 2, 'chao1')         | whole number from 0 to 2^53, not 0.5
            unseen_abundance(n - 1, 'chao1')         | whole number from 0 to 2^53, not -1
            unseen_abundance(nullif(n, 2), 'chao1')  | whole number from 0 to 2^53, not null
            unseen_incidence(n, 2.5, 'chao2')        | 'units' of unseen_incidence must be a whole number
            unseen_incidence(n, 1, 'chao2')          | a species was found in 2 units, but there are only 1
            """)
    void aBadValueFailsTheJob(String call, String message) {
        Dataset<Row> estimates = SPARK.sql("SELECT " + call + COUNTS);

        assertThatThrownBy(estimates::collectAsList).hasStackTraceContaining(message);
    }
}

package org.unseen.spark;

import static java.util.stream.Collectors.joining;
import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;
import static org.unseen.spark.LocalSpark.SPARK;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unseen.Abundance;
import org.unseen.Estimate;
import org.unseen.Estimators;
import org.unseen.Incidence;
import org.unseen.Interval;
import org.unseen.Note;
import org.unseen.SingleSample;
import org.unseen.bootstrap.Bootstrap;

/** However the records are split, Spark gives what the library gives on one machine, to the last bit. */
class SameAsLibraryTest {
    private static final Estimators ESTIMATORS = Estimators.load();
    private static final String[] FOR_ABUNDANCE = {"chao1", "ace:cutoff=12", "zelterman"};
    private static final String[] FOR_INCIDENCE = {"chao2", "ice", "zelterman"};
    private static final SparkRichness ABUNDANCE =
            SparkRichness.abundance("species").counts("n").groupBy("site");
    private static final SparkRichness INCIDENCE =
            SparkRichness.incidence("species", "trap").counts("n").groupBy("site");

    private static final Map<String, Abundance.Accumulator<String>> individuals = new HashMap<>();
    private static final Map<String, Incidence.Accumulator<String, Integer>> detections = new HashMap<>();
    private static Dataset<Row> records;

    @TempDir
    static Path directory;

    /** Species and traps recur across sites, records repeat, some counts are 0, and one site is null. */
    @BeforeAll
    static void survey() {
        Random random = new Random(8);
        String[] sites = {"bog", "heath", null};
        List<Row> rows = new ArrayList<>();
        for (int record = 0; record < 1500; record++) {
            String site = sites[random.nextInt(sites.length)];
            String species = "sp" + (int) (-40 * Math.log(random.nextDouble()));
            int trap = random.nextInt(14);
            int count = trap == 0 ? 0 : random.nextInt(3);
            rows.add(RowFactory.create(site, species, trap, count));
            individuals.computeIfAbsent(site, unused -> Abundance.accumulator()).add(species, count);
            var traps = detections.computeIfAbsent(site, unused -> Incidence.accumulator());
            traps.addUnit(trap);
            if (count > 0) {
                traps.add(species, trap);
            }
        }
        records = SPARK.createDataFrame(rows, StructType.fromDDL("site string, species string, trap int, n int"));
        records.createOrReplaceTempView("survey");
    }

    static Stream<Named<Dataset<Row>>> partitionings() {
        String parquet = directory.resolve("records").toString();
        records.repartition(2).write().mode("ignore").partitionBy("trap").parquet(parquet);
        return Stream.of(
                named("one partition", records.coalesce(1)),
                named("round robin", records.repartition(7)),
                named("by species", records.repartition(3, col("species"))),
                named("by site, with empty partitions", records.repartition(8, col("site"))),
                named("Parquet", SPARK.read().parquet(parquet)));
    }

    @ParameterizedTest
    @MethodSource("partitionings")
    void abundanceAndIncidence(Dataset<Row> table) {
        assertSame(ABUNDANCE.estimate(table, FOR_ABUNDANCE), abundanceRows(0.95, FOR_ABUNDANCE));
        assertSame(INCIDENCE.estimate(table, FOR_INCIDENCE), incidenceRows(0.95, FOR_INCIDENCE));
    }

    @Test
    void everyEstimator() {
        String[] forAbundance = ESTIMATORS.names(Abundance.class).toArray(String[]::new);
        String[] forIncidence = ESTIMATORS.names(Incidence.class).toArray(String[]::new);
        Dataset<Row> bog = records.where("site = 'bog'");
        Abundance abundance = individuals.get("bog").snapshot();
        Incidence incidence = detections.get("bog").snapshot();

        assertSame(ABUNDANCE.estimate(bog, forAbundance), rows("bog", abundance, Abundance.class, 0.95, forAbundance));
        assertSame(INCIDENCE.estimate(bog, forIncidence), rows("bog", incidence, Incidence.class, 0.95, forIncidence));
    }

    @Test
    void anotherLevel() {
        assertSame(ABUNDANCE.level(0.8).estimate(records, FOR_ABUNDANCE), abundanceRows(0.8, FOR_ABUNDANCE));
    }

    @Test
    void abundanceInSql() {
        Dataset<Row> estimates = SPARK.sql("""
                SELECT site, inline(unseen_abundance(n, 'chao1, ace:cutoff=12, zelterman'))
                FROM (SELECT /*+ REPARTITION(5) */ site, species, sum(n) AS n FROM survey GROUP BY site, species)
                GROUP BY site""");
        assertSame(estimates, abundanceRows(0.95, FOR_ABUNDANCE));
    }

    @Test
    void incidenceInSql() {
        Dataset<Row> estimates = SPARK.sql("""
                SELECT site, inline(unseen_incidence(n, 14, 'chao2,ice,zelterman', 0.9))
                FROM (SELECT site, count(DISTINCT trap) AS n FROM survey WHERE n > 0 GROUP BY site, species)
                GROUP BY site""");
        assertSame(estimates, incidenceRows(0.9, FOR_INCIDENCE));
    }

    private static void assertSame(Dataset<Row> estimates, Stream<Row> expected) {
        assertThat(estimates.drop("details", "reason").collectAsList())
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(expected.toList());
    }

    private static Stream<Row> abundanceRows(double level, String[] specs) {
        return individuals.entrySet().stream()
                .flatMap(site -> rows(site.getKey(), site.getValue().snapshot(), Abundance.class, level, specs));
    }

    private static Stream<Row> incidenceRows(double level, String[] specs) {
        return detections.entrySet().stream()
                .flatMap(site -> rows(site.getKey(), site.getValue().snapshot(), Incidence.class, level, specs));
    }

    private static <S extends SingleSample> Stream<Row> rows(
            String site, S sample, Class<S> type, double level, String[] specs) {
        return Stream.of(specs).map(spec -> {
            Estimate estimate = Bootstrap.create().onlyWhereNeeded().run(ESTIMATORS.get(spec, type), sample);
            Optional<Interval> interval = estimate.interval(level);
            return RowFactory.create(
                    site,
                    spec,
                    sample.effort(),
                    sample.observed(),
                    sample.frequency(1),
                    sample.frequency(2),
                    sample.observed() == 0 || sample.effort() == 1 ? null : sample.coverage(),
                    estimate.status() == Estimate.Status.NOT_ESTIMABLE ? null : estimate.value(),
                    interval.map(unused -> estimate.standardError().orElseThrow())
                            .orElse(null),
                    interval.map(Interval::lower).orElse(null),
                    interval.map(Interval::upper).orElse(null),
                    interval.map(Interval::method).orElse(null),
                    estimate.status().name().toLowerCase(Locale.ROOT).replace('_', '-'),
                    estimate.notes().stream().map(Note::code).collect(joining(";")));
        });
    }
}

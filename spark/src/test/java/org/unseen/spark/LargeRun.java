package org.unseen.spark;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Stopwatch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unseen.Abundance;
import org.unseen.Estimate;
import org.unseen.Estimators;
import org.unseen.Incidence;
import org.unseen.Sample;

/** The measured run of docs/spark.md. It takes minutes, so it is named for the build to pass it by. */
class LargeRun {
    private static final long RECORDS = 50_000_000;
    private static final int SITES = 100;
    private static final int SPECIES = 100_000;
    private static final int TRAPS = 20;

    @Test
    void equalsTheLibrary(@TempDir Path directory) throws IOException {
        long[][] individuals = new long[SITES][SPECIES];
        int[][] trapBits = new int[SITES][SPECIES];
        for (long id = 0; id < RECORDS; id++) {
            Sighting sighting = Sighting.number(id);
            individuals[sighting.site][sighting.species]++;
            trapBits[sighting.site][sighting.species] |= 1 << sighting.trap;
        }
        IntFunction<long[]> traps = site ->
                Arrays.stream(trapBits[site]).mapToLong(Integer::bitCount).toArray();

        try (SparkSession spark = LocalSpark.builder().getOrCreate()) {
            Dataset<Row> records = generate(spark, directory.resolve("records").toString());
            countBy(records.where("site < 3"), "to warm up", "species");
            countBy(records, "by species", "species");
            countBy(records, "by species and trap", "species", "trap");
            measure(
                    SparkRichness.abundance("species").groupBy("site").estimate(records, "chao1", "ace"),
                    site -> Abundance.ofCounts(individuals[site]));
            measure(
                    SparkRichness.incidence("species", "trap").groupBy("site").estimate(records, "chao2", "ice"),
                    site -> Incidence.ofCounts(TRAPS, traps.apply(site)));
        }
    }

    private static Dataset<Row> generate(SparkSession spark, String parquet) {
        MapFunction<Long, Row> toRow = id -> Sighting.number(id).toRow();
        spark.range(RECORDS)
                .map(toRow, Encoders.row(StructType.fromDDL("site int, species string, trap int")))
                .write()
                .parquet(parquet);
        return spark.read().parquet(parquet);
    }

    /** The yardstick: a bare groupBy and count, whose rows go nowhere. */
    private static void countBy(Dataset<Row> records, String what, String... columns) {
        Stopwatch stopwatch = Stopwatch.createStarted();
        records.groupBy("site", columns)
                .count()
                .write()
                .format("noop")
                .mode("overwrite")
                .save();
        System.out.printf("A bare count, %s: %s%n", what, stopwatch);
    }

    private static void measure(Dataset<Row> estimates, IntFunction<Sample> sampleOfSite) {
        Stopwatch stopwatch = Stopwatch.createStarted();
        List<Row> rows = estimates.collectAsList();
        stopwatch.stop();

        Estimators estimators = Estimators.load();
        long observed = 0;
        assertThat(rows).hasSize(2 * SITES);
        for (Row row : rows) {
            Estimate expected = estimators.estimate(row.getAs("estimator"), sampleOfSite.apply(row.getInt(0)));
            assertThat(row.<Double>getAs("estimate")).isEqualTo(expected.value());
            assertThat(row.<Double>getAs("se"))
                    .isEqualTo(expected.standardError().orElseThrow());
            observed += expected.observed();
        }
        System.out.printf(
                "%s: %,d records, %,d species seen per site, %s%n",
                sampleOfSite.apply(0).getClass().getSimpleName(), RECORDS, observed / rows.size(), stopwatch);
    }

    private record Sighting(int site, int species, int trap) {
        /** A few species are common and most are rare. */
        static Sighting number(long id) {
            SplittableRandom random = new SplittableRandom(id);
            int species = (int) (SPECIES * Math.pow(random.nextDouble(), 4));
            return new Sighting(random.nextInt(SITES), species, random.nextInt(TRAPS));
        }

        Row toRow() {
            return RowFactory.create(site, "species " + species, trap);
        }
    }
}

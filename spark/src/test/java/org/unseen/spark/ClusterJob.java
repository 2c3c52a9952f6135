package org.unseen.spark;

import com.google.common.collect.HashMultiset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.unseen.Abundance;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Estimators;
import org.unseen.Incidence;
import org.unseen.SingleSample;
import org.unseen.bootstrap.Bootstrap;

/**
 * A user's job, which scripts/check-spark submits with the built bundle to executors in other processes. It fails unless
 * they give what the library gives on the driver. No test library is on its class path.
 */
public final class ClusterJob {
    private static final String FOR_ABUNDANCE = "chao1,ace,mixture,shannon,zelterman";
    private static final String FOR_INCIDENCE = "chao2,ice,zelterman";

    private ClusterJob() {}

    public static void main(String[] args) {
        HashMultiset<String> individuals = HashMultiset.create();
        Incidence.Accumulator<String, String> detections = Incidence.accumulator();
        List<Row> rows = new ArrayList<>();
        Random random = new Random(8);
        for (int record = 0; record < 400; record++) {
            String species = "sp" + (int) (-40 * Math.log(random.nextDouble()));
            String trap = "trap" + random.nextInt(12);
            rows.add(RowFactory.create("bog", species, trap));
            individuals.add(species);
            detections.add(species, trap);
        }
        Abundance abundance = Abundance.of(individuals);
        Incidence incidence = detections.snapshot();

        SparkSession spark = SparkSession.builder().getOrCreate();
        Dataset<Row> records = spark.createDataFrame(
                        rows, StructType.fromDDL("site string, species string, trap string"))
                .repartition(3);
        records.createOrReplaceTempView("records");
        String[] forAbundance = FOR_ABUNDANCE.split(",", -1);
        String[] forIncidence = FOR_INCIDENCE.split(",", -1);
        check(
                SparkRichness.abundance("species").groupBy("site").estimate(records, forAbundance),
                abundance,
                Abundance.class,
                forAbundance.length);
        check(
                SparkRichness.incidence("species", "trap").estimate(records, forIncidence),
                incidence,
                Incidence.class,
                forIncidence.length);
        check(
                spark.sql("SELECT inline(unseen_abundance(n, '" + FOR_ABUNDANCE
                        + "')) FROM (SELECT count(*) n FROM records GROUP BY species)"),
                abundance,
                Abundance.class,
                forAbundance.length);
        check(
                spark.sql("SELECT inline(unseen_incidence(n, 12, '" + FOR_INCIDENCE
                        + "')) FROM (SELECT count(DISTINCT trap) n FROM records GROUP BY species)"),
                incidence,
                Incidence.class,
                forIncidence.length);
        System.out.println(
                "Spark " + spark.version() + " on " + spark.conf().get("spark.master") + " agrees with the library.");
        spark.stop();
    }

    private static <S extends SingleSample> void check(
            Dataset<Row> estimates, S sample, Class<S> type, int estimators) {
        List<Row> rows = estimates.select("estimator", "estimate", "se").collectAsList();
        if (rows.size() != estimators) {
            throw new AssertionError("expected " + estimators + " rows, but got " + rows);
        }
        for (Row row : rows) {
            Estimator<S> estimator = Estimators.load().get(row.getString(0), type);
            Estimate expected = Bootstrap.create().onlyWhereNeeded().run(estimator, sample);
            if (!row.equals(RowFactory.create(
                    row.getString(0), expected.value(), expected.standardError().orElseThrow()))) {
                throw new AssertionError("expected " + expected + ", but got " + row);
            }
        }
    }
}

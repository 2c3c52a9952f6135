package org.unseen.spark.internal;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.count_distinct;
import static org.apache.spark.sql.functions.inline;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.try_sum;
import static org.apache.spark.sql.functions.when;
import static org.apache.spark.sql.functions.xxhash64;
import static org.unseen.spark.internal.Records.COUNT;
import static org.unseen.spark.internal.Records.SPECIES;
import static org.unseen.spark.internal.Records.UNIT;

import com.google.common.primitives.Ints;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * The query: from records to a count per species, to frequency counts, to a tally per group, to its estimates. Spark's own
 * aggregates do all the steps that have many rows.
 */
public final class GroupEstimates {
    private static final String FREQUENCY = "frequency";
    private static final String ONLY_UNIT = "onlyUnit";
    private static final String TALLY = "tally";
    private static final String UNITS = "units";
    private static final String UNIQUES = "uniques";
    private static final int DEFAULT_PARTITIONS = 200;

    private GroupEstimates() {}

    public static Dataset<Row> of(Dataset<?> table, ColumnRoles roles, EstimatorsFunction function) {
        Records records = new Records(table, roles);
        Dataset<Row> tallies = switch (roles.kind()) {
            case ABUNDANCE -> abundanceTallies(records, roles.count() != null);
            case INCIDENCE -> incidenceTallies(records);
        };
        String[] names = Stream.concat(roles.groups().stream(), Stream.of(ResultRow.SCHEMA.fieldNames()))
                .toArray(String[]::new);
        return spread(tallies)
                .select(records.groupsAnd(inline(function.estimates(col(TALLY), col(UNITS), col(UNIQUES)))))
                .toDF(names);
    }

    private static Dataset<Row> abundanceTallies(Records records, boolean hasCounts) {
        // Outside ANSI mode sum wraps round. try_sum gives null instead, and a tally refuses what stands in for that.
        Column individuals = hasCounts ? coalesce(try_sum(col(COUNT)), lit(Long.MAX_VALUE)) : rows();
        return records.checked()
                .groupBy(records.groupsAnd(col(SPECIES)))
                .agg(individuals.as(COUNT))
                .groupBy(records.groupsAnd(col(COUNT)))
                .agg(rows().as(FREQUENCY))
                .groupBy(records.groupsAnd())
                .agg(
                        TallyAggregator.tally(col(COUNT), col(FREQUENCY)).as(TALLY),
                        lit(0L).as(UNITS),
                        TallyAggregator.empty().as(UNIQUES));
    }

    /** Counting the units takes a second scan, but no second shuffle of the records, which costs far more. */
    private static Dataset<Row> incidenceTallies(Records records) {
        Dataset<Row> efforts = records.checked()
                .groupBy(records.groupsAnd())
                .agg(
                        lit(0L).as(COUNT),
                        lit(0L).as(FREQUENCY),
                        count_distinct(col(UNIT)).as(UNITS));
        Column uniquesOfOneUnit = when(col(COUNT).equalTo(1), col(FREQUENCY)).otherwise(0L);
        return incidenceFrequencies(records)
                .withColumn(UNITS, lit(0L))
                .unionByName(efforts)
                .groupBy(records.groupsAnd())
                .agg(
                        TallyAggregator.tally(col(COUNT), col(FREQUENCY)).as(TALLY),
                        max(col(UNITS)).as(UNITS),
                        TallyAggregator.tally(uniquesOfOneUnit, lit(1L)).as(UNIQUES));
    }

    /** A row for each count, except that the species found in one unit alone have a row for each unit. */
    private static Dataset<Row> incidenceFrequencies(Records records) {
        // The least of some names would make Spark sort. Their hashes tell the units apart as well.
        Column onlyUnit = when(rows().equalTo(1), min(xxhash64(col(UNIT))));
        return records.checked()
                .where(col(COUNT).gt(0))
                .select(records.groupsAnd(col(SPECIES), col(UNIT)))
                // With a species' records together, one shuffle serves both to drop repeats and to count its units.
                .repartition(records.groupsAnd(col(SPECIES)))
                .distinct()
                .groupBy(records.groupsAnd(col(SPECIES)))
                .agg(rows().as(COUNT), onlyUnit.as(ONLY_UNIT))
                .groupBy(records.groupsAnd(col(COUNT), col(ONLY_UNIT)))
                .agg(rows().as(FREQUENCY))
                .drop(ONLY_UNIT);
    }

    private static Column rows() {
        return count(lit(1));
    }

    /** Tallies are so small that Spark would give them all to one task, however long their bootstraps take. */
    private static Dataset<Row> spread(Dataset<Row> tallies) {
        // Some platforms set this to "auto".
        Integer partitions = Ints.tryParse(tallies.sparkSession().conf().get("spark.sql.shuffle.partitions"));
        return tallies.repartition(partitions == null ? DEFAULT_PARTITIONS : partitions);
    }
}

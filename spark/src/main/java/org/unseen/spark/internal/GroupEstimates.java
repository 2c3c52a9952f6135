package org.unseen.spark.internal;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count_distinct;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.inline;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.try_sum;
import static org.apache.spark.sql.functions.when;
import static org.unseen.spark.internal.Records.COUNT;
import static org.unseen.spark.internal.Records.SPECIES;
import static org.unseen.spark.internal.Records.UNIT;

import com.google.common.primitives.Ints;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** The query: from records to a count per species, to a tally per group, to its estimates. */
public final class GroupEstimates {
    private static final String TALLY = "tally";
    private static final String UNITS = "units";
    private static final int DEFAULT_PARTITIONS = 200;

    private GroupEstimates() {}

    public static Dataset<Row> of(Dataset<?> table, ColumnRoles roles, EstimatorsFunction function) {
        Records records = new Records(table, roles);
        Dataset<Row> tallies = switch (roles.kind()) {
            case ABUNDANCE -> abundanceTallies(records);
            case INCIDENCE -> incidenceTallies(records);
        };
        String[] names = Stream.concat(roles.groups().stream(), Stream.of(ResultRow.SCHEMA.fieldNames()))
                .toArray(String[]::new);
        return spread(tallies)
                .select(records.groupsAnd(inline(function.estimates(col(TALLY), col(UNITS)))))
                .toDF(names);
    }

    private static Dataset<Row> abundanceTallies(Records records) {
        // Outside ANSI mode sum wraps round. try_sum gives null instead, and a tally refuses what stands in for that.
        Column individuals = coalesce(try_sum(col(COUNT)), lit(Long.MAX_VALUE));
        return records.checked()
                .groupBy(records.groupsAnd(col(SPECIES)))
                .agg(individuals.as(COUNT))
                .groupBy(records.groupsAnd())
                .agg(TallyAggregator.tally(col(COUNT)).as(TALLY), lit(0L).as(UNITS));
    }

    /** Each record also counts for the null species, which is thus in every unit: one scan yields the effort too. */
    private static Dataset<Row> incidenceTallies(Records records) {
        Column detected = when(col(COUNT).gt(0), col(SPECIES));
        Column speciesCount = when(col(SPECIES).isNotNull(), col(COUNT)).otherwise(0L);
        Column units = coalesce(max(when(col(SPECIES).isNull(), col(COUNT))), lit(0L));
        return records.checked()
                .select(records.groupsAnd(
                        col(UNIT), explode(array(detected, lit(null))).as(SPECIES)))
                .groupBy(records.groupsAnd(col(SPECIES)))
                .agg(count_distinct(col(UNIT)).as(COUNT))
                .groupBy(records.groupsAnd())
                .agg(TallyAggregator.tally(speciesCount).as(TALLY), units.as(UNITS));
    }

    /** Tallies are so small that Spark would give them all to one task, however long their bootstraps take. */
    private static Dataset<Row> spread(Dataset<Row> tallies) {
        // Some platforms set this to "auto".
        Integer partitions = Ints.tryParse(tallies.sparkSession().conf().get("spark.sql.shuffle.partitions"));
        return tallies.repartition(partitions == null ? DEFAULT_PARTITIONS : partitions);
    }
}

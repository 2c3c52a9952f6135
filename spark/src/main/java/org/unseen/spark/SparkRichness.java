package org.unseen.spark;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.unseen.internal.ConfidenceLevel;
import org.unseen.spark.internal.ColumnRoles;
import org.unseen.spark.internal.EstimatorsFunction;
import org.unseen.spark.internal.GroupEstimates;

/**
 * Estimates the richness of each group of a table of records.
 *
 * <pre>{@code
 * Dataset<Row> bySite = SparkRichness.abundance("species")
 *         .counts("individuals")
 *         .groupBy("site", "year")
 *         .estimate(records, "chao1", "ace:cutoff=12");
 * Dataset<Row> overall = SparkRichness.incidence("species", "trap").estimate(records, "chao2");
 * }</pre>
 *
 * <p>A species may have any number of records. One with a count of 0 is no detection, but its group and its sampling
 * unit still count, and it needs no species: that is how to list a unit in which nothing was found. No record is
 * skipped. A missing species or unit, or a count that is not a whole number from 0 to 2<sup>53</sup>, fails the job.
 *
 * <p>Columns are named exactly as in the schema, without backticks. A {@code SparkRichness} is immutable.
 */
public final class SparkRichness {
    private final ColumnRoles roles;
    private final double level;

    private SparkRichness(ColumnRoles roles, double level) {
        this.roles = roles;
        this.level = level;
    }

    /** For records of individuals: one each, unless there are {@link #counts}. */
    public static SparkRichness abundance(String speciesColumn) {
        return of(speciesColumn, null);
    }

    /**
     * For records of detections in sampling units; a repeated detection counts once. A group's effort is the number of
     * distinct units among its records.
     */
    public static SparkRichness incidence(String speciesColumn, String unitColumn) {
        return of(speciesColumn, requireNonNull(unitColumn));
    }

    private static SparkRichness of(String species, @Nullable String unit) {
        return new SparkRichness(
                new ColumnRoles(List.of(), requireNonNull(species), unit, null), ConfidenceLevel.DEFAULT);
    }

    /** With a numeric column of each record's individuals. For incidence, any count above 0 is a detection. */
    public SparkRichness counts(String column) {
        return new SparkRichness(roles.withCount(requireNonNull(column)), level);
    }

    /** With a sample for each combination of these columns' values, null included, rather than one for the table. */
    public SparkRichness groupBy(String... columns) {
        return new SparkRichness(roles.withGroups(List.of(columns)), level);
    }

    /** With another confidence level than 0.95: above 0 and below 1. */
    public SparkRichness level(double level) {
        return new SparkRichness(roles, ConfidenceLevel.check(level));
    }

    /**
     * A lazy table with a row for each group and estimator, in no particular order. After the group columns come {@code
     * estimator, effort, observed, singletons, doubletons, coverage, estimate, se, lower, upper, interval, status,
     * notes, details}, as on the command line, and {@code reason}: a sentence on why there is no estimate, or null.
     * An estimator that has no formula for its standard error is bootstrapped, with the default seed.
     *
     * @param estimators one or more {@linkplain org.unseen.Estimators specs}, such as {@code ace:cutoff=12}
     * @throws IllegalArgumentException before any job starts, if an estimator, an option or a column is wrong
     */
    public Dataset<Row> estimate(Dataset<?> records, String... estimators) {
        EstimatorsFunction function = new EstimatorsFunction(roles.kind(), List.of(estimators), level);
        return GroupEstimates.of(records, roles, function);
    }
}

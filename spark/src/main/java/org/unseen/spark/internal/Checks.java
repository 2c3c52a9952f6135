package org.unseen.spark.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.concat;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.raise_error;
import static org.apache.spark.sql.functions.trim;
import static org.apache.spark.sql.functions.when;
import static org.apache.spark.sql.types.DataTypes.LongType;

import org.apache.spark.sql.Column;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.unseen.Tally;

/** Columns that fail the job on a value that Spark would otherwise skip, round or count as a name. */
final class Checks {
    private Checks() {}

    /** The values as longs. A type that holds no numbers is refused at once. */
    static Column wholeNumber(Column value, DataType type, String subject) {
        checkArgument(
                type instanceof NumericType,
                "%s must be numeric, not %s; cast it first.",
                subject,
                type.simpleString());
        Column valid = value.between(0, Tally.MAX_TOTAL).and(value.mod(1).equalTo(0));
        Column complaint = concat(
                lit(subject + " must be a whole number from 0 to 2^53, not "),
                coalesce(value.cast("string"), lit("null")),
                lit("; correct or filter out such rows."));
        return when(valid, value.cast(LongType)).otherwise(raise_error(complaint));
    }

    /** The values, which must be neither null nor blank in the rows that need one. */
    static Column identifier(Column value, DataType type, Column needed, String complaint) {
        Column missing =
                type instanceof StringType ? value.isNull().or(trim(value).equalTo("")) : value.isNull();
        return when(missing.and(needed), raise_error(lit(complaint))).otherwise(value);
    }
}

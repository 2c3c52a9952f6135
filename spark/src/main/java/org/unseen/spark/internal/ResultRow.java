package org.unseen.spark.internal;

import static java.util.stream.Collectors.joining;
import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.unseen.Estimate;
import org.unseen.Interval;
import org.unseen.Note;
import org.unseen.SingleSample;
import org.unseen.internal.Fields;

/** An estimate in the command line's columns and words, and the reason if there is none. */
final class ResultRow {
    static final StructType SCHEMA = new StructType()
            .add("estimator", StringType)
            .add("effort", LongType)
            .add("observed", LongType)
            .add("singletons", LongType)
            .add("doubletons", LongType)
            .add("coverage", DoubleType)
            .add("estimate", DoubleType)
            .add("se", DoubleType)
            .add("lower", DoubleType)
            .add("upper", DoubleType)
            .add("interval", StringType)
            .add("status", StringType)
            .add("notes", StringType)
            .add("details", StringType)
            .add("reason", StringType);

    private ResultRow() {}

    static Row of(String spec, SingleSample sample, Estimate estimate, double level) {
        boolean estimable = estimate.status() != Estimate.Status.NOT_ESTIMABLE;
        OptionalDouble standardError = estimate.standardError();
        Optional<Interval> interval = estimate.interval(level);
        return RowFactory.create(
                spec,
                sample.effort(),
                sample.observed(),
                sample.singletons(),
                sample.doubletons(),
                sample.hasCoverage() ? sample.coverage() : null,
                estimable ? estimate.value() : null,
                standardError.isPresent() ? standardError.getAsDouble() : null,
                interval.map(Interval::lower).orElse(null),
                interval.map(Interval::upper).orElse(null),
                interval.map(Interval::method).orElse(null),
                Fields.word(estimate.status()),
                estimate.notes().stream().map(Note::code).collect(joining(";")),
                Fields.details(estimate.details()),
                estimable ? null : estimate.notes().get(0).message());
    }
}

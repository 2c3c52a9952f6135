package org.unseen.report.internal.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Sample;

/** What some estimators gave for one sample, pair or set of subsamples. */
public record Results(String name, Sample sample, List<Row> rows) {
    /** The spec is as the user typed it. */
    public record Row(String spec, Descriptor<?> estimator, Estimate estimate) {}

    /** The headline estimator's answer, if it ran and has one. */
    public Optional<Row> headline() {
        String headline = DefaultEstimators.headline(sample.getClass());
        return rows.stream()
                .filter(row -> row.estimator.name().equals(headline) && row.estimate.status() == Estimate.Status.OK)
                .findFirst();
    }

    public Results withFirstRowOnly() {
        return new Results(name, sample, rows.subList(0, 1));
    }

    public Stream<Estimate> estimates() {
        return rows.stream().map(Row::estimate);
    }
}

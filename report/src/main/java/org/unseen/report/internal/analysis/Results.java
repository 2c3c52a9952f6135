package org.unseen.report.internal.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Sample;

/**
 * What some estimators gave for one sample, several communities or a set of subsamples.
 *
 * @param others runs an estimator by name, for a sentence that needs more than the rows
 * @param communities the names of the samples that were matched by species, as for a pair; otherwise none
 */
public record Results(
        String name, Sample sample, List<Row> rows, Function<String, Optional<Row>> others, List<String> communities) {
    public Results(String name, Sample sample, List<Row> rows, Function<String, Optional<Row>> others) {
        this(name, sample, rows, others, List.of());
    }

    public Results(String name, Sample sample, List<Row> rows) {
        this(name, sample, rows, estimator -> Optional.empty());
    }
    /** The spec is as the user typed it. */
    public record Row(String spec, Descriptor<?> estimator, Estimate estimate) {}

    /** An estimator's answer, if it has one: its row if it ran, and otherwise with its defaults. */
    Optional<Row> find(String estimator) {
        return rows.stream()
                .filter(row -> row.estimator.name().equals(estimator))
                .findFirst()
                .or(() -> others.apply(estimator))
                .filter(row -> row.estimate.status() == Estimate.Status.OK);
    }

    Results withCommunities(List<String> matched) {
        return new Results(name, sample, rows, others, matched);
    }

    public Results withFirstRowOnly() {
        return new Results(name, sample, rows.subList(0, 1), others, communities);
    }

    public Stream<Estimate> estimates() {
        return rows.stream().map(Row::estimate);
    }
}

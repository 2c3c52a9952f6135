package org.unseen.report.internal.html;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unseen.Estimate;
import org.unseen.report.internal.analysis.CurveSeries;
import org.unseen.report.internal.analysis.Diagnosis;
import org.unseen.report.internal.analysis.Results;

/**
 * All that a report shows. Richness, curves and diagnoses each have one entry per sample, in the same order.
 *
 * @param reading how the file was read
 * @param pairedSamples how many of the samples, from the first, are compared in pairs
 */
public record Findings(
        String source,
        String reading,
        List<String> readingWarnings,
        List<Results> richness,
        List<CurveSeries> curves,
        List<Diagnosis> diagnoses,
        int pairedSamples,
        List<Results> shared,
        Optional<Results> combined) {
    public static final List<Double> ORDERS = List.of(0.0, 1.0, 2.0);

    Stream<Results> results() {
        return Stream.of(richness.stream(), shared.stream(), combined.stream()).flatMap(Function.identity());
    }

    public Stream<Estimate> estimates() {
        return Stream.of(
                        results().flatMap(Results::estimates),
                        curves.stream().flatMap(CurveSeries::estimates),
                        diagnoses.stream().flatMap(Diagnosis::estimates))
                .flatMap(Function.identity());
    }
}

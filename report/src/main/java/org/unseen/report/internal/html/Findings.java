package org.unseen.report.internal.html;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unseen.Estimate;
import org.unseen.formats.Dataset;
import org.unseen.formats.InputException;
import org.unseen.internal.moments.BoundsByOrder;
import org.unseen.report.internal.analysis.Analysis;
import org.unseen.report.internal.analysis.CurveAxis;
import org.unseen.report.internal.analysis.CurveSeries;
import org.unseen.report.internal.analysis.DefaultEstimators;
import org.unseen.report.internal.analysis.Diagnosis;
import org.unseen.report.internal.analysis.Results;
import org.unseen.report.internal.analysis.Settings;
import org.unseen.report.internal.methods.Methods;
import org.unseen.report.internal.plot.CurvePlot;

/**
 * All that a report shows, and nothing else: each part is left empty where it does not apply, or where there are too
 * many samples to show it.
 *
 * @param effortAxis the axis for which the curves were read
 */
public record Findings(
        List<Results> richness,
        CurveAxis effortAxis,
        List<CurveSeries> curves,
        List<Results> shared,
        Optional<Results> combined,
        List<Diagnosis> diagnoses) {
    /** Beyond this many samples, each has its richness and its richness curve, but no diagnosis or other Hill numbers. */
    static final int MAX_DETAILED = 32;

    /** Pairs grow with the square of the samples. */
    static final int MAX_SHARING = 8;

    /** Where one sample is this many times another, a linear axis would hide the smaller. */
    private static final double WIDE_RANGE = 30;

    static Findings of(Dataset data, Analysis analysis, Settings settings, Report.Choices choices)
            throws InputException {
        int samples = data.names().size();
        boolean hasBands = CurvePlot.hasBands(samples);
        List<String> specs = new ArrayList<>(choices.estimators());
        if (!specs.isEmpty()) {
            specs.add(0, DefaultEstimators.headline(Analysis.typeOf(data)));
        }
        List<Results> richness = analysis.richness(data, specs);

        CurveAxis axis = effortAxis(data);
        List<Double> orders = samples <= MAX_DETAILED ? List.of(0.0, 1.0, 2.0) : List.of(0.0);
        List<CurveSeries> curves = (hasBands ? analysis : analysis.withoutResampling())
                .curves(
                        data,
                        List.of(),
                        sample -> CurveSeries.atOrders(axis.smoothGrid(sample, 2.0 * sample.effort()), orders));

        boolean isPaired = samples > 1 && data.hasSpeciesNames() && settings.allowsSeveralCommunities();
        List<Results> shared = isPaired && samples <= MAX_SHARING
                ? analysis.shared(data, data.names(), List.of("shared-chao"))
                : List.of();
        Optional<Results> combined =
                choices.isCombined() ? Optional.of(analysis.combined(data, List.of())) : Optional.empty();

        Analysis diagnosing = hasBands ? analysis.with(settings.bootstrapOfAll()) : analysis.withoutResampling();
        List<Diagnosis> diagnoses =
                samples <= MAX_DETAILED ? diagnosing.diagnoses(data, BoundsByOrder.MIN_COUNT) : List.of();
        return new Findings(richness, axis, curves, shared, combined, diagnoses);
    }

    private static CurveAxis effortAxis(Dataset data) {
        var efforts = data.names().stream()
                .mapToLong(name -> data.sample(name).effort())
                .filter(effort -> effort > 0)
                .summaryStatistics();
        return efforts.getMax() > WIDE_RANGE * efforts.getMin() ? CurveAxis.LOG_EFFORT : CurveAxis.EFFORT;
    }

    public Stream<Estimate> estimates() {
        Stream<Results> results =
                Stream.of(richness, shared, combined.stream().toList()).flatMap(Collection::stream);
        return Streams.concat(
                results.flatMap(Results::estimates),
                curves.stream().flatMap(CurveSeries::estimates),
                diagnoses.stream().flatMap(Diagnosis::estimates));
    }

    /** The diagnostics are left out, since no result rests on them. */
    void describeIn(Methods methods) {
        methods.richness(richness);
        combined.ifPresent(methods::combined);
        methods.curves(curves);
        if (!shared.isEmpty()) {
            methods.shared(shared);
        }
    }
}

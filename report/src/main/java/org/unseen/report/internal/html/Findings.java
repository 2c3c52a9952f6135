package org.unseen.report.internal.html;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unseen.CurvePoint;
import org.unseen.Estimate;
import org.unseen.SingleSample;
import org.unseen.formats.Dataset;
import org.unseen.formats.InputException;
import org.unseen.internal.moments.BoundsByOrder;
import org.unseen.report.internal.analysis.Analysis;
import org.unseen.report.internal.analysis.ComparisonDesign;
import org.unseen.report.internal.analysis.CurveAxis;
import org.unseen.report.internal.analysis.CurveSeries;
import org.unseen.report.internal.analysis.DefaultEstimators;
import org.unseen.report.internal.analysis.Diagnosis;
import org.unseen.report.internal.analysis.HillComparison;
import org.unseen.report.internal.analysis.Results;
import org.unseen.report.internal.analysis.Settings;
import org.unseen.report.internal.methods.Methods;
import org.unseen.report.internal.plot.CurvePlot;
import org.unseen.report.internal.text.SimilarityView;

/**
 * All that a report shows, and nothing else: a part is empty where it does not apply, or where there are too many
 * samples to show it.
 *
 * @param curves with the points of every figure
 * @param effortAxis the axis for which they were read
 * @param atPlace each sample's richness at the coverage or effort at which they are compared
 */
public record Findings(
        List<Results> richness,
        List<CurveSeries> curves,
        CurveAxis effortAxis,
        List<CurveSeries> atPlace,
        Optional<HillComparison> comparison,
        List<Results> similarity,
        List<Results> shared,
        Optional<Results> combined,
        List<Diagnosis> diagnoses) {
    /** Up to this many samples, each has a sentence, and all its estimators are drawn. */
    static final int FEW = 3;

    /** Up to this many, every pair has three indices and its shared species. */
    static final int MAX_PAIRS_IN_FULL = 8;

    /** Up to this many, each has a diagnosis, and curves of Shannon and Simpson diversity. */
    static final int MAX_DETAILED = 32;

    /** Up to this many, every pair has an index. */
    static final int MAX_PAIRED = 100;

    /** Where one sample is this many times another, a linear axis would hide the smaller. */
    private static final double WIDE_RANGE = 30;

    static Findings of(Dataset data, Analysis analysis, Settings settings, Report.Choices choices)
            throws InputException {
        int samples = data.names().size();
        List<String> specs = new ArrayList<>(choices.estimators());
        if (!specs.isEmpty()) {
            specs.add(0, DefaultEstimators.headline(Analysis.typeOf(data)));
        }
        List<Results> richness = analysis.richness(data, specs);
        Optional<Results> combined =
                choices.isCombined() ? Optional.of(analysis.combined(data, List.of())) : Optional.empty();

        // One sample has nothing to be compared with, but the user may want it at a coverage.
        Optional<ComparisonDesign> design =
                choices.design().filter(chosen -> samples > 1 || chosen.setBy().isEmpty());
        List<CurvePoint> place = design.stream().map(ComparisonDesign::place).toList();
        CurveAxis axis = effortAxis(data);
        Function<SingleSample, List<CurvePoint>> points = sample -> points(sample, samples, axis, place);
        boolean hasBands = CurvePlot.hasBands(samples);
        Analysis unresampled = analysis.withoutResampling();
        List<CurvePoint> needed = design.map(chosen -> HillComparison.pointsNeeded(data, chosen, List.of(0.0)))
                .orElse(List.of());
        List<CurveSeries> whole = samples == 1
                ? analysis.curves(data, List.of(), points)
                : (hasBands ? analysis : unresampled)
                        .independentCurves(
                                data,
                                sample -> Stream.concat(points.apply(sample).stream(), needed.stream())
                                        .distinct()
                                        .toList());
        List<CurveSeries> curves = whole.stream()
                .map(curve -> curve.at(points.apply(curve.sample())))
                .toList();
        // Bands and comparison share their replicates; groups take their errors from their samples instead.
        List<CurveSeries> compared =
                hasBands || place.isEmpty() || !choices.groups().isEmpty()
                        ? whole
                        : analysis.independentCurves(data, sample -> needed);
        List<CurveSeries> atPlace = place.isEmpty()
                ? List.of()
                : compared.stream().map(curve -> curve.at(place)).toList();
        Optional<HillComparison> comparison = design.filter(chosen -> samples > 1)
                .map(chosen -> HillComparison.of(compared, chosen, 0, settings.confidence()));

        List<String> paired = data.hasSpeciesNames() && samples <= MAX_PAIRED ? data.names() : List.of();
        boolean isInFull = samples <= MAX_PAIRS_IN_FULL;
        List<Results> similarity = (SimilarityView.suitsMatrix(samples) ? unresampled : analysis)
                .similarity(data, paired, isInFull ? List.of() : List.of("morisita-horn"));
        List<Results> shared = isInFull && settings.allowsSeveralCommunities()
                ? analysis.shared(data, paired, List.of("shared-chao"))
                : List.of();

        Analysis diagnosing = samples <= FEW ? analysis.with(settings.bootstrapOfAll()) : unresampled;
        List<Diagnosis> diagnoses =
                samples <= MAX_DETAILED ? diagnosing.diagnoses(data, BoundsByOrder.MIN_COUNT) : List.of();
        return new Findings(richness, curves, axis, atPlace, comparison, similarity, shared, combined, diagnoses);
    }

    private static CurveAxis effortAxis(Dataset data) {
        LongSummaryStatistics efforts = data.names().stream()
                .mapToLong(name -> data.sample(name).effort())
                .filter(effort -> effort > 0)
                .summaryStatistics();
        return efforts.getMax() > WIDE_RANGE * efforts.getMin() ? CurveAxis.LOG_EFFORT : CurveAxis.EFFORT;
    }

    private static List<CurvePoint> points(SingleSample sample, int samples, CurveAxis axis, List<CurvePoint> place) {
        double twice = 2.0 * sample.effort();
        List<Double> orders = samples <= MAX_DETAILED ? List.of(0.0, 1.0, 2.0) : List.of(0.0);
        List<CurvePoint> points = new ArrayList<>(CurveSeries.atOrders(axis.smoothGrid(sample, twice), orders));
        if (place.stream().anyMatch(point -> point.coverage().isPresent())) {
            double needed = place.get(0).effortIn(sample);
            points.addAll(CurveAxis.COVERAGE.smoothGrid(sample, Double.isFinite(needed) ? needed : twice));
        }
        points.addAll(place);
        return points.stream().distinct().toList();
    }

    boolean hasFewSamples() {
        return richness.size() <= FEW;
    }

    /** The curves with only the points of one figure. */
    List<CurveSeries> curvesFor(CurveAxis axis, DoublePredicate orders) {
        return curves.stream()
                .map(curve -> curve.where(point -> orders.test(point.q()) && axis.suits(curve.sample(), point)))
                .toList();
    }

    public Stream<Estimate> estimates() {
        return Streams.concat(
                Stream.of(richness, similarity, shared, combined.stream().toList())
                        .flatMap(Collection::stream)
                        .flatMap(Results::estimates),
                Stream.concat(curves.stream(), atPlace.stream()).flatMap(CurveSeries::estimates),
                diagnoses.stream().flatMap(Diagnosis::estimates));
    }

    /** The diagnostics are left out, since no result rests on them. */
    void describeIn(Methods methods) {
        methods.richness(richness);
        if (hasFewSamples()) {
            methods.quoted(richness);
        }
        combined.ifPresent(methods::combined);
        methods.curves(curvesFor(effortAxis, q -> true));
        comparison.ifPresentOrElse(
                compared -> methods.comparison(List.of(compared)), () -> methods.standardised(atPlace));
        if (!similarity.isEmpty()) {
            methods.similarity(similarity);
        }
        if (!shared.isEmpty()) {
            methods.shared(shared);
        }
    }
}

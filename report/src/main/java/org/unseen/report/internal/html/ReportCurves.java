package org.unseen.report.internal.html;

import java.util.ArrayList;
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
import org.unseen.report.internal.analysis.Analysis;
import org.unseen.report.internal.analysis.ComparisonDesign;
import org.unseen.report.internal.analysis.CurveAxis;
import org.unseen.report.internal.analysis.CurveSeries;
import org.unseen.report.internal.analysis.HillComparison;
import org.unseen.report.internal.plot.CurvePlot;

/**
 * The report's curves and the comparison that is read from them. Bands and comparison share their replicates.
 *
 * @param drawn with the points of every figure
 * @param effortAxis the axis for which they were read
 * @param atPlace each sample's richness where they are compared; empty if they are not
 */
public record ReportCurves(
        List<CurveSeries> drawn, CurveAxis effortAxis, List<CurveSeries> atPlace, Optional<HillComparison> comparison) {
    /** Where one sample is this many times another, a linear axis would hide the smaller. */
    private static final double WIDE_RANGE = 30;

    static ReportCurves of(Dataset data, Analysis analysis, Optional<ComparisonDesign> design, List<Double> orders) {
        CurveAxis axis = effortAxis(data);
        int samples = data.names().size();
        // One sample has nothing to be compared with, but the user may want it at a coverage.
        List<CurvePoint> place = design
                .filter(chosen -> samples > 1 || chosen.setBy().isEmpty())
                .stream()
                .map(ComparisonDesign::place)
                .toList();
        Function<SingleSample, List<CurvePoint>> points = sample -> points(sample, axis, orders, place);
        boolean hasBands = CurvePlot.hasBands(samples);
        Analysis drawing = hasBands ? analysis : analysis.withoutResampling();
        if (samples == 1 || design.isEmpty()) {
            List<CurveSeries> curves = drawing.curves(data, List.of(), points);
            return new ReportCurves(
                    curves, axis, place.isEmpty() ? List.of() : at(curves, sample -> place), Optional.empty());
        }

        List<CurveSeries> curves;
        HillComparison comparison;
        if (hasBands) {
            List<CurvePoint> needed = HillComparison.pointsNeeded(data, design.get(), List.of(0.0));
            List<CurveSeries> whole = analysis.independentCurves(
                    data,
                    sample -> Stream.concat(points.apply(sample).stream(), needed.stream())
                            .distinct()
                            .toList());
            curves = at(whole, points);
            comparison = HillComparison.of(whole, design.get(), 0, analysis.confidence());
        } else {
            curves = drawing.curves(data, List.of(), points);
            comparison = analysis.compare(data, design.get(), List.of(0.0)).get(0);
        }
        List<CurveSeries> atPlace = comparison.sides().stream()
                .flatMap(side -> side.members().stream())
                .toList();
        return new ReportCurves(curves, axis, atPlace, Optional.of(comparison));
    }

    private static List<CurveSeries> at(List<CurveSeries> curves, Function<SingleSample, List<CurvePoint>> points) {
        return curves.stream()
                .map(curve -> curve.at(points.apply(curve.sample())))
                .toList();
    }

    private static CurveAxis effortAxis(Dataset data) {
        LongSummaryStatistics efforts = data.names().stream()
                .mapToLong(name -> data.sample(name).effort())
                .filter(effort -> effort > 0)
                .summaryStatistics();
        return efforts.getMax() > WIDE_RANGE * efforts.getMin() ? CurveAxis.LOG_EFFORT : CurveAxis.EFFORT;
    }

    private static List<CurvePoint> points(
            SingleSample sample, CurveAxis axis, List<Double> orders, List<CurvePoint> place) {
        double twice = 2.0 * sample.effort();
        List<CurvePoint> points = new ArrayList<>(CurveSeries.atOrders(axis.smoothGrid(sample, twice), orders));
        if (place.stream().anyMatch(point -> point.coverage().isPresent())) {
            double needed = place.get(0).effortIn(sample);
            points.addAll(CurveAxis.COVERAGE.smoothGrid(sample, Double.isFinite(needed) ? needed : twice));
        }
        points.addAll(place);
        return points.stream().distinct().toList();
    }

    /** With only the points of one figure. */
    List<CurveSeries> against(CurveAxis axis, DoublePredicate orders) {
        return drawn.stream()
                .map(curve -> curve.where(point -> orders.test(point.q()) && axis.suits(curve.sample(), point)))
                .toList();
    }

    List<CurveSeries> atTwiceTheEffort() {
        return at(drawn, sample -> List.of(CurvePoint.atEffort(2.0 * Math.max(1, sample.effort()))));
    }

    Stream<Estimate> estimates() {
        return Stream.concat(drawn.stream(), atPlace.stream()).flatMap(CurveSeries::estimates);
    }
}

package org.unseen.report.internal.plot;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.unseen.Estimate;
import org.unseen.Interval;
import org.unseen.SingleSample;
import org.unseen.internal.Fields;
import org.unseen.report.internal.analysis.Confidence;
import org.unseen.report.internal.analysis.CurveAxis;
import org.unseen.report.internal.analysis.CurveSeries;
import org.unseen.report.internal.analysis.CurveSeries.Part;
import org.unseen.report.internal.analysis.CurveSeries.Point;
import org.unseen.report.internal.analysis.Grouping;
import org.unseen.report.internal.drawing.Colour;
import org.unseen.report.internal.drawing.Drawing;
import org.unseen.report.internal.drawing.Pen;
import org.unseen.report.internal.drawing.Position;
import org.unseen.report.internal.text.Words;

/**
 * Accumulation curves with their bands, in a panel for each order q: solid up to the sample, and dashed beyond it. A
 * point whose interval is not of the band's kind gets a bar of its own.
 *
 * @param coverages those at which the samples are compared
 */
public record CurvePlot(
        List<CurveSeries> curves, CurveAxis axis, List<Double> coverages, Grouping groups, Confidence confidence)
        implements Figure {
    /** More bands than this would hide each other. */
    private static final int MAX_BANDS = 8;

    /** From this coverage on, a linear axis would press the samples against its end. */
    private static final double NEARLY_COMPLETE = 0.9;

    private static final Pen COMPARED = Pen.solid(Colour.GREY, 0.7).dotted();

    /** Whether so many curves are drawn with bands; if not, their points need no bootstrap. */
    public static boolean hasBands(int curves) {
        return curves <= MAX_BANDS;
    }

    /** What the Hill number of an order is called. */
    static String nameOfOrder(double q) {
        String order = "(q = " + Fields.exact(q) + ")";
        if (q == 0) {
            return "Species richness " + order;
        }
        return (q == 1 ? "Shannon diversity " : q == 2 ? "Simpson diversity " : "Hill number ") + order;
    }

    static String unitOfOrder(double q) {
        return q == 0 ? "Number of species" : "Effective number of species";
    }

    @Override
    public Drawing draw(PageSetup setup) {
        CurveKey key = new CurveKey(curves, groups, hasBands());
        double[] orders = curves.stream()
                .flatMap(curve -> curve.points().stream())
                .mapToDouble(Point::q)
                .distinct()
                .toArray();
        Axis horizontal = horizontal();
        List<PanelGrid.Chart> charts = DoubleStream.of(orders)
                .mapToObj(q -> new PanelGrid.Chart(
                        orders.length == 1 && q == 0 ? "" : nameOfOrder(q),
                        horizontal,
                        vertical(q),
                        panel -> drawCurves(panel, q, key)))
                .toList();
        return new PanelGrid("Accumulation curves", charts, key.endLabels(), legend(key)).draw(setup);
    }

    private boolean hasBands() {
        return hasBands(curves.size());
    }

    private Axis horizontal() {
        double furthest = curves.stream()
                .flatMapToDouble(curve -> drawable(curve).mapToDouble(point -> x(curve, point)))
                .reduce(0, Math::max);
        String effort = "Number of " + Words.effortUnit(curves.get(0).sample());
        return switch (axis) {
            case EFFORT -> Axis.linear(effort, DoubleStream.of(0, furthest), 1);
            case LOG_EFFORT -> Axis.logarithmic(effort, furthest);
            case COVERAGE -> coverageAxis(furthest);
        };
    }

    private Axis coverageAxis(double furthest) {
        List<SingleSample> samples = curves.stream().map(CurveSeries::sample).toList();
        long nearlyComplete = samples.stream()
                .filter(sample -> sample.coverage() >= NEARLY_COMPLETE)
                .count();
        long largest = samples.stream().mapToLong(SingleSample::total).reduce(0, Math::max);
        return 2 * nearlyComplete >= samples.size() && largest >= 100 && furthest >= NEARLY_COMPLETE
                ? Axis.nearlyWhole("Sample coverage", furthest, Math.max(1e-9, 0.5 / largest))
                : Axis.percentage("Sample coverage");
    }

    /** A runaway upper limit is cut off, so that it does not flatten the curves. */
    private Axis vertical(double q) {
        DoubleStream tops = curves.stream()
                .flatMap(CurvePlot::drawable)
                .filter(point -> point.q() == q)
                .mapToDouble(point -> {
                    double value = point.estimate().value();
                    return Math.max(value, Math.min(band(point).map(this::top).orElse(value), 3 * value));
                });
        DoubleStream seen =
                curves.stream().mapToDouble(curve -> q == 0 ? curve.sample().observed() : 0);
        return Axis.linear(
                unitOfOrder(q),
                DoubleStream.of(0, 1.02 * DoubleStream.concat(tops, seen).reduce(0, Math::max)),
                0.1);
    }

    private double top(Interval interval) {
        return confidence.oneSided() ? 0 : interval.upper();
    }

    private Optional<Interval> band(Point point) {
        return hasBands() ? confidence.of(point.estimate()) : Optional.empty();
    }

    private void drawCurves(Panel panel, double q, CurveKey key) {
        List<EndLabels.End> ends = new ArrayList<>();
        for (CurveSeries curve : curves) {
            List<Point> line = line(curve, q);
            drawBand(panel, curve, line, key.style(curve));
            if (!line.isEmpty()) {
                ends.add(new EndLabels.End(
                        key.name(curve), at(panel, curve, line.get(line.size() - 1)), key.style(curve)));
            }
        }
        if (ends.isEmpty()) {
            panel.remark("No curve can be estimated");
        } else if (!key.endLabels().isEmpty()) {
            EndLabels.draw(panel, ends);
        }
        for (double coverage : axis == CurveAxis.COVERAGE ? coverages : List.<Double>of()) {
            panel.drawing()
                    .line(List.of(panel.at(coverage, 0), panel.at(coverage, Double.POSITIVE_INFINITY)), COMPARED);
        }
        curves.forEach(curve -> drawLine(panel, curve, line(curve, q), key.style(curve)));
        curves.forEach(curve -> drawPointsApart(panel, curve, q, key.style(curve)));
        curves.forEach(curve -> drawObserved(panel, curve, q, key.style(curve)));
    }

    private void drawBand(Panel panel, CurveSeries curve, List<Point> line, Style style) {
        Deque<Position> outline = new ArrayDeque<>();
        for (Point point : line) {
            limits(panel, curve, point).ifPresent(limits -> {
                outline.addFirst(limits.get(0));
                outline.addLast(limits.get(1));
            });
        }
        if (!outline.isEmpty()) {
            panel.drawing().area(List.of(List.copyOf(outline)), style.colour(), bandOpacity());
        }
    }

    /** The bottom and top of a point's interval; a one-sided one is drawn up to the estimate. */
    private Optional<List<Position>> limits(Panel panel, CurveSeries curve, Point point) {
        return band(point)
                .map(interval -> List.of(
                        panel.at(x(curve, point), interval.lower()),
                        panel.at(
                                x(curve, point),
                                confidence.oneSided() ? point.estimate().value() : interval.upper())));
    }

    private double bandOpacity() {
        return curves.size() > 4 ? 0.12 : 0.18;
    }

    private void drawLine(Panel panel, CurveSeries curve, List<Point> line, Style style) {
        Pen pen = Pen.solid(style.colour(), hasBands() ? 1.2 : curves.size() > EndLabels.MAX ? 0.35 : 0.7);
        panel.drawing().line(positions(panel, curve, line, part -> part != Part.EXTRAPOLATED), pen);
        panel.drawing().line(positions(panel, curve, line, part -> part != Part.RAREFIED), pen.dashed());
    }

    private List<Position> positions(Panel panel, CurveSeries curve, List<Point> line, Predicate<Part> parts) {
        return line.stream()
                .filter(point -> parts.test(curve.partOf(point)))
                .map(point -> at(panel, curve, point))
                .toList();
    }

    private void drawPointsApart(Panel panel, CurveSeries curve, double q, Style style) {
        apart(curve).filter(point -> point.q() == q).forEach(point -> {
            limits(panel, curve, point).ifPresent(bar -> panel.drawing().line(bar, Pen.solid(style.colour(), 0.7)));
            style.markHollow(panel.drawing(), at(panel, curve, point), 2);
        });
    }

    /** A fitted curve need not pass through the sample, so richness is marked where it was observed. */
    private void drawObserved(Panel panel, CurveSeries curve, double q, Style style) {
        line(curve, q).stream()
                .filter(point -> curve.partOf(point) == Part.OBSERVED)
                .findFirst()
                .map(point -> q == 0 ? panel.at(x(curve, point), curve.sample().observed()) : at(panel, curve, point))
                .ifPresent(observed -> style.mark(
                        panel.drawing(), observed, hasBands() ? 2.8 : curves.size() > EndLabels.MAX ? 1.3 : 2));
    }

    private Legend legend(CurveKey key) {
        Legend legend = new Legend();
        key.explainIn(legend);
        legend.newRow();
        Pen pen = Pen.solid(Colour.INK, 1);
        legend.line("Rarefied", pen);
        legend.mark("Observed", Style.PLAIN);
        legend.line("Extrapolated", pen.dashed());
        if (curves.stream()
                .flatMap(CurvePlot::drawable)
                .anyMatch(point -> band(point).isPresent())) {
            String band = confidence.oneSided()
                    ? "Down to the " + confidence.percent() + " limit"
                    : confidence.percent() + " interval";
            legend.patch(band, Colour.INK, bandOpacity());
        }
        String compared = Words.list(coverages.stream().map(Words::share).toList(), "and");
        if (axis == CurveAxis.COVERAGE && !coverages.isEmpty()) {
            legend.line(coverages.size() > 2 ? "Coverages compared" : compared + " coverage", COMPARED);
        }
        if (curves.stream().flatMap(this::apart).findAny().isPresent()) {
            String place = coverages.size() > 2 ? "a fixed coverage" : compared + " coverage";
            legend.hollowMark("At " + (axis == CurveAxis.COVERAGE ? "a fixed effort" : place), Style.PLAIN);
        }
        return legend;
    }

    private static Stream<Point> drawable(CurveSeries curve) {
        return curve.points().stream()
                .filter(point -> point.estimate().status() == Estimate.Status.OK && Double.isFinite(point.effort()));
    }

    private List<Point> line(CurveSeries curve, double q) {
        return drawable(curve)
                .filter(point -> point.q() == q && axis.suits(curve.sample(), point))
                .sorted(Comparator.comparingDouble(Point::effort))
                .toList();
    }

    private Stream<Point> apart(CurveSeries curve) {
        return drawable(curve).filter(point -> !axis.suits(curve.sample(), point));
    }

    private Position at(Panel panel, CurveSeries curve, Point point) {
        return panel.at(x(curve, point), point.estimate().value());
    }

    private double x(CurveSeries curve, Point point) {
        return axis == CurveAxis.COVERAGE ? curve.sample().coverageAt(point.effort()) : point.effort();
    }
}

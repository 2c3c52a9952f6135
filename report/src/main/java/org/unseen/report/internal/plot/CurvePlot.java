package org.unseen.report.internal.plot;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.unseen.Estimate;
import org.unseen.Interval;
import org.unseen.report.internal.analysis.Confidence;
import org.unseen.report.internal.analysis.CurveSeries;
import org.unseen.report.internal.text.Words;

/** Accumulation curves with their bands, in a panel for each order q: solid up to the sample, and dashed beyond it. */
public record CurvePlot(List<CurveSeries> curves, Horizontal horizontal, Confidence confidence) {
    private static final double BAND_OPACITY = 0.16;
    private static final List<String> HEADINGS =
            List.of("Species richness (q = 0)", "Shannon diversity (q = 1)", "Simpson diversity (q = 2)");

    /** What the curves are drawn against. */
    public enum Horizontal {
        EFFORT,
        COVERAGE
    }

    public String draw(List<Integer> orders) {
        Svg svg = new Svg();
        for (int i = 0; i < orders.size(); i++) {
            drawPanel(svg, i * Panel.WIDTH, orders.get(i));
        }
        double width = orders.size() * Panel.WIDTH;
        return svg.finish(width, drawLegend(new Legend(svg, Panel.HEIGHT, width)), "Accumulation curves");
    }

    /** Too many curves to tell apart are drawn thin, without bands, and coloured by estimator alone. */
    private boolean isCrowded() {
        return curves.size() > Style.DISTINCT;
    }

    private List<String> specs() {
        return curves.stream().map(CurveSeries::spec).distinct().toList();
    }

    private Style style(int curve) {
        return new Style(isCrowded() ? specs().indexOf(curves.get(curve).spec()) : curve);
    }

    private void drawPanel(Svg svg, double left, int q) {
        DoubleStream across = curves.stream()
                .flatMapToDouble(curve -> points(curve, q).stream().mapToDouble(point -> x(curve, point)));
        Axis xAxis = Axis.covering(
                DoubleStream.concat(DoubleStream.of(0, 1), across), horizontal == Horizontal.EFFORT ? 1 : 0.2);
        DoubleStream heights =
                curves.stream().flatMap(curve -> points(curve, q).stream()).mapToDouble(this::top);
        Panel panel = new Panel(left, 0, xAxis, Axis.covering(DoubleStream.concat(DoubleStream.of(0), heights), 0.1));
        String xLabel = horizontal == Horizontal.EFFORT
                ? "Number of " + Words.effortUnit(curves.get(0).sample())
                : "Sample coverage";
        panel.drawAxes(svg, HEADINGS.get(q), xLabel, q == 0 ? "Number of species" : "Effective number of species");
        for (int i = 0; i < curves.size() && !isCrowded(); i++) {
            drawBand(svg, panel, curves.get(i), q, style(i));
        }
        for (int i = 0; i < curves.size(); i++) {
            drawCurve(svg, panel, curves.get(i), q, style(i));
        }
    }

    /** The height that the axis must reach. A runaway upper limit is cut off, so that it does not flatten the curves. */
    private double top(CurveSeries.Point point) {
        double value = point.estimate().value();
        double upper = confidence
                .of(point.estimate())
                .filter(interval -> !isCrowded())
                .map(Interval::upper)
                .orElse(value);
        return Double.isFinite(upper) ? Math.max(value, Math.min(upper, 3 * value)) : value;
    }

    private void drawBand(Svg svg, Panel panel, CurveSeries curve, int q, Style style) {
        Deque<Svg.Point> outline = new ArrayDeque<>();
        for (CurveSeries.Point point : points(curve, q)) {
            confidence.of(point.estimate()).ifPresent(interval -> {
                outline.addFirst(panel.at(x(curve, point), interval.lower()));
                outline.addLast(panel.at(
                        x(curve, point),
                        confidence.oneSided() ? point.estimate().value() : interval.upper()));
            });
        }
        if (!outline.isEmpty()) {
            svg.area(List.copyOf(outline), style.colour(), BAND_OPACITY);
        }
    }

    private void drawCurve(Svg svg, Panel panel, CurveSeries curve, int q, Style style) {
        long own = curve.sample().effort();
        Function<DoublePredicate, List<Svg.Point>> where = efforts -> points(curve, q).stream()
                .filter(point -> efforts.test(point.effort()))
                .map(point -> panel.at(x(curve, point), point.estimate().value()))
                .toList();
        double width = isCrowded() ? 0.6 : 2;
        svg.line(where.apply(effort -> effort <= own), style.colour(), width, Svg.SOLID);
        svg.line(where.apply(effort -> effort >= own), style.colour(), width, Svg.DASHED);
        // A fitted curve need not pass through the sample, so richness is marked where it was observed.
        points(curve, q).stream()
                .filter(point -> point.effort() == own)
                .map(point -> panel.at(
                        x(curve, point),
                        q == 0 ? curve.sample().observed() : point.estimate().value()))
                .forEach(observed -> style.mark(svg, observed.x(), observed.y(), isCrowded() ? 2.8 : 5));
    }

    private double drawLegend(Legend legend) {
        long samples = curves.stream().map(CurveSeries::name).distinct().count();
        if (isCrowded()) {
            specs().forEach(spec -> legend.series(
                    spec + (samples > 1 ? ": a curve for each of " + samples + " samples" : ""),
                    new Style(specs().indexOf(spec))));
        } else {
            for (int i = 0; i < curves.size(); i++) {
                legend.series(
                        curves.get(i).name()
                                + (specs().size() > 1 ? ", " + curves.get(i).spec() : ""),
                        style(i));
            }
        }
        legend.newRow();
        legend.line("rarefied", Svg.INK, Svg.SOLID);
        legend.dot("observed", Svg.INK, Svg.INK);
        legend.line("extrapolated", Svg.INK, Svg.DASHED);
        if (!isCrowded()
                && curves.stream()
                        .flatMap(CurveSeries::estimates)
                        .anyMatch(estimate -> estimate.standardError().isPresent())) {
            legend.band(
                    confidence.oneSided()
                            ? "down to the " + confidence.percent() + " limit"
                            : confidence.percent() + " band",
                    Svg.INK,
                    BAND_OPACITY);
        }
        return legend.bottom();
    }

    private static List<CurveSeries.Point> points(CurveSeries curve, int q) {
        return curve.points().stream()
                .filter(point -> point.q() == q && point.estimate().status() == Estimate.Status.OK)
                .toList();
    }

    private double x(CurveSeries curve, CurveSeries.Point point) {
        return horizontal == Horizontal.EFFORT ? point.effort() : curve.sample().coverageAt(point.effort());
    }
}

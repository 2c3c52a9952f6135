package org.unseen.report.internal.plot;

import java.util.List;
import java.util.stream.DoubleStream;
import org.unseen.Estimate;
import org.unseen.Interval;
import org.unseen.report.internal.analysis.Confidence;
import org.unseen.report.internal.text.Words;

/** Estimates side by side, one per row, each with its interval and the number of species that were seen. */
public final class IntervalPlot {
    private static final double WIDTH = Panel.WIDTH;
    private static final double ROW_HEIGHT = 22;
    private static final double TOP = 28;
    private static final int MAX_LABEL = 20;

    /** Rows from which the plot is tall enough to need its scale at the top as well. */
    private static final int TALL = 15;

    public record Row(String label, Estimate estimate, boolean isLowerBound) {}

    private final Svg svg = new Svg();
    private final Confidence confidence;
    private final Axis axis;
    private final double left;

    private IntervalPlot(List<Row> rows, Confidence confidence) {
        this.confidence = confidence;
        this.left = 16
                + Svg.CHARACTER_WIDTH
                        * Math.min(
                                MAX_LABEL,
                                rows.stream()
                                        .mapToInt(row -> row.label.length())
                                        .max()
                                        .orElse(0));
        this.axis = Axis.covering(rows.stream().flatMapToDouble(row -> extent(row.estimate)), 1);
    }

    public static String draw(List<Row> rows, Confidence confidence) {
        return new IntervalPlot(rows, confidence).draw(rows);
    }

    /** A runaway upper limit is cut off, so that it does not crowd the other rows into a corner. */
    private DoubleStream extent(Estimate estimate) {
        double value = estimate.status() == Estimate.Status.OK ? estimate.value() : estimate.observed();
        double upper = confidence.of(estimate).map(Interval::upper).orElse(value);
        return DoubleStream.of(
                estimate.observed(), value, Double.isFinite(upper) ? Math.min(upper, 3 * value) : 1.1 * value);
    }

    private double x(double value) {
        return left + axis.share(value) * (WIDTH - 24 - left);
    }

    private String draw(List<Row> rows) {
        double top = rows.size() >= TALL ? TOP : 8;
        double bottom = top + rows.size() * ROW_HEIGHT;
        for (double tick : axis.ticks()) {
            svg.line(x(tick), top, x(tick), bottom, Svg.GRID, 1, Svg.SOLID);
            svg.text(x(tick), bottom + 12, Svg.Anchor.MIDDLE, axis.label(tick));
            if (rows.size() >= TALL) {
                svg.text(x(tick), top - 12, Svg.Anchor.MIDDLE, axis.label(tick));
            }
        }
        svg.text(x((axis.min() + axis.max()) / 2), bottom + 32, Svg.Anchor.MIDDLE, "Number of species");
        for (int i = 0; i < rows.size(); i++) {
            drawRow(rows.get(i), top + (i + 0.5) * ROW_HEIGHT);
        }
        Legend legend = new Legend(svg, bottom + 46, WIDTH);
        legend.dot("seen", "#ffffff", Svg.INK);
        legend.series("estimate, with " + confidence.percent() + " interval", Style.FIRST);
        if (rows.stream().anyMatch(Row::isLowerBound)) {
            legend.line("a lower bound: the truth may be higher", Style.FIRST.colour(), Svg.DOTTED);
        }
        return svg.finish(WIDTH, legend.bottom(), "Estimates with their intervals");
    }

    private void drawRow(Row row, double y) {
        Estimate estimate = row.estimate;
        String colour = Style.FIRST.colour();
        double edge = x(axis.max());
        svg.text(left - 10, y, Svg.Anchor.END, Words.shorten(row.label, MAX_LABEL));
        if (estimate.status() == Estimate.Status.OK) {
            confidence.of(estimate).ifPresent(interval -> {
                svg.line(x(interval.lower()), y, x(interval.upper()), y, colour, 2, Svg.SOLID);
                if (interval.upper() > axis.max()) {
                    svg.area(
                            List.of(new Svg.Point(edge, y - 4), new Svg.Point(edge + 8, y), new Svg.Point(edge, y + 4)),
                            colour,
                            1);
                }
            });
            if (row.isLowerBound) {
                svg.line(x(estimate.value()), y, edge, y, colour, 1, Svg.DOTTED);
            }
            Style.FIRST.mark(svg, x(estimate.value()), y, 5);
        } else {
            svg.text(
                    edge,
                    y,
                    Svg.Anchor.END,
                    estimate.status() == Estimate.Status.UNBOUNDED ? "unbounded" : "no estimate");
        }
        svg.circle(x(estimate.observed()), y, 3, "#ffffff", Svg.INK);
    }
}

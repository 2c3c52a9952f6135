package org.unseen.report.internal.plot;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.unseen.Incidence;
import org.unseen.diagnostics.LogRatioPlot;
import org.unseen.report.internal.analysis.Diagnosis;

/** The log-ratio plot of each sample, with error bars and the line through its first two points. */
public final class LogRatioChart {
    private static final int COLUMNS = 3;
    private static final Style LINE = new Style(1);

    private LogRatioChart() {}

    public static String draw(List<Diagnosis> diagnoses) {
        Svg svg = new Svg();
        for (int i = 0; i < diagnoses.size(); i++) {
            int row = i / COLUMNS;
            drawPanel(svg, (i % COLUMNS) * Panel.WIDTH, row * Panel.HEIGHT, diagnoses.get(i));
        }
        double width = Math.min(COLUMNS, diagnoses.size()) * Panel.WIDTH;
        Legend legend = new Legend(svg, Math.ceil((double) diagnoses.size() / COLUMNS) * Panel.HEIGHT, width);
        legend.series("log ratio ± 2 se", Style.FIRST);
        legend.line("line through counts 1 and 2", LINE.colour(), Svg.DASHED);
        return svg.finish(width, legend.bottom(), "Log-ratio plot");
    }

    private static void drawPanel(Svg svg, double left, double top, Diagnosis diagnosis) {
        List<LogRatioPlot.Point> points = diagnosis.plottedPoints();
        double last = points.isEmpty() ? 2 : points.get(points.size() - 1).count();
        OptionalDouble start = diagnosis.logRatio().line(0);
        OptionalDouble end = diagnosis.logRatio().line(last);
        DoubleStream heights = DoubleStream.concat(
                points.stream()
                        .flatMapToDouble(point -> DoubleStream.of(
                                point.value() - 2 * point.standardError(), point.value() + 2 * point.standardError())),
                DoubleStream.concat(start.stream(), end.stream()));
        Panel panel =
                new Panel(left, top, Axis.covering(DoubleStream.of(0, last + 0.5), 1), Axis.covering(heights, 0.1));
        panel.drawAxes(
                svg,
                diagnosis.name(),
                diagnosis.sample() instanceof Incidence
                        ? "Units in which a species was seen"
                        : "Times a species was seen",
                "Log ratio");

        if (start.isPresent()) {
            svg.line(
                    List.of(panel.at(0, start.getAsDouble()), panel.at(last, end.orElseThrow())),
                    LINE.colour(),
                    2,
                    Svg.DASHED);
        }
        for (LogRatioPlot.Point point : points) {
            double error = 2 * point.standardError();
            svg.line(
                    List.of(
                            panel.at(point.count(), point.value() - error),
                            panel.at(point.count(), point.value() + error)),
                    Style.FIRST.colour(),
                    1.5,
                    Svg.SOLID);
            Svg.Point centre = panel.at(point.count(), point.value());
            Style.FIRST.mark(svg, centre.x(), centre.y(), 4.5);
        }
        if (points.isEmpty()) {
            svg.text(
                    left + Panel.WIDTH / 2 + 25,
                    top + Panel.HEIGHT / 2 - 25,
                    Svg.Anchor.MIDDLE,
                    "No rare species to plot");
        }
    }
}

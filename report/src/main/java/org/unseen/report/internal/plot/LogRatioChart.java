package org.unseen.report.internal.plot;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.unseen.Incidence;
import org.unseen.diagnostics.LogRatioPlot;
import org.unseen.report.internal.analysis.Diagnosis;
import org.unseen.report.internal.drawing.Drawing;
import org.unseen.report.internal.drawing.Pen;

/** The log-ratio plot of each sample, on shared axes, with error bars and the line through its first two points. */
public record LogRatioChart(List<Diagnosis> diagnoses) implements Figure {
    private static final Pen LINE = Pen.solid(Style.of(1).colour(), 1).dashed();

    @Override
    public Drawing draw(PageSetup setup) {
        Axis counts = Axis.linear(
                diagnoses.get(0).sample() instanceof Incidence
                        ? "Units in which a species was seen"
                        : "Times a species was seen",
                diagnoses.stream().flatMapToDouble(diagnosis -> DoubleStream.of(0, lastCount(diagnosis) + 0.5)),
                1);
        Axis ratios = Axis.linear("Log ratio", diagnoses.stream().flatMapToDouble(LogRatioChart::heights), 0.1);
        List<PanelGrid.Chart> charts = diagnoses.stream()
                .map(diagnosis -> new PanelGrid.Chart(
                        diagnoses.size() > 1 ? diagnosis.name() : "", counts, ratios, panel -> draw(panel, diagnosis)))
                .toList();
        Legend legend = new Legend();
        legend.mark("Log ratio ± 2 SE", Style.FIRST);
        legend.line("Line through counts 1 and 2", LINE);
        return new PanelGrid("Log-ratio plot", charts, List.of(), legend).draw(setup);
    }

    private static double lastCount(Diagnosis diagnosis) {
        return diagnosis.plottedPoints().stream()
                .mapToDouble(LogRatioPlot.Point::count)
                .reduce(2, Math::max);
    }

    private static DoubleStream heights(Diagnosis diagnosis) {
        return DoubleStream.concat(
                diagnosis.plottedPoints().stream()
                        .flatMapToDouble(point -> DoubleStream.of(limit(point, -1), limit(point, 1))),
                DoubleStream.of(0, lastCount(diagnosis)).flatMap(count -> diagnosis.logRatio().line(count).stream()));
    }

    private static double limit(LogRatioPlot.Point point, int side) {
        return point.value() + side * 2 * point.standardError();
    }

    private static void draw(Panel panel, Diagnosis diagnosis) {
        Drawing drawing = panel.drawing();
        double last = lastCount(diagnosis);
        OptionalDouble end = diagnosis.logRatio().line(last);
        diagnosis
                .logRatio()
                .line(0)
                .ifPresent(start -> drawing.line(List.of(panel.at(0, start), panel.at(last, end.orElseThrow())), LINE));
        for (LogRatioPlot.Point point : diagnosis.plottedPoints()) {
            drawing.line(
                    List.of(panel.at(point.count(), limit(point, -1)), panel.at(point.count(), limit(point, 1))),
                    Pen.solid(Style.FIRST.colour(), 0.8));
            Style.FIRST.mark(drawing, panel.at(point.count(), point.value()), 2.2);
        }
        if (diagnosis.plottedPoints().isEmpty()) {
            panel.remark("No rare species to plot");
        }
    }
}

package org.unseen.report.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.unseen.Estimate;
import org.unseen.internal.Matched;
import org.unseen.report.internal.analysis.Confidence;
import org.unseen.report.internal.analysis.Grouping;
import org.unseen.report.internal.analysis.Results;
import org.unseen.report.internal.drawing.Drawing;
import org.unseen.report.internal.drawing.Pen;
import org.unseen.report.internal.text.ProperNames;
import org.unseen.report.internal.text.Words;

/** Estimates of a number of species as a forest plot, with all samples on one scale. */
public record EstimatesPlot(List<Results> results, Grouping groups, Confidence confidence) implements Figure {
    @Override
    public Drawing draw(PageSetup setup) {
        boolean isByEstimator = results.size() == 1 || results.get(0).rows().size() > 1;
        List<Forest.Row> rows = new ArrayList<>();
        String section = "";
        for (Results result : groups.sorted(results, Results::name)) {
            String heading = heading(result, isByEstimator);
            if (!heading.equals(section)) {
                rows.add(Forest.Row.section(heading));
                section = heading;
            }
            Style style = Style.of(groups.indexOf(result.name()));
            result.rows()
                    .forEach(row ->
                            rows.add(row(isByEstimator ? ProperNames.label(row.spec()) : result.name(), row, style)));
        }
        List<String> columns = List.of("Seen", "Estimate", Forest.intervalHeading(confidence));
        String unit =
                (Matched.isOfSharedSpecies(results.get(0).sample()) ? "Number of shared species" : "Number of species")
                        + (isByEstimator
                                ? ""
                                : ", by "
                                        + ProperNames.label(
                                                results.get(0).rows().get(0).spec()));
        Forest.Block block = new Forest.Block("", unit, 1, OptionalDouble.empty(), columns, rows);
        return new Forest("Estimates with their intervals", List.of(block), legend()).draw(setup);
    }

    private String heading(Results result, boolean isByEstimator) {
        String group = groups.isEmpty() ? "" : groups.of(result.name());
        if (!isByEstimator || results.size() == 1) {
            return group;
        }
        return result.name() + (group.isEmpty() ? "" : " (" + group + ")");
    }

    private Forest.Row row(String label, Results.Row row, Style style) {
        Estimate estimate = row.estimate();
        List<String> cells = new ArrayList<>(List.of(Words.whole(estimate.observed())));
        cells.addAll(Forest.figures(estimate, confidence, 1));
        return new Forest.Row(
                label,
                cells,
                Forest.Bar.of(estimate, confidence, row.estimator().isLowerBound()),
                List.of((double) estimate.observed()),
                style);
    }

    private Legend legend() {
        Legend legend = new Legend();
        Style style = groups.isEmpty() ? Style.FIRST : Style.PLAIN;
        legend.hollowMark("Seen", Forest.DOT);
        legend.series("Estimate and interval", style);
        if (!confidence.oneSided()
                && results.get(0).rows().stream()
                        .anyMatch(row -> row.estimator().isLowerBound())) {
            legend.line(
                    "A lower bound: there may be more",
                    Pen.solid(style.colour(), 0.7).dotted());
        }
        return legend;
    }
}

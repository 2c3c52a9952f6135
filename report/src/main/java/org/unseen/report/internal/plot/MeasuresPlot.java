package org.unseen.report.internal.plot;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.unseen.report.internal.analysis.Confidence;
import org.unseen.report.internal.analysis.Grouping;
import org.unseen.report.internal.analysis.Results;
import org.unseen.report.internal.drawing.Drawing;
import org.unseen.report.internal.text.MeasuresView;
import org.unseen.report.internal.text.ProperNames;
import org.unseen.report.internal.text.Words;

/** Quantities other than richness as a forest plot, with a scale for each measure, or one for a sample's like measures. */
public record MeasuresPlot(List<Results> results, Grouping groups, Confidence confidence) implements Figure {
    @Override
    public Drawing draw(PageSetup setup) {
        Results first = results.get(0);
        boolean hasOneScale = results.size() == 1
                && first.rows().size() > 1
                && first.rows().stream()
                                .map(row -> row.estimator().quantity())
                                .distinct()
                                .count()
                        == 1;
        List<Forest.Block> blocks = hasOneScale
                ? List.of(byMeasure(first))
                : IntStream.range(0, first.rows().size())
                        .mapToObj(this::bySample)
                        .toList();
        Legend legend = new Legend();
        legend.groups(groups, legend::series);
        return new Forest("Estimates with their intervals", blocks, legend).draw(setup);
    }

    private Forest.Block byMeasure(Results result) {
        return block(
                result.name(),
                Words.capitalized(result.rows().get(0).estimator().quantity().name()),
                result.rows().stream()
                        .map(row -> row(ProperNames.label(row.spec()), row, Style.FIRST))
                        .toList());
    }

    private Forest.Block bySample(int measure) {
        return block(
                "",
                ProperNames.label(results.get(0).rows().get(measure).spec()),
                groups.sorted(results, Results::name).stream()
                        .map(result ->
                                row(result.name(), result.rows().get(measure), Style.of(groups.indexOf(result.name()))))
                        .toList());
    }

    private Forest.Block block(String heading, String unit, List<Forest.Row> rows) {
        List<String> columns = List.of("Estimate", Forest.intervalHeading(confidence));
        return new Forest.Block(heading, unit, 1e-6, OptionalDouble.empty(), columns, rows);
    }

    private Forest.Row row(String label, Results.Row row, Style style) {
        return new Forest.Row(
                label,
                Forest.figures(row.estimate(), confidence, MeasuresView.decimals(row.estimate())),
                Forest.Bar.of(row.estimate(), confidence, false),
                List.of(),
                style);
    }
}

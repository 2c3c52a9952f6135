package org.unseen.report.internal.plot;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.unseen.Estimate;
import org.unseen.report.internal.analysis.Confidence;
import org.unseen.report.internal.analysis.Grouping;
import org.unseen.report.internal.analysis.Results;
import org.unseen.report.internal.drawing.Drawing;
import org.unseen.report.internal.text.ProperNames;

/** A heat map of each index, with each group's samples together; or for a single pair, the indices with their intervals. */
public record SimilarityPlot(List<String> samples, List<Results> pairs, Grouping groups, Confidence confidence)
        implements Figure {
    @Override
    public Drawing draw(PageSetup setup) {
        if (pairs.size() == 1) {
            return new MeasuresPlot(pairs, Grouping.NONE, confidence).draw(setup);
        }
        Map<List<String>, Results> byNames = pairs.stream().collect(toMap(Results::communities, pair -> pair));
        List<Results.Row> indices = pairs.get(0).rows();
        List<HeatMap.Layer> layers = IntStream.range(0, indices.size())
                .mapToObj(index ->
                        new HeatMap.Layer(ProperNames.label(indices.get(index).spec()), (first, second) -> {
                            Results pair =
                                    byNames.getOrDefault(List.of(first, second), byNames.get(List.of(second, first)));
                            Estimate estimate =
                                    requireNonNull(pair).rows().get(index).estimate();
                            return estimate.status() == Estimate.Status.OK
                                    ? OptionalDouble.of(estimate.value())
                                    : OptionalDouble.empty();
                        }))
                .toList();
        String unit = layers.size() == 1 ? layers.get(0).heading() : "Similarity";
        return new HeatMap(unit, groups.sorted(samples, name -> name), layers, groups).draw(setup);
    }
}

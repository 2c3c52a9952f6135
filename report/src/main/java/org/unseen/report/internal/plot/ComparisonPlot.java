package org.unseen.report.internal.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.unseen.Estimate;
import org.unseen.report.internal.analysis.Confidence;
import org.unseen.report.internal.analysis.EstimateParts;
import org.unseen.report.internal.analysis.HillComparison;
import org.unseen.report.internal.analysis.HillComparison.Pair;
import org.unseen.report.internal.analysis.HillComparison.Side;
import org.unseen.report.internal.drawing.Colour;
import org.unseen.report.internal.drawing.Drawing;
import org.unseen.report.internal.text.ComparisonAnswer;
import org.unseen.report.internal.text.ComparisonView;
import org.unseen.report.internal.text.Words;

/**
 * For each order q, the samples or groups on one scale, and below them their differences. Where pairs are too many for
 * that, the sides are ranked, and each says how many others it is shown to exceed.
 */
public record ComparisonPlot(List<HillComparison> comparisons) implements Figure {
    private static final int MAX_PAIRS = 15;
    private static final int MAX_PAIR_NAME = 30;
    private static final Style FOUND = new Style(Colour.INK, Style.Symbol.SQUARE);
    private static final Style OPEN = new Style(Colour.of(0x999999), Style.Symbol.CIRCLE);

    @Override
    public Drawing draw(PageSetup setup) {
        List<Forest.Block> blocks = new ArrayList<>();
        for (HillComparison comparison : comparisons) {
            blocks.add(sides(comparison));
            if (showsPairs()) {
                blocks.add(differences(comparison));
            }
        }
        return new Forest("Comparison at " + ComparisonAnswer.place(comparisons.get(0)), blocks, legend()).draw(setup);
    }

    private boolean showsPairs() {
        return comparisons.get(0).pairs().size() <= MAX_PAIRS;
    }

    private boolean isOfGroups() {
        return !comparisons.get(0).design().groups().isEmpty();
    }

    private Confidence confidence() {
        return comparisons.get(0).confidence();
    }

    private Forest.Block sides(HillComparison comparison) {
        List<String> columns = new ArrayList<>(isOfGroups() ? List.of("n", "Mean") : List.of("Estimate"));
        columns.add(Forest.intervalHeading(confidence()));
        Stream<Side> sides = comparison.sides().stream();
        if (!showsPairs()) {
            columns.add("Exceeds");
            sides = sides.sorted(Comparator.comparingDouble(
                    side -> -EstimateParts.value(side.estimate()).orElse(-1)));
        }
        return new Forest.Block(
                CurvePlot.nameOfOrder(comparison.q()) + " at " + ComparisonAnswer.place(comparison),
                CurvePlot.unitOfOrder(comparison.q()),
                0.1,
                OptionalDouble.empty(),
                columns,
                sides.map(side -> row(comparison, side)).toList());
    }

    private Forest.Row row(HillComparison comparison, Side side) {
        List<String> cells =
                new ArrayList<>(isOfGroups() ? List.of(Words.whole(side.values().size())) : List.of());
        cells.addAll(Forest.figures(side.estimate(), confidence(), 1));
        if (!showsPairs()) {
            long exceeded = comparison.pairs().stream()
                    .filter(pair ->
                            comparison.differs(pair) && higher(pair).name().equals(side.name()))
                    .count();
            cells.add(Words.whole(exceeded) + " of "
                    + Words.whole(comparison.sides().size() - 1));
        }
        // Each side has the colour that it has in the figure of its curves.
        boolean isColoured = isOfGroups() || comparison.sides().size() <= EndLabels.MAX;
        return new Forest.Row(
                side.name(),
                cells,
                Forest.Bar.of(side.estimate(), confidence(), false),
                isOfGroups() ? side.values() : List.of(),
                isColoured ? Style.of(comparison.sides().indexOf(side)) : Style.FIRST);
    }

    private static Side higher(Pair pair) {
        return pair.estimate().value() > 0 ? pair.first() : pair.second();
    }

    private Forest.Block differences(HillComparison comparison) {
        List<Forest.Row> rows = new ArrayList<>();
        for (Pair pair : comparison.pairs()) {
            Estimate difference = pair.estimate();
            List<String> cells = new ArrayList<>(Forest.figures(difference, confidence(), 1));
            cells.add(
                    ComparisonView.pValue(pair.test().adjustedPValue()) + (comparison.isUnconfirmed(pair) ? "†" : ""));
            rows.add(new Forest.Row(
                    name(pair),
                    cells,
                    Forest.Bar.of(difference, confidence(), false),
                    List.of(),
                    comparison.differs(pair) ? FOUND : OPEN));
        }
        boolean isOne = rows.size() == 1;
        return new Forest.Block(
                isOne ? "Difference" : "Differences",
                "Difference in " + (comparison.q() == 0 ? "species" : "effective species"),
                0.1,
                OptionalDouble.of(0),
                List.of("Estimate", Forest.intervalHeading(confidence()), isOne ? "p" : "Holm's p"),
                rows);
    }

    /** Each name is shortened on its own, or the minus between them would be the first thing cut. */
    private static String name(Pair pair) {
        String first = pair.first().name();
        String second = pair.second().name();
        return Words.shorten(first, Math.max(MAX_PAIR_NAME / 2, MAX_PAIR_NAME - second.length())) + " − "
                + Words.shorten(second, Math.max(MAX_PAIR_NAME / 2, MAX_PAIR_NAME - first.length()));
    }

    private Legend legend() {
        Legend legend = new Legend();
        if (isOfGroups()) {
            legend.hollowMark("One sample", Forest.DOT);
        }
        String threshold = Words.share(1 - confidence().level());
        if (!showsPairs()) {
            legend.remark("Exceeds: how many it is shown to be above, at " + threshold);
        } else if (comparisons.get(0).pairs().size() > 1) {
            legend.series("Differ at " + threshold, FOUND);
            legend.series("Not shown to differ", OPEN);
        }
        if (showsPairs()
                && comparisons.stream().anyMatch(each -> each.pairs().stream().anyMatch(each::isUnconfirmed))) {
            legend.remark("† Not found at equal effort too");
        }
        return legend;
    }
}

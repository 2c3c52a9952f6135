package org.unseen.report.internal.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.Estimate;
import org.unseen.Note;
import org.unseen.report.internal.analysis.Confidence;
import org.unseen.report.internal.analysis.EstimateParts;
import org.unseen.report.internal.analysis.Results;

/** Indices of similarity, for people: a row for each with its interval, or for many samples a matrix of each index. */
public final class SimilarityView {
    private static final int MAX_LISTED_SAMPLES = 4;
    private static final int MATRIX_COLUMNS = 13;
    public static final String RANGE =
            "An index runs from 0, for nothing in common, to 1; vegan and mothur print 1 minus it.";

    private SimilarityView() {}

    /** A matrix has no room for intervals, so nothing need be resampled for it. */
    public static boolean suitsMatrix(int samples) {
        return samples > MAX_LISTED_SAMPLES;
    }

    public static void writeList(Page page, List<Results> pairs, Confidence confidence) {
        MeasuresView.write(page, pairs, confidence);
        boolean resampled = EstimateParts.replicates(pairs.stream().flatMap(Results::estimates)) > 0;
        String caution = resampled
                ? " An interval shows sampling error and not bias, so it is no test that two communities are alike."
                : "";
        if (areIndices(pairs)) {
            page.paragraph(RANGE + caution);
        }
    }

    /** Of every pair of the names, in their order. */
    public static void writeMatrices(Page page, List<String> names, List<Results> pairs) {
        for (int index = 0; index < pairs.get(0).rows().size(); index++) {
            Results.Row any = pairs.get(0).rows().get(index);
            page.paragraph(any.spec() + ": " + any.estimator().description() + "." + extremes(pairs, index));
            for (int from = 0; from < names.size() - 1; from += MATRIX_COLUMNS) {
                page.table(block(names, pairs, index, from));
            }
        }
        page.paragraph((areIndices(pairs) ? RANGE + " " : "")
                + "For each pair's interval and notes, add -f csv or --bootstrap 200.");
        page.notes(Footnotes.of(pairs.stream().flatMap(Results::estimates)).stream()
                .map(note -> withExtent(note, pairs))
                .toList());
    }

    private static boolean areIndices(List<Results> pairs) {
        return pairs.get(0).rows().stream()
                .allMatch(row -> row.estimator().quantity().name().equals("similarity"));
    }

    private static String extremes(List<Results> pairs, int index) {
        ToDoubleFunction<Results> value =
                pair -> pair.rows().get(index).estimate().value();
        List<Results> ascending = pairs.stream()
                .filter(pair -> pair.rows().get(index).estimate().status() == Estimate.Status.OK)
                .sorted(Comparator.comparingDouble(value))
                .toList();
        if (ascending.isEmpty()) {
            return "";
        }
        Function<Results, String> named = pair -> {
            long ties = ascending.stream()
                    .filter(other -> value.applyAsDouble(other) == value.applyAsDouble(pair))
                    .count();
            return Words.number(value.applyAsDouble(pair), 2) + " ("
                    + (ties > 1 ? Words.whole(ties) + " pairs" : pair.name()) + ")";
        };
        return " It runs from " + named.apply(ascending.get(0)) + " to "
                + named.apply(ascending.get(ascending.size() - 1)) + ".";
    }

    /** Some columns of the lower triangle. Columns have their samples' numbers, since names would be too wide. */
    private static DisplayTable block(List<String> names, List<Results> pairs, int index, int from) {
        int size = names.size();
        int to = Math.min(size - 1, from + MATRIX_COLUMNS);
        DisplayTable table = DisplayTable.of(Stream.concat(
                        Stream.of(">#", "sample"), IntStream.range(from, to).mapToObj(column -> ">" + (column + 1)))
                .toArray(String[]::new));
        for (int row = from; row < size; row++) {
            List<String> cells = new ArrayList<>(List.of(Integer.toString(row + 1), names.get(row)));
            for (int column = from; column < to; column++) {
                int pair = column * (2 * size - column - 1) / 2 + row - column - 1;
                cells.add(
                        column < row
                                ? ResultsView.value(
                                        pairs.get(pair).rows().get(index).estimate(), 2)
                                : "");
            }
            table.add(cells.toArray(String[]::new));
        }
        return table;
    }

    private static Note withExtent(Note note, List<Results> pairs) {
        long noted = pairs.stream()
                .filter(pair -> pair.estimates().anyMatch(estimate -> estimate.hasNote(note.code())))
                .count();
        return Note.of(
                note.code(),
                "For " + Words.whole(noted) + " of " + Words.whole(pairs.size()) + " pairs. " + note.message());
    }
}

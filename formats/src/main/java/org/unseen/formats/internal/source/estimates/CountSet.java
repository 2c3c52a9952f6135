package org.unseen.formats.internal.source.estimates;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.Rows;
import org.unseen.formats.internal.Limits;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Label;
import org.unseen.formats.internal.counts.Labels;
import org.unseen.formats.internal.counts.Matrix;
import org.unseen.formats.internal.counts.RunningSums;
import org.unseen.formats.internal.source.CellTests;
import org.unseen.formats.internal.source.ToolCounts;

/** One set of an EstimateS file. Its declared size shows which way it runs, and which rows and columns are labels. */
final class CountSet {
    /** EstimateS's numbers for its layouts. */
    private static final int SPECIES_ROWS = 1;

    private static final int SAMPLE_ROWS = 2;
    private static final int SPECIES_TRIPLETS = 3;
    private static final int SAMPLE_TRIPLETS = 4;

    private record Line(long number, List<String> cells) {
        String cell(int index) {
            return index < cells.size() ? cells.get(index) : "";
        }
    }

    private final ReadContext reading;
    private final Line title;
    private final boolean spaced;
    private final List<Line> body = new ArrayList<>();
    private final ToolCounts counts;
    private final RunningSums sums = new RunningSums();
    private final List<String> sampleNames = new ArrayList<>();
    private @Nullable Line size;
    private boolean namesSpecies;

    CountSet(List<String> title, long line, boolean spaced, ReadContext reading) {
        this.title = new Line(line, title);
        this.spaced = spaced;
        this.reading = reading;
        this.counts = new ToolCounts(true, reading);
    }

    void add(List<String> cells, long line) {
        if (size == null) {
            size = new Line(line, cells);
        } else {
            body.add(new Line(line, spaced ? withWholeLabel(cells) : cells));
        }
    }

    /** Joins the words before a row's first number, which the spaces between the cells have split too. */
    private static List<String> withWholeLabel(List<String> cells) {
        int words = Iterables.indexOf(cells, cell -> Doubles.tryParse(cell) != null || CellTests.isGap(cell));
        if (words < 2) {
            return cells;
        }
        List<String> joined = new ArrayList<>(cells.subList(words - 1, cells.size()));
        joined.set(0, String.join(" ", cells.subList(0, words)));
        return joined;
    }

    boolean namesSpecies() {
        return namesSpecies;
    }

    /** The samples, in the set's group if it is one of several. */
    List<Matrix.Column> columns(Labels allSpecies, boolean grouped) {
        Integer species = size == null ? null : Ints.tryParse(size.cell(0));
        Integer samples =
                size == null ? null : size.cell(1).isEmpty() ? Integer.valueOf(1) : Ints.tryParse(size.cell(1));
        if (species == null || samples == null || species < 1 || samples < 1 || samples > Limits.COLUMNS) {
            throw refusal("the title is not followed by the numbers of species and samples. Add them.");
        }
        int layout = layout(species, samples);
        if (layout <= SAMPLE_ROWS) {
            readMatrix(layout == SPECIES_ROWS, species, samples, allSpecies);
        } else {
            readTriplets(layout == SPECIES_TRIPLETS ? 0 : 1, species, samples, allSpecies);
        }
        counts.report();
        List<Matrix.Column> columns = new ArrayList<>();
        for (int sample = 0; sample < samples; sample++) {
            String name = sample < sampleNames.size() ? sampleNames.get(sample) : "";
            String otherwise = samples == 1 ? reading.defaultSampleName() : String.valueOf(sample + 1);
            columns.add(new Matrix.Column(
                    new Label(name.isEmpty() ? otherwise : name, 0), grouped ? name() : null, null, sums.of(sample)));
        }
        return columns;
    }

    private String name() {
        return String.join(" ", title.cells().subList(0, Math.max(marker(), 1)));
    }

    /** The place of "*SampleSet*" in the title, or -1. */
    private int marker() {
        return Iterables.indexOf(
                title.cells(), cell -> cell.length() > 2 && cell.startsWith("*") && cell.endsWith("*"));
    }

    /** A number after that marker: the layout, the rows of labels, the columns of labels. Or 0. */
    private int declared(int position) {
        return marker() < 0 ? 0 : Math.max(0, requireNonNullElse(Ints.tryParse(title.cell(marker() + position)), 0));
    }

    private int layout(int species, int samples) {
        Rows told = reading.options().rows();
        if (declared(1) >= SPECIES_ROWS && declared(1) <= SAMPLE_TRIPLETS && told == null) {
            return declared(1);
        }
        boolean terminated =
                !body.isEmpty() && body.get(body.size() - 1).cell(0).equals("-1");
        if (!terminated && told != Rows.SAMPLES && fits(species, samples)) {
            return SPECIES_ROWS;
        }
        if (!terminated && told != Rows.SPECIES && (samples > 1 || body.size() <= 2) && fits(samples, species)) {
            return SAMPLE_ROWS;
        }
        boolean speciesFirst = told != Rows.SAMPLES && areTriplets(species, samples);
        boolean samplesFirst = told != Rows.SPECIES && areTriplets(samples, species);
        if (speciesFirst && samplesFirst) {
            throw refusal(
                            "its triplets may start with the species or with the sample. Give --rows species or --rows samples.")
                    .withAnswers(List.of(
                            ReadOptions.of(ReadOption.ROWS, Rows.SPECIES),
                            ReadOptions.of(ReadOption.ROWS, Rows.SAMPLES)));
        }
        if (!speciesFirst && !samplesFirst) {
            throw misfit(species, samples);
        }
        return speciesFirst ? SPECIES_TRIPLETS : SAMPLE_TRIPLETS;
    }

    private int width() {
        return body.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
    }

    /** Whether so many rows and columns of counts are there, and all above and before them are labels. */
    private boolean fits(int rows, int columns) {
        int top = body.size() - rows;
        int left = width() - columns;
        return top >= 0
                && left >= 0
                // Between spaces no cell can be empty, so in a short row the counts have shifted.
                && (!spaced
                        || body.stream().skip(top).allMatch(line -> line.cells().size() == left + columns))
                && IntStream.range(declared(2), top).allMatch(row -> areLabels(labelsOfColumns(row, columns)))
                && IntStream.range(declared(3), left).allMatch(column -> areLabels(labelsOfRows(column, top)));
    }

    /** A header may lack its corner cell, so its labels are counted from its end. */
    private List<String> labelsOfColumns(int row, int columns) {
        List<String> cells = body.get(row).cells();
        return cells.subList(Math.max(cells.size() - columns, 0), cells.size());
    }

    private List<String> labelsOfRows(int column, int top) {
        return body.subList(top, body.size()).stream()
                .map(line -> line.cell(column))
                .toList();
    }

    private static boolean areLabels(List<String> cells) {
        return cells.stream().anyMatch(cell -> !cell.isEmpty() && Doubles.tryParse(cell) == null)
                || IntStream.range(0, cells.size()).allMatch(at -> cells.get(at).equals(String.valueOf(at + 1)));
    }

    private void readMatrix(boolean rowsAreSpecies, int species, int samples, Labels allSpecies) {
        int rows = rowsAreSpecies ? species : samples;
        int columns = rowsAreSpecies ? samples : species;
        if (!fits(rows, columns)) {
            throw misfit(species, samples);
        }
        int top = body.size() - rows;
        int left = width() - columns;
        List<String> rowNames = left == 0
                ? List.of()
                : body.subList(top, body.size()).stream()
                        .map(line -> String.join(
                                " ",
                                line.cells()
                                        .subList(0, Math.min(left, line.cells().size()))))
                        .toList();
        List<String> columnNames = top == 0 ? List.of() : labelsOfColumns(top - 1, columns);
        List<String> speciesNames = rowsAreSpecies ? rowNames : columnNames;
        sampleNames.addAll(rowsAreSpecies ? columnNames : rowNames);
        // Each row or column is a species, as the size says, even if two have one label.
        namesSpecies = Set.copyOf(speciesNames).size() == species && !speciesNames.contains("");
        for (int row = 0; row < rows; row++) {
            Line line = body.get(top + row);
            for (int column = 0; column < columns; column++) {
                int one = rowsAreSpecies ? row : column;
                int index = allSpecies.indexOf(
                        namesSpecies ? speciesNames.get(one) : "species " + (one + 1), line.number());
                sums.add(rowsAreSpecies ? column : row, index, counts.read(line.cell(left + column), line.number()));
            }
        }
    }

    private List<Line> triplets() {
        return body.stream()
                .skip(declared(2))
                .filter(line -> !line.cell(0).equals("-1"))
                .toList();
    }

    private boolean areTriplets(int mostInFirst, int mostInSecond) {
        return triplets().stream()
                .allMatch(line -> line.cells().size() == 3
                        && isUpTo(line.cell(0), mostInFirst)
                        && isUpTo(line.cell(1), mostInSecond));
    }

    private static boolean isUpTo(String cell, int most) {
        Integer number = Ints.tryParse(cell);
        return number != null && number >= 1 && number <= most;
    }

    private void readTriplets(int speciesCell, int species, int samples, Labels allSpecies) {
        if (!(speciesCell == 0 ? areTriplets(species, samples) : areTriplets(samples, species))) {
            throw misfit(species, samples);
        }
        for (Line line : triplets()) {
            sums.add(
                    Integer.parseInt(line.cell(1 - speciesCell)) - 1,
                    allSpecies.indexOf("species " + Integer.parseInt(line.cell(speciesCell)), line.number()),
                    counts.read(line.cell(2), line.number()));
        }
    }

    private Refusal misfit(int species, int samples) {
        return refusal(
                "as an EstimateS file it declares " + Wording.count(species, "species") + " in "
                        + Wording.count(samples, "sample")
                        + ", but has " + Wording.count(body.size(), "row") + " of " + Wording.count(width(), "cell")
                        + ". Correct those numbers, check that the file is complete, or give --input-format plain if it is none.");
    }

    private Refusal refusal(String problem) {
        return new Refusal("line " + (size == null ? title : size).number(), problem);
    }
}

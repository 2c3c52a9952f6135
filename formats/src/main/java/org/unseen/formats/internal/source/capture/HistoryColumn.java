package org.unseen.formats.internal.source.capture;

import com.google.common.primitives.Longs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.unseen.formats.Layout;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.file.Document;
import org.unseen.formats.internal.file.Heading;
import org.unseen.formats.internal.grid.Numeral;
import org.unseen.formats.internal.grid.Numerals;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.source.DataRows;
import org.unseen.formats.internal.source.HeadedFormat;

/**
 * A table with a column of histories, as RMark and marked have it.
 *
 * <pre>
 * ch,freq,sex,weight
 * 10010,1,Male,18
 * </pre>
 *
 * <p>A row is one animal unless a column says how many; all other columns are covariates.
 */
public final class HistoryColumn extends HeadedFormat {
    private static final String[] HISTORIES = {
        "ch", "history", "histories", "capturehistory", "encounterhistory", "caphist", "eh"
    };
    private static final String[] ANIMALS = {"freq", "frequency", "count", "n", "number", "animals"};

    /** Under another name, it takes this many rows and occasions to show that strings of 0 and 1 are no numbers. */
    private static final int TELLING = 3;

    public HistoryColumn() {
        super("rmark", Layout.HISTORIES);
    }

    @Override
    protected boolean isHeader(Heading heading) {
        return heading.hasAny(HISTORIES);
    }

    @Override
    protected boolean recognises(Document file) {
        Heading heading = header(file);
        ReadOptions options = file.reading().options();
        if (heading == null) {
            return agrees(options) && !options.has(ReadOption.SPECIES_COLUMN) && hasUnnamedHistories(file);
        }
        return agrees(options) && (options.layout() == Layout.HISTORIES || standsAboveHistories(heading, file));
    }

    /** The name alone is too short to go by: CH is Switzerland too. */
    private static boolean standsAboveHistories(Heading heading, Document file) {
        List<List<String>> rows = file.firstRows(heading.line(), heading.separator());
        int shift = !rows.isEmpty() && rows.get(0).size() == heading.names().size() + 1 ? 1 : 0;
        List<String> cells = column(rows, heading.first(HISTORIES) + shift);
        // A few cells may be spoilt, or lose their leading zeros: then the file must be refused, not read as counts.
        long histories = cells.stream()
                .filter(cell -> Captures.isHistory(cell) || cell.equals("1"))
                .count();
        return 5 * histories >= 4L * cells.size()
                && cells.stream()
                        .anyMatch(cell -> Captures.isHistory(cell) && (cell.length() > 2 || cell.startsWith("0")));
    }

    /** Bare histories and their numbers are MARK's. Here a name or a covariate in words stands beside them. */
    private static boolean hasUnnamedHistories(Document file) {
        String first = file.firstUncommentedLine();
        if (first.contains("/*") || first.startsWith("glabel") || file.hasExtension(".inp")) {
            return false;
        }
        List<List<String>> rows = file.firstRows(0, Heading.separatorOf(first));
        return rows.size() >= TELLING
                && historiesIn(rows.subList(1, rows.size())) != Heading.NONE
                && first.chars().anyMatch(Character::isLetter);
    }

    /** The first column in which all cells are strings of 0 and 1 of one length, and some start with 0. */
    private static int historiesIn(List<List<String>> rows) {
        List<String> first = rows.isEmpty() ? List.of() : rows.get(0);
        for (int column = 0; column < first.size(); column++) {
            int occasions = first.get(column).length();
            if (occasions >= TELLING && Captures.isHistory(first.get(column))) {
                List<String> cells = column(rows, column);
                if (cells.stream().allMatch(cell -> cell.length() == occasions && Captures.isHistory(cell))
                        && cells.stream().anyMatch(cell -> cell.startsWith("0"))
                        && Set.copyOf(cells).size() > 1) {
                    return column;
                }
            }
        }
        return Heading.NONE;
    }

    private static List<String> column(List<List<String>> rows, int column) {
        return rows.stream()
                .filter(row -> column < row.size())
                .map(row -> row.get(column))
                .toList();
    }

    @Override
    protected Contents read(Document file) throws IOException {
        String line = file.firstUncommentedLine();
        List<String> first = Heading.splitRoughly(line, Heading.separatorOf(line));
        if (header(file) != null || first.stream().noneMatch(Captures::isHistory)) {
            return super.read(file);
        }
        file.reading().honourLayout(Layout.HISTORIES);
        List<String> names = IntStream.rangeClosed(1, first.size())
                .mapToObj(column -> "column " + column)
                .toList();
        return read(
                DataRows.from(file.firstLines().indexOf(line) + 1, Heading.separatorOf(line), names, file),
                file.reading());
    }

    @Override
    protected Contents read(DataRows rows, ReadContext reading) throws IOException {
        reading.honour(ReadOption.COUNT_COLUMN, ReadOption.GROUP_COLUMN, ReadOption.SAMPLE_COLUMN);
        Heading heading = rows.heading().withoutIgnored(reading);
        List<List<String>> head = rows.head().stream().map(Row::texts).toList();
        int history = heading.hasAny(HISTORIES) ? heading.first(HISTORIES) : Math.max(historiesIn(head), 0);
        int animals = heading.chosen(reading, ReadOption.COUNT_COLUMN, heading.first(ANIMALS));
        int group = heading.chosen(
                reading, ReadOption.GROUP_COLUMN, heading.chosen(reading, ReadOption.SAMPLE_COLUMN, Heading.NONE));
        List<Integer> covariates = IntStream.range(0, heading.names().size())
                .filter(column -> column != history
                        && column != animals
                        && column != group
                        && !heading.names().get(column).isEmpty())
                .boxed()
                .toList();
        List<String> numbers = covariates.stream()
                .filter(column -> mayCount(column(head, column)))
                .map(heading.names()::get)
                .toList();
        if (!numbers.isEmpty()
                && !heading.hasAny(HISTORIES)
                && !reading.options().has(ReadOption.LAYOUT)
                && !reading.options().has(ReadOption.INPUT_FORMAT)) {
            throw new Refusal("the strings of 0 and 1 under " + heading.quoted(history)
                            + " may be capture histories, or the names of a table's rows. Give"
                            + " --layout histories or --layout table.")
                    .withAnswers(List.of(
                            ReadOptions.of(ReadOption.LAYOUT, Layout.HISTORIES),
                            ReadOptions.of(ReadOption.LAYOUT, Layout.TABLE)));
        }
        if (!numbers.isEmpty()
                && animals == Heading.NONE
                && Set.copyOf(column(head, history)).size() == head.size()) {
            throw askOfFrequencies(
                    numbers, history == 0 && numbers.size() == heading.names().size() - 1);
        }
        Captures captures = new Captures(reading);
        rows.forEach(row -> {
            String name = group == Heading.NONE ? reading.defaultSampleName() : row.text(group);
            if (name.isEmpty()) {
                throw new Refusal(row.place(), "the history has no group. Fill in " + heading.quoted(group) + ".");
            }
            captures.add(name, row.text(history), animals == Heading.NONE ? 1 : animals(row, animals), row.line());
        });
        if (!covariates.isEmpty()) {
            reading.warn("Skipped " + Wording.count(covariates.size(), "column") + " of covariates: "
                    + Wording.list(covariates.stream().map(heading.names()::get).toList()) + ".");
        }
        return captures.finish();
    }

    /** Whole numbers, other than those of the rows. */
    private static boolean mayCount(List<String> cells) {
        return cells.stream().allMatch(cell -> Longs.tryParse(cell) != null)
                && IntStream.range(0, cells.size())
                        .anyMatch(row -> !cells.get(row).equals(String.valueOf(row + 1)));
    }

    /** Where a row is one animal, histories repeat. Where none does, a column of whole numbers may count them. */
    private static Refusal askOfFrequencies(List<String> numbers, boolean mayBeGroups) {
        List<ReadOptions> answers = new ArrayList<>(List.of(
                ReadOptions.of(ReadOption.COUNT_COLUMN, numbers.get(0)),
                ReadOptions.of(ReadOption.IGNORE_COLUMNS, numbers)));
        if (mayBeGroups && numbers.size() > 1) {
            answers.add(0, ReadOptions.of(ReadOption.INPUT_FORMAT, "mark"));
        }
        return new Refusal(Wording.list(numbers)
                        + " may say how many animals have each history, or describe one animal. Give"
                        + " --count-column or --ignore-columns.")
                .withAnswers(answers);
    }

    /** A negative number marks animals that were not released, but they were caught all the same. */
    private static long animals(Row row, int column) {
        String text = row.text(column);
        Numeral numeral = new Numerals(true).parse(text.startsWith("-") ? text.substring(1) : text);
        if (numeral.kind() != Numeral.Kind.COUNT) {
            throw new Refusal(row.place(), Wording.quote(text) + " is not a number of animals. Write a whole number.");
        }
        return (long) numeral.value();
    }
}

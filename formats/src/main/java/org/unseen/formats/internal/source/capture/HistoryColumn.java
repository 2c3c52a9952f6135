package org.unseen.formats.internal.source.capture;

import com.google.common.primitives.Longs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.unseen.formats.internal.grid.Separator;
import org.unseen.formats.internal.source.DataRows;
import org.unseen.formats.internal.source.HeadedFormat;
import org.unseen.formats.internal.vocabulary.HeadingKind;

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
    static final String[] HISTORIES = {
        "ch", "history", "histories", "capturehistory", "encounterhistory", "caphist", "eh"
    };
    private static final String[] ANIMALS = {"freq", "frequency", "count", "n", "number", "animals"};

    /** Under another name, it takes this many rows and occasions to show that strings of 0 and 1 are no numbers. */
    private static final int TELLING = 3;

    private static final double UNLIKELY = 0.05;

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
        return agrees(options)
                && (options.layout() == Layout.HISTORIES
                        ? !isLaidOutForMark(heading, file)
                        : standsAboveHistories(heading, file));
    }

    /** Whether the histories are followed by the animals of each group alone, as in MARK's input. */
    private static boolean isLaidOutForMark(Heading heading, Document file) {
        List<List<String>> rows = file.firstRows(heading.line(), heading.separator());
        int width = heading.names().size();
        if (!file.isText()
                || heading.separator() == Separator.SEMICOLON
                || heading.line() != 1
                || heading.first(HISTORIES) != 0
                || heading.hasAny(ANIMALS)
                || width < 2
                || rows.stream().anyMatch(row -> row.size() != width)
                || Stream.of(
                                ReadOption.COUNT_COLUMN,
                                ReadOption.GROUP_COLUMN,
                                ReadOption.SAMPLE_COLUMN,
                                ReadOption.IGNORE_COLUMNS)
                        .anyMatch(file.reading().options()::has)
                || !IntStream.range(1, width).allMatch(column -> mayCount(column(rows, column)))) {
            return false;
        }
        return areTallied(column(rows, 0))
                || rows.stream()
                        .allMatch(row ->
                                String.join(" ", row.subList(1, row.size())).matches("(0 )*1( 0)*"));
    }

    /** Whether so many histories differ that, were each one animal's, two would almost surely be alike. */
    private static boolean areTallied(List<String> histories) {
        double chance = 1;
        for (int earlier = 1; earlier < histories.size(); earlier++) {
            chance *= 1 - earlier / (Math.pow(2, histories.get(0).length()) - 1);
        }
        return chance < UNLIKELY && areDistinct(histories);
    }

    private static boolean areDistinct(List<?> cells) {
        return Set.copyOf(cells).size() == cells.size();
    }

    /** The name alone is too short to go by: CH is Switzerland too. */
    private static boolean standsAboveHistories(Heading heading, Document file) {
        List<List<String>> rows = file.firstRows(heading.line(), heading.separator());
        int shift = !rows.isEmpty() && rows.get(0).size() == heading.names().size() + 1 ? 1 : 0;
        List<String> cells = column(rows, heading.first(HISTORIES) + shift);
        // Beside names of species, only whole histories will do.
        if (hasSpecies(heading.names())
                && cells.stream().map(String::length).distinct().count() > 1) {
            return false;
        }
        // A few cells may be spoilt, or lose their leading zeros: then the file must be refused, not read as counts.
        long histories = cells.stream()
                .filter(cell -> Captures.isHistory(cell) || cell.equals("1"))
                .count();
        // The further lines of a note are no rows.
        long numbers = cells.stream().filter(cell -> cell.matches("\\d.*")).count();
        return 5 * histories >= 4 * numbers
                && 2 * histories >= cells.size()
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
        int column = rows.size() < TELLING ? Heading.NONE : historiesIn(rows.subList(1, rows.size()));
        if (column == Heading.NONE || first.chars().noneMatch(Character::isLetter)) {
            return false;
        }
        // Plots and species may have codes such as 001 and 010.
        List<String> names = rows.get(0);
        boolean areCodes = hasSpecies(names)
                || (column < names.size() && HeadingKind.of(names.get(column)).isLabel());
        return !areCodes || file.reading().options().layout() == Layout.HISTORIES;
    }

    private static boolean hasSpecies(List<String> names) {
        return names.stream().anyMatch(name -> HeadingKind.of(name).namesSpecies());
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
        boolean repeats = !areDistinct(kindsOfAnimal(head, history, covariates));
        if (animals == Heading.NONE && !repeats && !numbers.isEmpty()) {
            throw askOfFrequencies(
                    numbers, history == 0 && numbers.size() == heading.names().size() - 1);
        }
        if (repeats
                && !reading.options().has(ReadOption.COUNT_COLUMN)
                && animals == heading.first("n", "number")
                && mayBeTags(head, animals)) {
            throw askOfFrequencies(List.of(heading.names().get(animals)), false);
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

    /** Each row's history with its sex, site or other words that many rows share. A tally lists each kind once. */
    private static List<List<String>> kindsOfAnimal(List<List<String>> rows, int history, List<Integer> covariates) {
        List<Integer> columns = Stream.concat(
                        Stream.of(history), covariates.stream().filter(column -> isFactor(column(rows, column))))
                .toList();
        return rows.stream()
                .map(row -> columns.stream()
                        .filter(column -> column < row.size())
                        .map(row::get)
                        .toList())
                .toList();
    }

    private static boolean isFactor(List<String> cells) {
        return !mayCount(cells) && 2 * Set.copyOf(cells).size() <= cells.size();
    }

    private static boolean mayBeTags(List<List<String>> rows, int column) {
        return column != Heading.NONE && rows.size() > TELLING && areDistinct(column(rows, column));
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

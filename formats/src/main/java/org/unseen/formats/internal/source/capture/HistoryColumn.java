package org.unseen.formats.internal.source.capture;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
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

    private static final List<ReadOption> ON_COLUMNS = List.of(
            ReadOption.COUNT_COLUMN, ReadOption.GROUP_COLUMN, ReadOption.SAMPLE_COLUMN, ReadOption.IGNORE_COLUMNS);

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
        return file.isText()
                && heading.separator() != Separator.SEMICOLON
                && heading.line() == 1
                && heading.first(HISTORIES) == 0
                && heading.names().size() > 1
                && !heading.hasAny(ANIMALS)
                && ON_COLUMNS.stream().noneMatch(file.reading().options()::has)
                && below(heading, file).areCountsByGroup(heading.names().size());
    }

    private static FirstCells below(Heading heading, Document file) {
        return new FirstCells(file.preview().firstRows(heading.line(), heading.separator()));
    }

    /** The name alone is too short to go by: CH is Switzerland too. */
    private static boolean standsAboveHistories(Heading heading, Document file) {
        FirstCells cells = below(heading, file);
        boolean hasRowNames = !cells.rows().isEmpty()
                && cells.rows().get(0).size() == heading.names().size() + 1;
        int column = heading.first(HISTORIES) + (hasRowNames ? 1 : 0);
        // Beside names of species, only histories of one length will do.
        return cells.holdsMostlyHistories(column)
                && (!hasSpecies(heading.names())
                        || cells.column(column).stream()
                                        .map(String::length)
                                        .distinct()
                                        .count()
                                == 1);
    }

    /** Bare histories and their numbers are MARK's. Here a name or a covariate in words stands beside them. */
    private static boolean hasUnnamedHistories(Document file) {
        String first = file.preview().firstUncommentedLine();
        if (first.contains("/*") || first.startsWith("glabel") || file.hasExtension(".inp")) {
            return false;
        }
        // Nearly every file is told apart by its first two rows.
        Iterable<String> top = Iterables.concat(file.preview().firstRows(0, Heading.separatorOf(first), 2));
        if (!Iterables.any(top, cell -> cell.length() >= FirstCells.TELLING && Captures.isHistory(cell))) {
            return false;
        }
        List<List<String>> rows = file.preview().firstRows(0, Heading.separatorOf(first));
        int column = rows.size() < FirstCells.TELLING
                ? Heading.NONE
                : new FirstCells(rows.subList(1, rows.size())).findHistories();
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

    @Override
    protected Contents read(Document file) throws IOException {
        String line = file.preview().firstUncommentedLine();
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
        FirstCells head = new FirstCells(rows.head().stream().map(Row::texts).toList());
        int history = heading.hasAny(HISTORIES) ? heading.first(HISTORIES) : Math.max(head.findHistories(), 0);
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
                .filter(head::mayCount)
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
        boolean repeats = head.repeatsHistory(history, group);
        if (animals == Heading.NONE && !repeats && !numbers.isEmpty()) {
            throw askOfFrequencies(
                    numbers, history == 0 && numbers.size() == heading.names().size() - 1);
        }
        if (repeats
                && !reading.options().has(ReadOption.COUNT_COLUMN)
                && animals == heading.first("n", "number")
                && head.mayBeTags(animals)) {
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

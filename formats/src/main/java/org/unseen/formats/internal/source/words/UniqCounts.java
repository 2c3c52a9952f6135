package org.unseen.formats.internal.source.words;

import com.google.common.collect.Comparators;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.Layout;
import org.unseen.formats.Rows;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.file.BuiltInFormat;
import org.unseen.formats.internal.file.Collector;
import org.unseen.formats.internal.file.Document;
import org.unseen.formats.internal.grid.LineCounter;

/**
 * What {@code sort | uniq -c} writes: a count, aligned to the right, one space, and the line, which may hold spaces or
 * be empty. If the lines were counts themselves, these are frequency counts with the number of species first.
 */
public final class UniqCounts extends BuiltInFormat {
    /** The widths of the count in the GNU and BSD tools. */
    private static final List<Integer> WIDTHS = List.of(7, 4);

    private record Line(int width, String count, String name) {
        /** Null unless the text starts with a number that a space or nothing follows. */
        static @Nullable Line of(String text) {
            int start = 0;
            while (start < text.length() && text.charAt(start) == ' ') {
                start++;
            }
            int end = start;
            while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
                end++;
            }
            return end == start || (end < text.length() && text.charAt(end) != ' ')
                    ? null
                    : new Line(
                            end, text.substring(start, end), text.substring(end).strip());
        }

        double number() {
            return Double.parseDouble(count);
        }

        boolean isPaddedTo(int usual) {
            return width == Math.max(usual, count.length());
        }
    }

    public UniqCounts() {
        super("uniq");
    }

    @Override
    protected boolean yields() {
        return true;
    }

    @Override
    protected boolean recognises(Document file) {
        List<Line> lines = firstLines(file);
        ReadOptions options = file.reading().options();
        if (lines.size() < 2
                || lines.stream().filter(line -> line.name().isEmpty()).count() > lines.size() / 2
                || options.has(ReadOption.SPECIES_COLUMN)
                || options.has(ReadOption.COUNT_COLUMN)
                || options.has(ReadOption.IGNORE_COLUMNS)) {
            return false;
        }
        boolean padded = file.firstLines().stream().anyMatch(line -> line.startsWith(" "))
                && WIDTHS.stream().anyMatch(width -> lines.stream().allMatch(line -> line.isPaddedTo(width)));
        if (areNumbers(lines)) {
            // Ordinary frequency counts may be padded too, but there the first column rises and never repeats.
            return padded && !rise(lines) && options.layout() != Layout.COUNTS;
        }
        return (options.layout() == null || options.layout() == Layout.TABLE) && areCountedNames(lines, padded);
    }

    /** Row numbers before the names, further columns after them, or names that repeat make an ordinary table. */
    private static boolean areCountedNames(List<Line> lines, boolean padded) {
        List<String> names = lines.stream().map(Line::name).toList();
        boolean isTable =
                areRowNumbers(lines) || names.stream().anyMatch(name -> name.contains("\t") || name.contains("  "));
        if (names.stream().allMatch(name -> name.matches(".*[\\s,;][\\d.]+"))) {
            return !isTable && padded && lines.stream().allMatch(line -> line.isPaddedTo(WIDTHS.get(0)));
        }
        return padded
                || (!isTable
                        && Set.copyOf(names).size() == names.size()
                        && names.stream().noneMatch(name -> name.matches("[-\\d.,;].*|NA\\b.*")));
    }

    private static boolean areRowNumbers(List<Line> lines) {
        double first = lines.get(0).number();
        return rise(lines)
                && lines.get(lines.size() - 1).number() == first + lines.size() - 1
                && (first == 1 || lines.size() > 3);
    }

    /** Empty unless all of them start with a count. */
    private static List<Line> firstLines(Document file) {
        List<Line> lines = new ArrayList<>();
        for (String text : file.firstLines()) {
            Line line = Line.of(text);
            if (line != null) {
                lines.add(line);
            } else if (!text.isBlank()) {
                return List.of();
            }
        }
        return lines;
    }

    private static boolean areNumbers(List<Line> lines) {
        return lines.stream().allMatch(line -> line.name().matches("\\d*"));
    }

    private static boolean rise(List<Line> lines) {
        return Comparators.isInStrictOrder(lines, Comparator.comparingDouble(Line::number));
    }

    @Override
    protected Contents read(Document file) throws IOException {
        ReadContext reading = file.reading();
        Layout layout = reading.options().layout();
        if (layout == null && areNumbers(firstLines(file)) && !reading.options().has(ReadOption.ROWS)) {
            throw new Refusal(
                            "the lines that uniq -c counted are numbers, which may be counts of individuals or names of"
                                    + " species. Give --layout frequencies or --layout table.")
                    .withAnswers(List.of(
                            ReadOptions.of(ReadOption.LAYOUT, Layout.FREQUENCIES),
                            ReadOptions.of(ReadOption.LAYOUT, Layout.TABLE)));
        }
        reading.honourTable(Rows.SPECIES);
        reading.honourLayout(Layout.FREQUENCIES);
        reading.describe(
                layout == Layout.FREQUENCIES
                        ? "frequency counts from uniq -c, the number of species first"
                        : "the output of uniq -c");
        Collector samples = new Collector(file);
        LineCounter blanks = new LineCounter();
        for (String text = file.nextLine(); text != null; text = file.nextLine()) {
            Line line = Line.of(text);
            if (line == null) {
                if (!text.isBlank()) {
                    throw file.refusal(
                            "the line does not start with a count, as those of uniq -c do. Correct or delete it.");
                }
            } else if (line.name().isEmpty()) {
                blanks.add(file.line());
            } else if (layout == Layout.FREQUENCIES) {
                samples.addFrequency("", file.count(line.name()), file.count(line.count()));
            } else {
                samples.add(line.name(), file.count(line.count()));
            }
        }
        blanks.report(reading, "Skipped ", "count", " of empty lines");
        return samples.contents();
    }
}

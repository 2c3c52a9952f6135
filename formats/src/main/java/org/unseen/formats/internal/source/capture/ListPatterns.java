package org.unseen.formats.internal.source.capture;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Comparators;
import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.Layout;
import org.unseen.formats.Rows;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.file.BuiltInFormat;
import org.unseen.formats.internal.file.Document;
import org.unseen.formats.internal.file.Heading;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.grid.Separator;
import org.unseen.formats.internal.source.CellTests;
import org.unseen.formats.internal.source.DataRows;
import org.unseen.formats.internal.vocabulary.HeadingKind;

/**
 * Patterns of presence on several lists, each with how many share it: Rcapture's {@code dfreq} layout.
 *
 * <pre>
 * c1,c2,c3,freq
 * 0,1,1,11
 * 1,0,0,66
 * </pre>
 */
public final class ListPatterns extends BuiltInFormat {
    private static final List<String> FREQUENCIES =
            List.of("freq", "frequency", "count", "counts", "n", "nb", "number", "cases");

    private static final Set<String> BITS = Set.of("0", "1", "0.0", "1.0");

    /**
     * What the first rows show.
     *
     * @param line the first of the patterns
     * @param lists the columns of 0 and 1
     * @param sure whether the frequency's name or the patterns rule out a table whose last sample is merely the largest
     */
    private record Shape(Separator separator, int line, int width, List<Integer> lists, int frequency, boolean sure) {}

    public ListPatterns() {
        super("list-patterns");
    }

    @Override
    protected boolean yields() {
        return true;
    }

    @Override
    protected boolean recognises(Document file) {
        return fits(file);
    }

    static boolean fits(Document file) {
        Layout layout = file.reading().options().layout();
        return (layout == null || layout == Layout.HISTORIES)
                && file.reading().options().rows() != Rows.SAMPLES
                && shape(file) != null;
    }

    private static @Nullable Shape shape(Document file) {
        Shape bare = ofNumbers(file);
        return bare != null || file.preview().headings().isEmpty()
                ? bare
                : amongWords(file.preview().headings().get(0), file);
    }

    /** Beside labels or notes, it takes a named frequency and every pattern, once, to rule out a table of species. */
    private static @Nullable Shape amongWords(Heading heading, Document file) {
        int frequency = heading.first(FREQUENCIES.toArray(String[]::new));
        int width = heading.names().size();
        if (frequency == Heading.NONE || width < 5) {
            return null;
        }
        List<List<String>> rows = file.preview().firstRows(heading.line(), heading.separator());
        rows.removeIf(row -> row.size() <= frequency);
        List<Integer> lists = IntStream.range(0, width)
                .filter(column -> column != frequency
                        && rows.stream().allMatch(row -> column < row.size() && isBit(row.get(column))))
                .boxed()
                .toList();
        return isComplete(rows, lists) && !holdsTotals(rows, lists, frequency)
                ? new Shape(heading.separator(), (int) heading.line() + 1, width, lists, frequency, true)
                : null;
    }

    private static @Nullable Shape ofNumbers(Document file) {
        int line = file.preview().firstNumericLine();
        String text = line == 0 ? "" : file.firstLines().get(line - 1);
        Separator separator = Heading.separatorOf(text);
        // Nearly every file is told apart by its first row of numbers.
        if (!isPattern(Heading.splitRoughly(text, separator))) {
            return null;
        }
        List<List<String>> rows = file.preview().firstRows(line - 1, separator);
        List<List<String>> all = file.preview().firstRows(0, separator);
        int width = rows.get(0).size();
        List<String> above = all.size() > rows.size() ? all.get(all.size() - rows.size() - 1) : List.of();
        List<String> header = new ArrayList<>(above.size() > 1 ? above : List.of());
        if (header.size() == width - 1) {
            header.add(0, "");
        }
        if (rows.size() < 2
                || (!header.isEmpty() && header.size() != width)
                || !rows.stream().allMatch(row -> row.size() == width && isPattern(row))) {
            return null;
        }
        int first = !header.isEmpty() && (header.get(0).isEmpty() || isNumberedTally(header, rows)) ? 1 : 0;
        int[] large = IntStream.range(first, width)
                .filter(column -> rows.stream().anyMatch(row -> !isBit(row.get(column))))
                .toArray();
        if (large.length != 1 || width - first < 3) {
            return null;
        }
        int frequency = large[0];
        List<Integer> lists = IntStream.range(first, width)
                .filter(column -> column != frequency)
                .boxed()
                .toList();
        String name = header.isEmpty() ? "" : header.get(frequency);
        boolean named = FREQUENCIES.contains(Heading.key(name))
                || name.equalsIgnoreCase(file.reading().options().name(ReadOption.COUNT_COLUMN));
        boolean distinct = areDistinct(rows, lists);
        boolean complete = isComplete(rows, lists);
        // Row numbers beside 0 and 1 are an ordinary table of detections.
        if (!named && !(distinct && frequency == width - 1) && !(complete && frequency == first)) {
            return null;
        }
        // "frequency,A,B" above "1,1,0" and "2,0,1" are frequency counts.
        if ((frequency == first && rises(rows, first)) || holdsTotals(rows, lists, frequency)) {
            return null;
        }
        // A tally lists each pattern once, so with --count-column the 0 and 1 are traits of the species.
        ReadOptions options = file.reading().options();
        if (!distinct && options.has(ReadOption.COUNT_COLUMN) && !options.has(ReadOption.LAYOUT)) {
            return null;
        }
        return new Shape(separator, line, width, lists, frequency, (named && distinct) || complete);
    }

    private static boolean areDistinct(List<List<String>> rows, List<Integer> lists) {
        return rows.stream().map(row -> pattern(row::get, lists)).distinct().count() == rows.size();
    }

    private static boolean isComplete(List<List<String>> rows, List<Integer> lists) {
        return lists.size() > 2 && rows.size() >= Math.pow(2, lists.size()) - 1 && areDistinct(rows, lists);
    }

    private static boolean isNumberedTally(List<String> header, List<List<String>> rows) {
        return HeadingKind.of(header.get(0)) == HeadingKind.ROW_NUMBER
                && rises(rows, 0)
                && header.stream().map(Heading::key).anyMatch(FREQUENCIES::contains);
    }

    /** Whether the column only adds up each row's detections. */
    private static boolean holdsTotals(List<List<String>> rows, List<Integer> lists, int column) {
        return rows.size() > 3
                && rows.stream()
                        .allMatch(row -> row.get(column)
                                .equals(String.valueOf(pattern(row::get, lists)
                                        .replace("0", "")
                                        .length())));
    }

    private static boolean rises(List<List<String>> rows, int column) {
        return Comparators.isInStrictOrder(
                rows, Comparator.comparing(row -> requireNonNullElse(Doubles.tryParse(row.get(column)), 0.0)));
    }

    /** Numbers, of which all but a frequency and a row number are 0 or 1. */
    private static boolean isPattern(List<String> cells) {
        int others = 0;
        for (String cell : cells) {
            if (!isBit(cell)
                    && !cell.isEmpty()
                    && (++others > 2 || !(CellTests.isGap(cell) || Character.isDigit(cell.charAt(0))))) {
                return false;
            }
        }
        return cells.size() > 2;
    }

    private static boolean isBit(String cell) {
        return BITS.contains(cell);
    }

    private static String pattern(IntFunction<String> cells, List<Integer> lists) {
        return lists.stream()
                .map(column -> cells.apply(column).replace(".0", ""))
                .collect(Collectors.joining());
    }

    @Override
    protected Contents read(Document file) throws IOException {
        ReadContext reading = file.reading();
        ReadOptions options = reading.options();
        Shape shape = shape(file);
        if (shape == null) {
            throw new Refusal("its rows are not a 0 or 1 for each list, and a frequency. Leave out --input-format.");
        }
        if (!shape.sure() && !options.has(ReadOption.LAYOUT) && !options.has(ReadOption.INPUT_FORMAT)) {
            throw new Refusal(
                            "its last column may say how many share each pattern of 0 and 1, or be one more sample. Give"
                                    + " --layout histories or --layout table.")
                    .withAnswers(List.of(
                            ReadOptions.of(ReadOption.LAYOUT, Layout.HISTORIES),
                            ReadOptions.of(ReadOption.LAYOUT, Layout.TABLE)));
        }
        reading.honour(ReadOption.LAYOUT, ReadOption.ROWS, ReadOption.COUNT_COLUMN);
        reading.describe("patterns over lists, with their frequencies in column " + (shape.frequency() + 1));
        Grid grid = file.grid(shape.separator(), true, row -> row.line() < shape.line());
        DataRows rows = new DataRows(
                grid, new Heading(0, shape.separator(), true, Collections.nCopies(shape.width(), "")), file);
        Captures captures = new Captures(reading);
        rows.forEach(row -> captures.add(
                reading.defaultSampleName(),
                pattern(row::text, shape.lists()),
                rows.wholeCount(row, shape.frequency()),
                row.line()));
        return captures.finish();
    }
}

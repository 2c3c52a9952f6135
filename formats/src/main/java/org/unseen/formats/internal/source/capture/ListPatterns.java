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
     * @param first the first column that is not R's row numbers
     * @param frequency the one column that holds more than 0 and 1
     * @param sure whether its name or the patterns rule out a table whose last sample is merely the largest
     */
    private record Shape(Separator separator, int line, int width, int first, int frequency, boolean sure) {}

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
        int line = file.firstNumericLine();
        String text = line == 0 ? "" : file.firstLines().get(line - 1);
        Separator separator = Heading.separatorOf(text);
        // Nearly every file is told apart by its first row of numbers.
        if (!isPattern(Heading.splitRoughly(text, separator))) {
            return null;
        }
        List<List<String>> rows = file.firstRows(line - 1, separator);
        List<List<String>> all = file.firstRows(0, separator);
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
        int first = !header.isEmpty() && header.get(0).isEmpty() ? 1 : 0;
        int[] large = IntStream.range(first, width)
                .filter(column -> rows.stream().anyMatch(row -> !isBit(row.get(column))))
                .toArray();
        if (large.length != 1 || width - first < 3) {
            return null;
        }
        int frequency = large[0];
        Set<String> patterns =
                rows.stream().map(row -> pattern(row, first, frequency)).collect(Collectors.toSet());
        String name = header.isEmpty() ? "" : header.get(frequency);
        boolean named = FREQUENCIES.contains(Heading.key(name))
                || name.equalsIgnoreCase(file.reading().options().name(ReadOption.COUNT_COLUMN));
        // Row numbers beside 0 and 1 are an ordinary table of detections.
        if (!named && (frequency != width - 1 || patterns.size() < rows.size())) {
            return null;
        }
        // "frequency,A,B" above "1,1,0" and "2,0,1" are frequency counts.
        if (frequency == first && rises(rows, first)) {
            return null;
        }
        int lists = width - first - 1;
        boolean complete = lists > 2 && patterns.size() >= Math.pow(2, lists) - 1;
        return new Shape(separator, line, width, first, frequency, named || complete);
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

    private static String pattern(List<String> cells, int first, int frequency) {
        return IntStream.range(first, cells.size())
                .filter(column -> column != frequency)
                .mapToObj(column -> cells.get(column).replace(".0", ""))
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
                pattern(
                        IntStream.range(0, shape.width()).mapToObj(row::text).toList(),
                        shape.first(),
                        shape.frequency()),
                rows.wholeCount(row, shape.frequency()),
                row.line()));
        return captures.finish();
    }
}

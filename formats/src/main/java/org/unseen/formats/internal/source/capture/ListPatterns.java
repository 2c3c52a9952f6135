package org.unseen.formats.internal.source.capture;

import com.google.common.primitives.Longs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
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
import org.unseen.formats.internal.source.Cells;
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

    /**
     * What the first rows show.
     *
     * @param first the first column that is not R's row numbers
     * @param frequency the one column that holds more than 0 and 1
     * @param sure whether its name or the patterns rule out a table whose last sample is merely the largest
     */
    private record Shape(Separator separator, boolean hasHeader, int width, int first, int frequency, boolean sure) {}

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
        Separator separator = Heading.separatorOf(file.firstUncommentedLine());
        List<List<String>> rows = new ArrayList<>();
        for (String line : file.firstLines()) {
            if (!line.isBlank() && !line.startsWith("#")) {
                List<String> cells = Heading.splitRoughly(line, separator);
                // Nearly every file is told apart by its second row.
                if (!rows.isEmpty() && !isPattern(cells)) {
                    return null;
                }
                rows.add(cells);
            }
        }
        if (rows.size() < 3) {
            return null;
        }
        int width = rows.get(1).size();
        List<String> header = new ArrayList<>(isPattern(rows.get(0)) ? List.of() : rows.remove(0));
        if (header.size() == width - 1) {
            header.add(0, "");
        }
        if ((!header.isEmpty() && header.size() != width) || rows.stream().anyMatch(row -> row.size() != width)) {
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
        if (!named && (frequency != width - 1 || patterns.size() < rows.size())) {
            return null;
        }
        int lists = width - first - 1;
        boolean complete = lists > 2 && patterns.size() >= Math.pow(2, lists) - 1;
        return new Shape(separator, !header.isEmpty(), width, first, frequency, named || complete);
    }

    /** Numbers, of which all but a frequency and a row number are 0 or 1. */
    private static boolean isPattern(List<String> cells) {
        int others = 0;
        for (String cell : cells) {
            if (!isBit(cell) && (++others > 2 || !(Cells.isGap(cell) || Longs.tryParse(cell) != null))) {
                return false;
            }
        }
        return cells.size() > 2;
    }

    private static boolean isBit(String cell) {
        return cell.equals("0") || cell.equals("1");
    }

    private static String pattern(List<String> cells, int first, int frequency) {
        return String.join("", cells.subList(first, frequency))
                + String.join("", cells.subList(frequency + 1, cells.size()));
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
        Grid grid = file.grid(shape.separator(), true, row -> row.startsWith('#'));
        grid.skip(shape.hasHeader() ? 1 : 0);
        Heading heading = new Heading(0, shape.separator(), true, Collections.nCopies(shape.width(), ""));
        DataRows rows = new DataRows(grid, heading, file);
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

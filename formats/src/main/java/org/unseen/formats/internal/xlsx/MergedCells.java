package org.unseen.formats.internal.xlsx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unseen.formats.internal.Limits;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.grid.Row;

/**
 * The merged ranges of a sheet, applied to its rows in order. Text that spans rows stands in each of them. A number
 * stands once, since it may be a count.
 */
final class MergedCells {
    private static final int CHUNK_BYTES = 1 << 16;
    private static final int LONGEST_TAG = 200;
    private static final Pattern RANGE = Pattern.compile(
            "<(?:\\w{1,20}:)?mergeCell\\s+ref=[\"']([A-Z]{1,3})(\\d{1,8}):([A-Z]{1,3})(\\d{1,8})[\"']\\s*/?>");

    static final class Range {
        final int top;
        final int bottom;
        final int left;
        final int right;
        String text = "";

        Range(Matcher tag) {
            left = columnOf(tag.group(1));
            top = Integer.parseInt(tag.group(2));
            right = Math.max(left, columnOf(tag.group(3)));
            bottom = Integer.parseInt(tag.group(4));
        }
    }

    private final Deque<Range> ahead;
    private final List<Range> current = new ArrayList<>();

    MergedCells(List<Range> ranges) {
        this.ahead = new ArrayDeque<>(ranges.stream()
                .sorted(Comparator.comparingInt(range -> range.top))
                .toList());
    }

    /** Searches a sheet's bytes, which is several times as fast as parsing them. Text never holds a "<". */
    static MergedCells find(InputStream sheet) throws IOException {
        List<Range> ranges = new ArrayList<>();
        String rest = "";
        for (byte[] chunk = sheet.readNBytes(CHUNK_BYTES); chunk.length > 0; chunk = sheet.readNBytes(CHUNK_BYTES)) {
            String text = rest + new String(chunk, ISO_8859_1);
            if (text.contains("mergeCell")) {
                for (Matcher tag = RANGE.matcher(text); tag.find(); ) {
                    ranges.add(new Range(tag));
                }
            }
            rest = text.substring(Math.max(text.lastIndexOf('>') + 1, text.length() - LONGEST_TAG));
        }
        return new MergedCells(ranges);
    }

    /** The column, from 0, of a reference such as "AB12". */
    static int columnOf(String reference) {
        int column = 0;
        for (int at = 0; at < reference.length() && reference.charAt(at) >= 'A' && column <= Limits.COLUMNS; at++) {
            column = 26 * column + (Character.toUpperCase(reference.charAt(at)) - 'A' + 1);
        }
        if (column < 1 || column > Limits.COLUMNS) {
            throw Refusal.damaged(Spreadsheet.WHAT, null);
        }
        return column - 1;
    }

    static void put(List<String> cells, int column, String text) {
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, text);
    }

    /** Fills a row with its cells, and returns how many cells that took, gaps included. */
    long set(Row row, int line, List<String> cells) {
        while (!ahead.isEmpty() && ahead.getFirst().top <= line) {
            current.add(ahead.removeFirst());
        }
        if (current.isEmpty()) {
            row.set(line, cells);
            return cells.size();
        }
        current.removeIf(range -> range.bottom < line);
        BitSet withLeft = new BitSet();
        BitSet withAbove = new BitSet();
        long work = 0;
        for (Range range : current) {
            String own = range.left < cells.size() ? cells.get(range.left) : "";
            if (range.top == line) {
                range.text = Doubles.tryParse(own) == null ? own : "";
            } else {
                withAbove.set(range.left, range.right + 1);
                if (own.isEmpty() && !range.text.isEmpty() && !cells.isEmpty()) {
                    put(cells, range.left, range.text);
                }
            }
            withLeft.set(range.left + 1, range.right + 1);
            work += 1 + (range.right - range.left) / Long.SIZE;
        }
        row.set(line, cells);
        row.markMerged(withLeft, withAbove);
        return work + cells.size();
    }
}

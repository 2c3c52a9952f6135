package org.unseen.formats.internal.grid;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.internal.Limits;
import org.unseen.formats.internal.Refusal;

/**
 * A row of cells, as slices of bytes, so that a count or a known name is read without making a string. A source fills
 * the same row again and again. Cells past the last are blank.
 */
public final class Row {
    /** What {@link #plainCount} returns for any other cell. */
    public static final long NOT_PLAIN = -1;

    /** Any number of this many digits is below 2<sup>53</sup>. */
    private static final int SAFE_DIGITS = 15;

    private final CellDecoder decoder;
    private byte[] bytes = {};
    private int[] bounds = new int[32];
    private int firstBound;
    private int size;
    private long line;
    private boolean cutOff;
    private @Nullable BitSet mergedWithLeft;
    private @Nullable BitSet mergedWithAbove;

    Row(CellDecoder decoder) {
        this.decoder = decoder;
    }

    /** Empties the row, for cells that will be slices of {@code source}. */
    void reset(byte[] source, long newLine) {
        bytes = source;
        line = newLine;
        size = 0;
        cutOff = false;
    }

    /** Makes this a window on some of the bounds of a {@link Block}. From then on it serves for nothing else. */
    void view(byte[] source, int[] allBounds, int first, int cells, long newLine) {
        reset(source, newLine);
        bounds = allBounds;
        firstBound = first;
        size = cells;
    }

    void add(int start, int end) {
        if (2 * size == bounds.length) {
            grow();
        }
        bounds[2 * size] = start;
        bounds[2 * size + 1] = end;
        size++;
    }

    private void grow() {
        if (size >= Limits.COLUMNS) {
            throw new Refusal(
                    place(), "the row has more than " + Limits.COLUMNS + " cells. Turn the table, or give records.");
        }
        bounds = Arrays.copyOf(bounds, 2 * Math.min(2 * size, Limits.COLUMNS));
    }

    /** Replaces the cells by these. */
    public void set(long newLine, List<String> cells) {
        reset(bytes, newLine);
        mergedWithLeft = null;
        mergedWithAbove = null;
        int length = 0;
        for (String cell : cells) {
            int start = length;
            if (!cell.isEmpty()) {
                byte[] encoded = cell.getBytes(UTF_8);
                length += encoded.length;
                if (length > Limits.LINE_BYTES) {
                    throw tooLong();
                }
                bytes = length > bytes.length ? Arrays.copyOf(bytes, 2 * length) : bytes;
                System.arraycopy(encoded, 0, bytes, start, encoded.length);
            }
            add(start, length);
        }
    }

    /** Notes which of the cells that were just set belong to a worksheet's merged ranges. */
    public void markMerged(BitSet withLeft, BitSet withAbove) {
        mergedWithLeft = withLeft;
        mergedWithAbove = withAbove;
    }

    /** Whether a cell is one with that before it, which holds the text. */
    public boolean isMergedWithLeft(int cell) {
        return mergedWithLeft != null && mergedWithLeft.get(cell);
    }

    /** Whether a cell is one with that above it. It repeats that cell's text, but not its number. */
    public boolean isMergedWithAbove(int cell) {
        return mergedWithAbove != null && mergedWithAbove.get(cell);
    }

    Refusal tooLong() {
        return new Refusal(
                place(),
                "the line is longer than " + Limits.inMebibytes(Limits.LINE_BYTES)
                        + ". Check that the file is a table, and that its quotation marks are paired.");
    }

    /** Turns each doubled quotation mark of some cells into one. It does so in a copy, since a text may be split twice. */
    void unescape(BitSet cells) {
        int first = start(0);
        bytes = Arrays.copyOfRange(bytes, first, end(size - 1));
        for (int bound = 0; bound < 2 * size; bound++) {
            bounds[bound] -= first;
        }
        for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
            int to = start(cell);
            for (int from = to; from < end(cell); from += bytes[to++] == '"' ? 2 : 1) {
                bytes[to] = bytes[from];
            }
            bounds[2 * cell + 1] = to;
        }
    }

    void placeAt(long newLine) {
        line = newLine;
    }

    public boolean isEmpty() {
        return isBlank(0) && extent() == 0;
    }

    void markCutOff() {
        cutOff = true;
    }

    /** A copy that outlives the next row. */
    public Row copy() {
        Row copy = new Row(decoder);
        int first = size == 0 ? 0 : start(0);
        copy.reset(Arrays.copyOfRange(bytes, first, size == 0 ? 0 : end(size - 1)), line);
        for (int cell = 0; cell < size; cell++) {
            copy.add(start(cell) - first, end(cell) - first);
        }
        copy.cutOff = cutOff;
        copy.mergedWithLeft = mergedWithLeft;
        copy.mergedWithAbove = mergedWithAbove;
        return copy;
    }

    /** Roughly the bytes of memory that a copy holds. */
    long footprint() {
        return bytes.length + (long) Integer.BYTES * bounds.length;
    }

    byte[] bytes() {
        return bytes;
    }

    int start(int cell) {
        return cell < size ? bounds[firstBound + 2 * cell] : 0;
    }

    int end(int cell) {
        return cell < size ? bounds[firstBound + 2 * cell + 1] : 0;
    }

    public int size() {
        return size;
    }

    /** The number of the line, or of the worksheet's row, on which this row starts. */
    public long line() {
        return line;
    }

    public String place() {
        return "line " + line;
    }

    /** Whether the file ends in this row, with no line end. */
    public boolean isCutOff() {
        return cutOff;
    }

    /** The number of cells up to the last that is not blank. */
    public int extent() {
        int extent = size;
        while (extent > 0 && isBlank(extent - 1)) {
            extent--;
        }
        return extent;
    }

    /** The number of cells that are not blank. */
    public int filled() {
        int filled = 0;
        for (int cell = 0; cell < size; cell++) {
            filled += isBlank(cell) ? 0 : 1;
        }
        return filled;
    }

    public boolean isBlank(int cell) {
        int start = start(cell);
        return start == end(cell) || (bytes[start] <= ' ' && text(cell).isEmpty());
    }

    public boolean startsWith(char letter) {
        return start(0) < end(0) && bytes[start(0)] == letter;
    }

    public boolean contains(byte letter) {
        for (int at = start(0); size > 0 && at < end(size - 1); at++) {
            if (bytes[at] == letter) {
                return true;
            }
        }
        return false;
    }

    /** A cell without its padding. */
    public String text(int cell) {
        if (end(cell) - start(cell) > Limits.CELL_BYTES) {
            throw new Refusal(
                    place(),
                    "a cell is longer than " + Limits.inMebibytes(Limits.CELL_BYTES)
                            + ". Check that the file is a table, and that its quotation marks are paired.");
        }
        return decoder.decode(bytes, start(cell), end(cell));
    }

    /** The cells up to the last that is not blank. */
    public List<String> texts() {
        List<String> texts = new ArrayList<>();
        for (int cell = 0, extent = extent(); cell < extent; cell++) {
            texts.add(text(cell));
        }
        return texts;
    }

    /** Whether a cell is a single 0, as most of a large table's are. */
    public boolean isZero(int cell) {
        int start = start(cell);
        return end(cell) - start == 1 && bytes[start] == '0';
    }

    /** The value of a cell such as {@code 12} or {@code 12.0}, 0 for an empty one, or else {@link #NOT_PLAIN}. */
    public long plainCount(int cell) {
        return plainCount(bytes, start(cell), end(cell));
    }

    static long plainCount(byte[] bytes, int start, int stop) {
        boolean hasPointZero = stop - start > 2 && bytes[stop - 2] == '.' && bytes[stop - 1] == '0';
        int end = hasPointZero ? stop - 2 : stop;
        if (end - start > SAFE_DIGITS) {
            return NOT_PLAIN;
        }
        long count = 0;
        for (int at = start; at < end; at++) {
            int digit = bytes[at] - '0';
            if (digit < 0 || digit > 9) {
                return NOT_PLAIN;
            }
            count = 10 * count + digit;
        }
        return count;
    }
}

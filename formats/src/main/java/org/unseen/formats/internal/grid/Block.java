package org.unseen.formats.internal.grid;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.unseen.formats.internal.Refusal;

/**
 * Some lines of a long text, cut into cells all at once, so that a column can be run through in one tight loop.
 *
 * <p>Nearly every row is <em>regular</em>: it has the expected number of cells, is no comment, and has quotation marks
 * only around simple cells. Those are found here, 64 bytes at a time. Any other row is left to the {@link Splitter}.
 */
public final class Block {
    private static final int IRREGULAR = -1;

    private final int width;
    private final byte separator;
    private final boolean quoting;
    private final byte[] bytes;
    private final Row view;
    private final Row scratch;

    /** Where each cell of the regular rows starts and ends. */
    private int[] bounds = new int[1 << 12];

    /** For each row, where its bounds begin, or {@link #IRREGULAR}. */
    private int[] firstBounds = new int[1 << 8];

    /** For each row, its line within the block. */
    private int[] lines = new int[firstBounds.length];

    private final Map<Integer, Row> irregular = new HashMap<>();
    private int rows;
    private int usedBounds;
    private long firstLine;

    /** The separators, quotation marks and control characters still to come in the 64 bytes from {@link #chunk}. */
    private long marks;

    private int chunk;

    Block(int capacity, int width, Splitter dialect, CellDecoder decoder) {
        this.width = width;
        this.separator = dialect.separator();
        this.quoting = dialect.isQuoting();
        this.bytes = new byte[capacity + EightBytes.CHUNK];
        this.view = new Row(decoder);
        this.scratch = new Row(decoder);
    }

    /** Cuts the bytes that a splitter is {@linkplain Splitter#over over}, and moves it past all the rows that could be cut. */
    void cut(Splitter splitter, int length) {
        rows = 0;
        usedBounds = 0;
        irregular.clear();
        try {
            while (splitter.position() < length) {
                cutRegularRows(splitter, length);
                if (splitter.nextInBuffer(scratch) && !scratch.isEmpty()) {
                    irregular.put(rows, scratch.copy());
                    addRow(IRREGULAR, (int) scratch.line());
                }
            }
        } catch (Refusal cannotSplit) {
            // The splitter stays at the start of that row, which tells the caller.
        }
    }

    private void cutRegularRows(Splitter splitter, int length) {
        int start = splitter.position();
        int line = (int) splitter.line();
        chunk = start & -EightBytes.CHUNK;
        marks = EightBytes.marks(bytes, chunk, separator) & (-1L << start);
        for (int next; start < length && (next = cutRow(start, line)) != IRREGULAR; line++) {
            start = next;
        }
        splitter.skipTo(start, line);
    }

    /** Adds a regular row, and returns where the next one starts. */
    private int cutRow(int rowStart, int line) {
        int bound = usedBounds;
        int end = bound + 2 * width;
        if (end > bounds.length) {
            bounds = Arrays.copyOf(bounds, 4 * end);
        }
        int at = rowStart - 1;
        do {
            int start = at + 1;
            at = nextMark();
            while (bytes[start] == ' ') {
                start++;
            }
            int stop = at;
            if (bytes[at] == '"') {
                stop = at == start++ && quoting ? nextMark() : IRREGULAR;
                if (stop == IRREGULAR || bytes[stop] != '"' || (at = nextMark()) != stop + 1) {
                    return IRREGULAR;
                }
            }
            bounds[bound++] = start;
            bounds[bound++] = stop;
        } while (bytes[at] == separator && bound < end);
        if (bytes[at] == '\r' && bytes[at + 1] == '\n') {
            at = nextMark();
        }
        if (bound < end || bytes[at] != '\n' || bytes[bounds[usedBounds]] == '#') {
            return IRREGULAR;
        }
        addRow(usedBounds, line);
        usedBounds = end;
        return at + 1;
    }

    /** A block ends with a line feed, so there always is one. */
    private int nextMark() {
        while (marks == 0) {
            chunk += EightBytes.CHUNK;
            marks = EightBytes.marks(bytes, chunk, separator);
        }
        int at = chunk + Long.numberOfTrailingZeros(marks);
        marks &= marks - 1;
        return at;
    }

    private void addRow(int firstBound, int line) {
        if (rows == lines.length) {
            lines = Arrays.copyOf(lines, 4 * rows);
            firstBounds = Arrays.copyOf(firstBounds, 4 * rows);
        }
        lines[rows] = line;
        firstBounds[rows++] = firstBound;
    }

    void placeAt(long lineOfFirst) {
        firstLine = lineOfFirst;
    }

    public int rows() {
        return rows;
    }

    public boolean isRegular(int row) {
        return firstBounds[row] != IRREGULAR;
    }

    /** A row's line in the file, which is known once the block is being committed. */
    public long line(int row) {
        return firstLine + lines[row];
    }

    /** Any row, valid until the next call. A regular one may be empty. */
    public Row row(int row) {
        if (!isRegular(row)) {
            Row kept = requireNonNull(irregular.get(row));
            kept.placeAt(line(row));
            return kept;
        }
        view.view(bytes, bounds, firstBounds[row], width, line(row));
        return view;
    }

    /** With room to read a {@linkplain EightBytes#CHUNK chunk} from any place in the text. */
    byte[] bytes() {
        return bytes;
    }

    int start(int regularRow, int cell) {
        return bounds[firstBounds[regularRow] + 2 * cell];
    }

    int end(int regularRow, int cell) {
        return bounds[firstBounds[regularRow] + 2 * cell + 1];
    }

    /** A cell of a regular row as a plain count that fits an int, or else {@link Row#NOT_PLAIN}, as an empty one is. */
    public int smallCount(int regularRow, int cell) {
        int start = start(regularRow, cell);
        int end = end(regularRow, cell);
        int digit = bytes[start] - '0';
        if (end - start == 1 && digit >= 0 && digit <= 9) {
            return digit;
        }
        long count = start == end ? Row.NOT_PLAIN : Row.plainCount(bytes, start, end);
        return (int) (count > Integer.MAX_VALUE ? Row.NOT_PLAIN : count);
    }
}

package org.unseen.formats.internal.grid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.internal.Limits;
import org.unseen.formats.internal.Markup;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;

/** The rows of a file that are not empty, read once. The first few can be looked at beforehand, to tell the layout. */
public final class Grid {
    private static final int HEAD_ROWS = 1000;

    /** Of a wide table fewer rows are kept, but this many at least. */
    private static final int FEWEST_HEAD_ROWS = 8;

    private static final int HEAD_CELLS = 20_000;

    private final RowSource source;
    private final @Nullable Separator separator;
    private final CellDecoder decoder = new CellDecoder();
    private final Row current = new Row(decoder);
    private final List<Row> head = new ArrayList<>();
    private int consumed;
    private boolean ended;

    private Grid(RowSource source, @Nullable Separator separator) {
        this.source = source;
        this.separator = separator;
    }

    public static Grid ofText(RowSource lines, Separator separator) throws IOException {
        return new Grid(lines, separator).withHead();
    }

    public static Grid ofWorksheet(RowSource rows) throws IOException {
        return new Grid(rows, null).withHead();
    }

    /** The head of a source that may be cut off or wrongly split: the rows before any that it refuses. */
    public static List<Row> preview(RowSource source) throws IOException {
        Grid grid = new Grid(source, null);
        try {
            return grid.withHead().head();
        } catch (Refusal refusal) {
            return grid.head();
        }
    }

    private Grid withHead() throws IOException {
        long cells = 0;
        long bytes = 0;
        while (head.size() < HEAD_ROWS
                && (cells < HEAD_CELLS || head.size() < FEWEST_HEAD_ROWS)
                && (bytes < Limits.LINE_BYTES || head.size() < 2)
                && advance()) {
            Row row = current.copy();
            head.add(row);
            cells += row.extent();
            bytes += row.footprint();
        }
        return this;
    }

    /** The first rows that have been neither skipped nor read. */
    public List<Row> head() {
        return List.copyOf(head.subList(consumed, head.size()));
    }

    /** The first cells of the first rows, by their lines, cut short and padded to one width. */
    public Map<Long, List<String>> corner() {
        List<Row> rows = head.subList(0, Math.min(head.size(), Markup.CORNER_ROWS));
        int width = 0;
        for (Row row : rows) {
            width = Math.max(width, Math.min(row.extent(), Markup.CORNER_COLUMNS));
        }
        Map<Long, List<String>> corner = new HashMap<>();
        for (Row row : rows) {
            String[] cells = new String[width];
            for (int cell = 0; cell < width; cell++) {
                cells[cell] =
                        row.end(cell) - row.start(cell) > Limits.CELL_BYTES ? "..." : Wording.shorten(row.text(cell));
            }
            corner.put(row.line(), List.of(cells));
        }
        return corner;
    }

    /** Whether the file is known to end within its head. */
    public boolean isAllInHead() {
        return ended;
    }

    /** Passes over rows of the head. */
    public void skip(int rows) {
        consumed += rows;
    }

    /** The next row, which is valid until the next call; null at the end. */
    public @Nullable Row next() throws IOException {
        if (consumed < head.size()) {
            return head.get(consumed++);
        }
        return advance() ? current : null;
    }

    /**
     * Shows as many of the remaining rows as it can to skimmers, on several threads. {@link #next} then gives the rest,
     * which for a worksheet, or where spaces separate, is all of them.
     *
     * @param width the number of cells in a regular row
     */
    public void skim(int width, Supplier<? extends Skimmer> skimmers, int threads) {
        if (source instanceof Splitter text && !isSpaceSeparated() && isPastHead()) {
            new ParallelSplit(text, decoder, width, ParallelSplit.BLOCK_BYTES).run(skimmers, threads);
        }
    }

    /** Whether the whole head has been read. */
    public boolean isPastHead() {
        return consumed >= head.size();
    }

    private boolean advance() throws IOException {
        while (source.next(current)) {
            if (!current.isEmpty()) {
                return true;
            }
        }
        ended = true;
        return false;
    }

    /** Whether rows end at their last filled cell, so that their length says nothing. */
    public boolean isWorksheet() {
        return separator == null;
    }

    /** Whether a cell cannot be left empty, so that a short row does not show which one it lacks. */
    public boolean isSpaceSeparated() {
        return separator == Separator.SPACES;
    }

    /** Whether 1.200 is a fraction and 1,200 a thousand and more, unless the file shows otherwise. */
    public boolean impliesDecimalPoint() {
        return separator == null || separator == Separator.COMMA;
    }

    /** Whether a cell so far was not UTF-8, and was read as Windows-1252. */
    public boolean usedCodePage() {
        return decoder.usedCodePage();
    }
}

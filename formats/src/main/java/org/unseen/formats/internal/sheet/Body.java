package org.unseen.formats.internal.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.Role;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.grid.LineCounter;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.grid.Skimmer;

/** The rows of data below a header, checked for their length and cleared of comments, footnotes and ignored rows. */
public final class Body {
    /** A file that ends sooner is read before threads would have started. */
    private static final int CELLS_BEFORE_THREADS = 10_000;

    private final Grid grid;
    private final Header header;
    private final int width;
    private final int[] labels;
    private final boolean skipsFootnotes;
    private final ReadContext context;
    private final IgnoredRows ignored;
    private final LineCounter notes = new LineCounter();
    private final LineCounter shortRows = new LineCounter();
    private long rows;
    private long lastLine;

    /**
     * Starts on the rows below a header.
     *
     * @param labels the columns whose cells {@code --ignore-rows} may name
     * @param skipsFootnotes whether a sentence alone in its row cannot be data
     */
    public Body(Grid grid, Header header, List<ColumnProfile> labels, boolean skipsFootnotes, ReadContext context) {
        this.grid = grid;
        this.header = header;
        this.width = header.width();
        this.labels = labels.stream().mapToInt(ColumnProfile::index).toArray();
        this.skipsFootnotes = skipsFootnotes && width > 1;
        this.context = context;
        this.ignored = new IgnoredRows(context);
        this.lastLine = header.line();
        context.honour(ReadOption.IGNORE_ROWS);
    }

    /** A label may start with "#" too, as "#12" does, but then no space follows. */
    static boolean isComment(Row row) {
        if (!row.startsWith('#')) {
            return false;
        }
        String text = row.text(0);
        return text.length() == 1 || text.charAt(1) == ' ' || text.charAt(1) == '#';
    }

    static List<Row> withoutComments(List<Row> rows) {
        List<Row> kept = new ArrayList<>();
        for (Row row : rows) {
            if (!isComment(row)) {
                kept.add(row);
            }
        }
        return kept;
    }

    /**
     * Reads all the rows. Once the file has proved long, they go through skimmers, on several threads.
     *
     * @param skimmers null if every row must be read singly
     */
    public void read(Consumer<Row> reader, @Nullable Supplier<Skimmer> skimmers) throws IOException {
        boolean mayBeSkimmed = ignored.isEmpty();
        for (Row row = next(); row != null; row = next()) {
            reader.accept(row);
            if (mayBeSkimmed && skimmers != null && rows * width >= CELLS_BEFORE_THREADS && grid.isPastHead()) {
                grid.skim(width, skimmers, context.options().threads());
                mayBeSkimmed = false;
            }
        }
    }

    /** The next row, or null at the end, when all that was passed over has been reported. */
    public @Nullable Row next() throws IOException {
        for (Row row = grid.next(); row != null; row = grid.next()) {
            if (admits(row)) {
                return row;
            }
        }
        if (rows == 0) {
            throw Refusal.noData();
        }
        notes.report(context, "Skipped ", "line", " of comments or notes");
        shortRows.report(context, "Read the missing cells of ", "short row", " as empty");
        return null;
    }

    /** Whether a row is data. One that is not is noted, and one of the wrong length is refused. */
    public boolean admits(Row row) {
        if (row.isEmpty()) {
            return false;
        }
        if (ignored.skips(row, labels)) {
            lastLine = row.line();
            return false;
        }
        if (isComment(row) || (skipsFootnotes && row.isBlank(1) && isFootnote(row))) {
            notes.add(row);
            context.markup().markRow(row.line(), "", Role.NOTE, "a comment or note");
            return false;
        }
        if (row.size() != width) {
            checkLength(row);
        }
        countAsData(1, row.line());
        return true;
    }

    /** For rows that need not be {@linkplain #admits admitted} singly, being like others that were. */
    public void countAsData(int moreRows, long lineOfLast) {
        rows += moreRows;
        lastLine = lineOfLast;
    }

    private boolean isFootnote(Row row) {
        if (row.extent() > 1) {
            return false;
        }
        String text = row.text(0);
        boolean standsApart = (row.size() == 1 && !grid.isWorksheet()) || row.line() > lastLine + 1;
        boolean isRule = text.length() > 2 && Wording.key(text).isEmpty();
        return isRule
                || row.startsWith('#')
                || text.contains(": ")
                || text.contains("：")
                || (standsApart && new StringTokenizer(text).countTokens() >= 3);
    }

    private void checkLength(Row row) {
        if (row.extent() > width) {
            throw new Refusal(
                    row.place(),
                    "the row has " + row.extent() + " cells, but line " + header.line() + " has " + width
                            + ". Put quotation marks around a cell that holds the separator, or delete the extra"
                            + " cells.");
        }
        if (row.size() > width || grid.isWorksheet()) {
            return;
        }
        if (grid.isSpaceSeparated() || (row.isCutOff() && shortRows.isEmpty())) {
            throw new Refusal(
                    row.place(),
                    "the row has only " + row.size() + " of " + Wording.count(width, "cell")
                            + ". Fill in the others, or check that the line is not broken or cut short.");
        }
        shortRows.add(row);
    }
}

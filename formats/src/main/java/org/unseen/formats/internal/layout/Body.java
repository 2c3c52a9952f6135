package org.unseen.formats.internal.layout;

import java.io.IOException;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.grid.LineCounter;
import org.unseen.formats.internal.grid.Row;

/** The rows of data below a header, checked for their length and cleared of comments and footnotes. */
final class Body {
    private final Grid grid;
    private final Header header;
    private final int width;
    private final boolean skipsFootnotes;
    private final boolean needsFullRows;
    private final ReadContext reading;
    private final LineCounter notes = new LineCounter();
    private final LineCounter shortRows = new LineCounter();
    private long rows;
    private long lastLine;

    /** A body in which, if it skips footnotes, a sentence alone in its row cannot be data. */
    Body(Grid grid, Header header, boolean skipsFootnotes, ReadContext reading) {
        this.grid = grid;
        this.header = header;
        this.width = header.width();
        this.skipsFootnotes = skipsFootnotes && width > 1;
        // Darwin Core is written by programs, so a short row in it is a broken one.
        this.needsFullRows = grid.isSpaceSeparated() || DarwinCore.isHeader(header.names());
        this.reading = reading;
        this.lastLine = header.line();
    }

    /** A label may start with "#" too, as "#12" does, but then no space follows. */
    static boolean isComment(Row row) {
        if (!row.startsWith('#')) {
            return false;
        }
        String text = row.text(0);
        return text.length() == 1 || text.charAt(1) == ' ' || text.charAt(1) == '#';
    }

    static Refusal noData() {
        return new Refusal("it has no rows of data. Check that it is the right file, and complete.");
    }

    /** The next row, or null at the end, when all that was passed over has been reported. */
    @Nullable
    Row next() throws IOException {
        for (Row row = grid.next(); row != null; row = grid.next()) {
            if (isComment(row) || (skipsFootnotes && row.isBlank(1) && isFootnote(row))) {
                notes.add(row);
                continue;
            }
            if (row.size() != width) {
                checkLength(row);
            }
            rows++;
            lastLine = row.line();
            return row;
        }
        if (rows == 0) {
            throw noData();
        }
        notes.report(reading, "Skipped ", "line", " of comments or notes");
        shortRows.report(reading, "Read the missing cells of ", "short row", " as empty");
        return null;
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
        if (needsFullRows || (row.isCutOff() && shortRows.isEmpty())) {
            throw new Refusal(
                    row.place(),
                    "the row has only " + row.size() + " of " + Wording.count(width, "cell")
                            + ". Fill in the others, or check that the line is not broken or cut short.");
        }
        shortRows.add(row);
    }
}

package org.unseen.formats.internal.source;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.Role;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.file.Document;
import org.unseen.formats.internal.file.Heading;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.grid.LineCounter;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.grid.Separator;

/** The rows below a tool's header, checked for their length. A program wrote them, so a short one is a broken one. */
public final class DataRows {
    private final Grid grid;
    private final Heading heading;
    private final ReadContext reading;
    private final int width;
    private final ToolCounts counts;
    private final LineCounter notes = new LineCounter();
    private boolean mayBeShort;
    private boolean mayBeLong;

    public DataRows(Grid grid, Heading heading, Document file) {
        this.grid = grid;
        this.heading = heading;
        this.reading = file.reading();
        this.width = heading.names().size();
        this.counts = new ToolCounts(heading.separator() != Separator.SEMICOLON, reading);
        this.mayBeShort = file.isSheet();
    }

    /** Reads in full the header that was glimpsed, and stops below it. */
    public static DataRows below(Heading glimpsed, Document file) throws IOException {
        Grid grid = file.grid(glimpsed.separator(), glimpsed.isQuoted());
        skipTo(glimpsed.line(), grid, file.reading());
        Row row = grid.next();
        if (row == null) {
            throw Refusal.noData();
        }
        List<String> names = new ArrayList<>(row.texts());
        List<Row> first = grid.head();
        if (glimpsed.separator() == Separator.SPACES
                && names.size() > 1
                && names.get(0).equals("#")) {
            names.remove(0);
        } else if (row.size() == names.size() && isOneWider(first, names.size()) && glimpsed.isQuoted()) {
            // R writes no name above its row names.
            names.add(0, "");
        }
        Heading heading = new Heading(row.line(), glimpsed.separator(), glimpsed.isQuoted(), names);
        file.reading().markup().markRow(row.line(), "", Role.HEADER, "");
        return new DataRows(grid, heading, file);
    }

    /** The rows from a line on, in a file that has no header or whose header is of no use. */
    public static DataRows from(long line, Separator separator, List<String> names, Document file) throws IOException {
        boolean quoting = separator != Separator.TAB
                || file.firstLines().get((int) line - 1).contains("\"");
        Grid grid = file.grid(separator, quoting);
        skipTo(line, grid, file.reading());
        return new DataRows(grid, new Heading(0, separator, quoting, names), file);
    }

    private static void skipTo(long line, Grid grid, ReadContext reading) {
        LineCounter titles = new LineCounter();
        for (Row row : grid.head()) {
            if (row.line() < line) {
                grid.skip(1);
                reading.markup().markRow(row.line(), "", Role.NOTE, "");
                if (!row.startsWith('#') && !row.text(0).startsWith("sep=")) {
                    titles.add(row);
                }
            }
        }
        titles.report(reading, "Skipped ", "title line", "");
    }

    private static boolean isOneWider(List<Row> rows, int width) {
        boolean filled = false;
        for (Row row : rows) {
            if (row.size() != width + 1) {
                return false;
            }
            filled |= !row.isBlank(width);
        }
        return filled;
    }

    public Heading heading() {
        return heading;
    }

    /** The first rows, which {@link #next} will give too. */
    public List<Row> head() {
        return grid.head();
    }

    /** For a tool that leaves out the empty cells at the end of a row. */
    public DataRows allowingShortRows() {
        mayBeShort = true;
        return this;
    }

    /** For a tool whose header does not name the covariates at the end of a row. */
    public DataRows allowingLongRows() {
        mayBeLong = true;
        return this;
    }

    /** The next row, or null at the end, when all that was passed over has been reported. */
    public @Nullable Row next() throws IOException {
        for (Row row = grid.next(); row != null; row = grid.next()) {
            if (isComment(row)
                    || repeatsHeader(row)
                    || (mayBeShort && width > 2 && row.isBlank(1) && row.extent() == 1)) {
                notes.add(row);
            } else if (row.size() == width || (row.size() < width ? mayBeShort : mayBeLong || row.extent() <= width)) {
                return row;
            } else {
                throw new Refusal(
                        row.place(),
                        "the row has " + Wording.count(row.size(), "cell") + ", but the header has " + width
                                + ". Check that the line is not broken or cut short, and that a cell which holds the"
                                + " separator is in quotation marks.");
            }
        }
        notes.report(reading, "Skipped ", "line", " of notes or repeated headers");
        counts.report();
        return null;
    }

    /** A word list may hold "#" itself, in a full row. */
    private boolean isComment(Row row) {
        return row.startsWith('#')
                && (row.extent() < width
                        || heading.separator() == Separator.SPACES
                        || row.text(0).startsWith("#q2:"));
    }

    /** As where files were joined with cat. */
    private boolean repeatsHeader(Row row) {
        String first = heading.names().get(0);
        return width > 1
                && !first.isEmpty()
                && row.startsWith(first.charAt(0))
                && row.text(0).equals(first)
                && row.texts().equals(heading.names());
    }

    public void forEach(Consumer<Row> visitor) throws IOException {
        for (Row row = next(); row != null; row = next()) {
            visitor.accept(row);
        }
    }

    public long wholeCount(Row row, int column) {
        return counts.readWhole(row, column);
    }

    public double count(Row row, int column) {
        return counts.read(row, column);
    }
}

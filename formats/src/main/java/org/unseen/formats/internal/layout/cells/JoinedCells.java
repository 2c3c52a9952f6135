package org.unseen.formats.internal.layout.cells;

import java.util.Arrays;
import java.util.List;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.sheet.ColumnProfile;
import org.unseen.formats.internal.vocabulary.Vocabulary;

/** Makes one name of a row's cells in one or more columns, such as a station and a date. */
public final class JoinedCells {
    private final List<ColumnProfile> columns;
    private final boolean fillsDown;
    private final String[] above;

    /** If it fills down, a blank cell means the last one above it that is not. */
    public JoinedCells(List<ColumnProfile> columns, boolean fillsDown) {
        this.columns = columns;
        this.fillsDown = fillsDown;
        this.above = new String[columns.size()];
        Arrays.fill(above, "");
    }

    /** The cells that are not blank, with spaces between them. Rows must come in their order. */
    public String of(Row row) {
        String name = "";
        for (int at = 0; at < above.length; at++) {
            String cell = row.text(columns.get(at).index());
            above[at] = fillsDown && (cell.isEmpty() || Vocabulary.isDitto(cell)) ? above[at] : cell;
            name = name.isEmpty() ? above[at] : above[at].isEmpty() ? name : name + " " + above[at];
        }
        return name;
    }

    /** Whether a cell of the last row was blank, or only pointed to the one above. */
    public boolean hadBlank() {
        for (String cell : above) {
            if (cell.isEmpty() || Vocabulary.isDitto(cell)) {
                return true;
            }
        }
        return false;
    }
}

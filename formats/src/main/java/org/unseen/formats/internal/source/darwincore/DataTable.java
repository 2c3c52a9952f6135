package org.unseen.formats.internal.source.darwincore;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.unseen.formats.internal.file.Document;
import org.unseen.formats.internal.file.Heading;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.grid.RowSource;
import org.unseen.formats.internal.source.DataRows;

/**
 * One table of an archive, as its meta.xml describes it.
 *
 * @param heading the terms by column, with those that have only a default after the file's own
 * @param described how many of those columns are in the file
 * @param idColumn the column that joins an extension to the core, if there is one
 * @param defaults by column, what stands for an empty cell
 */
record DataTable(
        String rowType,
        List<String> files,
        int headerLines,
        Heading heading,
        int described,
        int idColumn,
        Map<Integer, String> defaults) {
    /** Work on the rows of one file. */
    interface Task {
        void run(DataRows rows) throws IOException;
    }

    boolean holds(String type) {
        return rowType.endsWith("/" + type);
    }

    void read(Document archive, Task task) throws IOException {
        for (String file : files) {
            archive.readPart(file, part -> {
                task.run(rowsOf(part));
                return file;
            });
        }
    }

    private DataRows rowsOf(Document part) throws IOException {
        Grid grid = part.grid(heading.separator(), heading.isQuoted());
        List<Row> head = grid.head();
        int skipped =
                (int) head.stream().filter(row -> row.line() <= headerLines).count();
        grid.skip(skipped);
        // A file may have more columns than were described, and then its first row shows how many.
        List<String> names = new ArrayList<>(heading.names());
        int width = head.isEmpty() ? 0 : head.get(Math.max(skipped - 1, 0)).size();
        names.addAll(Collections.nCopies(Math.max(width - names.size(), 0), ""));
        Heading full = new Heading(0, heading.separator(), heading.isQuoted(), names);
        return new DataRows(defaults.isEmpty() ? grid : withDefaults(grid, width, names.size()), full, part);
    }

    private Grid withDefaults(Grid grid, int width, int fullWidth) throws IOException {
        RowSource filled = row -> {
            Row next = grid.next();
            if (next != null) {
                List<String> cells = new ArrayList<>(next.texts());
                int size = next.size() < width ? next.size() : fullWidth;
                cells.addAll(Collections.nCopies(Math.max(size - cells.size(), 0), ""));
                defaults.forEach((column, value) -> {
                    if (column < cells.size()
                            && (column >= described || cells.get(column).isEmpty())) {
                        cells.set(column, value);
                    }
                });
                row.set(next.line(), cells);
            }
            return next != null;
        };
        return Grid.ofText(filled, heading.separator());
    }
}

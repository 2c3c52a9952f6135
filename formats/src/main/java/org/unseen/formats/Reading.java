package org.unseen.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.internal.Markup;
import org.unseen.formats.internal.ReadContext;

/**
 * How one file, or one sheet of a workbook, was read: the top corner of its grid, with a role for each row and column,
 * and what was left out.
 *
 * <pre>{@code
 * for (GridLine line : dataset.readings().get(0).leftOut()) {
 *     System.out.println(line.reference() + ": " + line.reason());
 * }
 * }</pre>
 *
 * <p>The corner holds up to 20 rows and 40 columns, and is empty for a format without a grid, such as BIOM. A reading
 * is immutable.
 */
public final class Reading {
    private final String file;
    private final String description;
    private final @Nullable Layout layout;
    private final @Nullable Rows orientation;
    private final List<String> evidence;
    private final List<List<String>> cells;
    private final List<GridLine> rows = new ArrayList<>();
    private final List<GridLine> columns = new ArrayList<>();
    private final List<GridLine> leftOut = new ArrayList<>();

    Reading(ReadContext context) {
        Markup markup = context.markup();
        this.file = context.file();
        this.description = context.description();
        this.layout = markup.layout();
        this.orientation = markup.orientation();
        this.evidence = markup.evidence();
        this.cells = List.copyOf(markup.corner().values());
        for (long line : markup.corner().keySet()) {
            rows.add(new GridLine(true, line, markup.ofRow(line)));
        }
        for (int column = 0; !cells.isEmpty() && column < cells.get(0).size(); column++) {
            columns.add(new GridLine(false, column + 1L, markup.ofColumn(column)));
        }
        markup.columnsLeftOut().forEach((column, mark) -> leftOut.add(new GridLine(false, column + 1L, mark)));
        markup.rowsLeftOut().forEach((line, mark) -> leftOut.add(new GridLine(true, line, mark)));
    }

    static List<Reading> ofEachPart(ReadContext context) {
        return context.parts().isEmpty()
                ? List.of(new Reading(context))
                : context.parts().stream()
                        .flatMap(part -> ofEachPart(part).stream())
                        .toList();
    }

    /** The file's name, as it was given. */
    public String file() {
        return file;
    }

    /** One line that says how the file was read, or how far the reading got. */
    public String description() {
        return description;
    }

    /** The layout, unless the file is in a known format or the layout is in question. */
    public Optional<Layout> layout() {
        return Optional.ofNullable(layout);
    }

    /** What the rows are, if the file is a table and that is not in question. */
    public Optional<Rows> orientation() {
        return Optional.ofNullable(orientation);
    }

    /** A sentence for each choice that the reader made, with its reason. */
    public List<String> evidence() {
        return evidence;
    }

    /** The rows of the corner. Empty rows are not among them. */
    public List<GridLine> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** The columns of the corner. */
    public List<GridLine> columns() {
        return Collections.unmodifiableList(columns);
    }

    /** The corner's cells: for each of {@link #rows()}, a text for each of {@link #columns()}. Long ones are cut. */
    public List<List<String>> cells() {
        return cells;
    }

    /** The columns and rows, anywhere in the file, that were left out or are in doubt. At most 1,000 of each. */
    public List<GridLine> leftOut() {
        return Collections.unmodifiableList(leftOut);
    }

    @Override
    public String toString() {
        return file + ": " + description;
    }
}

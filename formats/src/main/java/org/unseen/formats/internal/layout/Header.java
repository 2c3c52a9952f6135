package org.unseen.formats.internal.layout;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.grid.Row;

/** The columns of a grid, named by its first row if that is a header. */
final class Header {
    private final ReadContext reading;
    private final List<String> names;
    private final boolean present;
    private final long line;
    private final List<Row> firstRows;
    private final List<Field> fields = new ArrayList<>();
    private final List<Field> voids = new ArrayList<>();

    private Header(List<String> names, boolean present, long line, List<Row> firstRows, ReadContext reading) {
        this.reading = reading;
        this.names = names;
        this.present = present;
        this.line = line;
        this.firstRows = firstRows;
        for (int index = 0; index < names.size(); index++) {
            Field field = new Field(index, names.get(index), firstRows);
            (field.name().isEmpty() && field.isEmpty() ? voids : fields).add(field);
        }
        reading.honour(ReadOption.IGNORE_COLUMNS);
        for (String ignored : reading.options().names(ReadOption.IGNORE_COLUMNS)) {
            fields.removeAll(matching(ignored, ReadOption.IGNORE_COLUMNS));
        }
        if (fields.isEmpty()) {
            throw new Refusal("no column is left to read. Check the file, and --ignore-columns.");
        }
    }

    /** Reads the header, if there is one, off the top of a grid whose titles have been skipped. */
    static Header read(Grid grid, ReadContext reading) {
        List<Row> head = grid.head();
        Row first = head.get(0);
        FirstRow.Kind kind = FirstRow.kindOf(grid, reading.options());
        List<String> names = new ArrayList<>();
        if (kind == FirstRow.Kind.HEADER_WITHOUT_CORNER) {
            reading.describe("a header without a corner cell");
            names.add("");
        }
        if (kind != FirstRow.Kind.DATA) {
            names.addAll(cells(first));
            grid.skip(1);
        }
        // In text, a column may lack a name, but not a cell in the first row.
        int width = first.size() + (kind == FirstRow.Kind.HEADER_WITHOUT_CORNER ? 1 : 0);
        int widest = 0;
        for (Row row : head) {
            widest = Math.max(widest, row.extent());
        }
        while (names.size() < (grid.isWorksheet() ? widest : Math.min(width, widest))) {
            names.add("");
        }
        return new Header(names, kind != FirstRow.Kind.DATA, first.line(), withoutComments(grid.head()), reading);
    }

    static List<String> cells(Row row) {
        List<String> cells = new ArrayList<>();
        for (int cell = 0, extent = row.extent(); cell < extent; cell++) {
            cells.add(row.text(cell));
        }
        return cells;
    }

    static List<Row> withoutComments(List<Row> rows) {
        List<Row> kept = new ArrayList<>();
        for (Row row : rows) {
            if (!Body.isComment(row)) {
                kept.add(row);
            }
        }
        return kept;
    }

    /** Whether the first row named the columns. */
    boolean isPresent() {
        return present;
    }

    long line() {
        return line;
    }

    int width() {
        return names.size();
    }

    /** The names of all columns, ignored or not. */
    List<String> names() {
        return names;
    }

    /** The first rows of data. */
    List<Row> firstRows() {
        return firstRows;
    }

    /** The columns that are neither ignored nor void. Never empty. */
    List<Field> fields() {
        return fields;
    }

    /** The columns with no name and, so far, nothing in them. */
    List<Field> voids() {
        return voids;
    }

    /** The first column whose name has the given {@linkplain Wording#key key}. */
    @Nullable
    Field withKey(String key) {
        for (Field field : fields) {
            if (Wording.key(field.name()).equals(key)) {
                return field;
            }
        }
        return null;
    }

    /** The column that an option names, if it is set. */
    @Nullable
    Field namedBy(ReadOption option) {
        String name = reading.options().name(option);
        if (name == null) {
            return null;
        }
        List<Field> found = matching(name, option);
        if (found.size() > 1) {
            throw new Refusal("line " + line, "two columns are named " + Wording.quote(name) + ". Rename one.");
        }
        if (found.isEmpty()) {
            throw new Refusal(option + " and --ignore-columns both name " + Wording.quote(name) + ". Leave one out.");
        }
        return found.get(0);
    }

    /** The columns with exactly this name or, failing that, with it in another case. */
    private List<Field> matching(String name, ReadOption option) {
        List<Field> exact = new ArrayList<>();
        List<Field> loose = new ArrayList<>();
        for (Field field : fields) {
            if (field.nameOrPosition().equalsIgnoreCase(name.strip())) {
                (field.nameOrPosition().equals(name) ? exact : loose).add(field);
            }
        }
        if (loose.isEmpty() && exact.isEmpty() && !names.contains(name)) {
            throw new Refusal(
                    "line " + line,
                    "no column is named " + Wording.quote(name) + ". Give " + option + " one of "
                            + Wording.list(Field.names(fields)) + ".");
        }
        return exact.isEmpty() ? loose : exact;
    }
}

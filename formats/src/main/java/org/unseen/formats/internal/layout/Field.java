package org.unseen.formats.internal.layout;

import java.util.ArrayList;
import java.util.List;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.grid.Numeral;
import org.unseen.formats.internal.grid.Numerals;
import org.unseen.formats.internal.grid.Row;

/** A column of a grid: its name, and what its first cells are like. */
final class Field {
    private final int index;
    private final String name;
    private final Role role;
    private final List<Row> firstRows;
    private int numbers;
    private int texts;

    Field(int index, String name, List<Row> firstRows) {
        this.index = index;
        this.name = name;
        this.role = Role.of(name);
        this.firstRows = firstRows;
        for (Row row : firstRows) {
            Numeral numeral = Numerals.glance(row, index);
            numbers += numeral.isNumber() ? 1 : 0;
            texts += numeral.kind() == Numeral.Kind.TEXT ? 1 : 0;
        }
    }

    static List<String> names(List<Field> fields) {
        List<String> names = new ArrayList<>();
        for (Field field : fields) {
            names.add(field.nameOrPosition());
        }
        return names;
    }

    static void reportSkipped(List<Field> fields, ReadContext reading) {
        if (!fields.isEmpty()) {
            reading.warn("Skipped " + Wording.count(fields.size(), "column") + " of text or other details: "
                    + Wording.list(names(fields)) + ".");
        }
    }

    int index() {
        return index;
    }

    /** Empty if the header gives none. */
    String name() {
        return name;
    }

    String nameOrPosition() {
        return name.isEmpty() ? "column " + (index + 1) : name;
    }

    String quoted() {
        return Wording.quote(nameOrPosition());
    }

    Role role() {
        return role;
    }

    boolean isNumeric() {
        return numbers > 0 && numbers >= texts;
    }

    boolean isText() {
        return texts > numbers;
    }

    boolean isEmpty() {
        return numbers + texts == 0;
    }

    List<String> firstCells() {
        List<String> cells = new ArrayList<>();
        for (Row row : firstRows) {
            cells.add(row.text(index));
        }
        return cells;
    }

    boolean hasRepeats() {
        List<String> cells = firstCells();
        return cells.stream().distinct().count() < cells.size();
    }

    /** Whether the first cells are whole numbers that rise, as row numbers do. */
    boolean isRising() {
        long last = -1;
        for (Row row : firstRows) {
            if (row.isBlank(index) || row.plainCount(index) <= last) {
                return false;
            }
            last = row.plainCount(index);
        }
        return true;
    }

    /** Whether enough of them rise that it is no accident. */
    boolean isConvincinglyRising() {
        return firstRows.size() > 3 && isRising();
    }
}

package org.unseen.formats.internal.layout;

import org.jspecify.annotations.Nullable;
import org.unseen.formats.internal.counts.SparseVector;
import org.unseen.formats.internal.grid.LineCounter;
import org.unseen.formats.internal.grid.Numeral;
import org.unseen.formats.internal.grid.Numerals;
import org.unseen.formats.internal.grid.Row;

/**
 * A column of a table as it is read. A cell that is no count is only noted, because not until the end is it known
 * whether that was a typo or the column is text.
 */
final class CountColumn {
    /** A column is text if this many times more of its cells are text than numbers. */
    private static final int TEXT_MAJORITY = 4;

    /** A cell that cannot be used, in the row with the given index. */
    record Fault(int row, String text, Numeral numeral) {}

    private final Field field;
    private final int cell;
    private final SparseVector values = new SparseVector();
    private final LineCounter missing = new LineCounter();
    private int texts;

    /** The cells that are neither numbers nor text. */
    private int others;

    private @Nullable Fault firstFault;

    CountColumn(Field field) {
        this.field = field;
        this.cell = field.index();
    }

    /** Adds a cell. One that {@linkplain Row#isZero is 0} may be passed over. */
    void add(int index, Row row, Numerals numerals, boolean allowFractions) {
        long count = row.plainCount(cell);
        if (count > 0) {
            values.add(index, count);
        } else if (count == Row.NOT_PLAIN) {
            addUnusual(index, row, numerals, allowFractions);
        } else if (row.isBlank(cell)) {
            others++;
        }
    }

    private void addUnusual(int index, Row row, Numerals numerals, boolean allowFractions) {
        // A text column, such as dates, must not teach the others a decimal mark.
        Numeral numeral = field.isText() ? Numerals.glance(row, cell) : numerals.read(row, cell);
        if (numeral.kind() == Numeral.Kind.TEXT) {
            texts++;
        } else if (!numeral.isNumber()) {
            others++;
        }
        values.add(index, numeral.value());
        if (numeral.kind() == Numeral.Kind.MISSING) {
            missing.add(row);
        }
        if (firstFault == null && !numeral.isUsable(allowFractions)) {
            firstFault = new Fault(index, row.text(cell), numeral);
        }
    }

    Field field() {
        return field;
    }

    /** By index of row. Fractions are among them even where they are faults. */
    SparseVector values() {
        return values;
    }

    LineCounter missing() {
        return missing;
    }

    @Nullable
    Fault firstFault() {
        return firstFault;
    }

    boolean isEmpty(int rows) {
        return others == rows;
    }

    boolean isText(int rows) {
        long numbers = (long) rows - texts - others;
        // Where empty cells stand for 0, a lone "3?" is all that a column of counts may hold.
        boolean loneTypo = texts == 1
                && firstFault != null
                && Character.isDigit(firstFault.text().charAt(0))
                && firstFault.text().length() <= 4;
        boolean marksPresence = firstFault != null && Numeral.isPresenceMark(firstFault.text());
        return texts > TEXT_MAJORITY * numbers && !loneTypo && !marksPresence;
    }
}

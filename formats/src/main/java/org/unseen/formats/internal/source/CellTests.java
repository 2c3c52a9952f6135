package org.unseen.formats.internal.source;

import java.util.Arrays;
import java.util.Set;
import java.util.function.Predicate;
import org.unseen.formats.internal.file.Heading;
import org.unseen.formats.internal.grid.NameIndex;
import org.unseen.formats.internal.grid.Row;

/** Tests on the cells of a column. */
public final class CellTests {
    private static final Set<String> GAPS = Set.of("", "NA", "#N/A", "NULL", "NaN", "nan", "\\N");

    private CellTests() {}

    /** Whether a cell is empty, or is what R, Excel, pandas or a database writes for that. */
    public static boolean isGap(String cell) {
        return GAPS.contains(cell);
    }

    /** A test that is made once for each distinct cell. No row passes it if the column is not there. */
    public static Predicate<Row> where(int column, Predicate<String> test) {
        if (column == Heading.NONE) {
            return row -> false;
        }
        NameIndex verdicts = new NameIndex(column, row -> test.test(row.text(column)) ? 1 : 0);
        return row -> verdicts.numberOf(row) == 1;
    }

    /** Whether a cell is one of some words, whatever its case and punctuation. */
    public static Predicate<Row> isOneOf(int column, String... keys) {
        return where(column, cell -> Arrays.asList(keys).contains(Heading.key(cell)));
    }

    /** A cell's text, which is empty if it is a gap or the column is not there. */
    public static String text(Row row, int column) {
        String text = column == Heading.NONE ? "" : row.text(column);
        return isGap(text) ? "" : text;
    }
}

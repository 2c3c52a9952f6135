package org.unseen.formats.internal.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.unseen.formats.Layout;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.UnitsRow;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.grid.Numerals;
import org.unseen.formats.internal.grid.Row;

/** Decides whether the first row of a grid names the columns or is already data. */
final class FirstRow {
    enum Kind {
        HEADER,
        /** As R's {@code write.table} writes it: one cell short, with none above the row labels. */
        HEADER_WITHOUT_CORNER,
        DATA
    }

    private FirstRow() {}

    static Kind kindOf(Grid grid, ReadOptions options) {
        List<Row> head = grid.head();
        Row first = head.get(0);
        List<Row> below = Header.withoutComments(head.subList(1, head.size()));
        if (!grid.isWorksheet() && lacksCorner(first, below)) {
            return Kind.HEADER_WITHOUT_CORNER;
        }
        // A typo among its counts must not turn a row of data into a header.
        if (!below.isEmpty()
                && Numerals.isText(first, 0)
                && areAlike(first.text(0), below.get(0).text(0))) {
            return Kind.DATA;
        }
        List<Long> numbers = new ArrayList<>();
        List<Integer> textCells = new ArrayList<>();
        boolean blankCorner = false;
        for (int cell = 0; cell < first.size(); cell++) {
            if (Numerals.isText(first, cell)) {
                if (isHeading(first.text(cell), options) || new Field(cell, "", below).isNumeric()) {
                    return Kind.HEADER;
                }
                textCells.add(cell);
            } else if (!first.isBlank(cell)) {
                numbers.add(first.plainCount(cell));
            } else if (numbers.isEmpty() && textCells.isEmpty()) {
                blankCorner |= !new Field(cell, "", below).isEmpty();
            }
        }
        if (blankCorner) {
            return Kind.HEADER;
        }
        if (textCells.isEmpty()) {
            return Kind.DATA;
        }
        int label = textCells.get(0);
        boolean isSpecies = UnitsRow.isName(first.text(label)) || SpeciesNames.areSpecies(List.of(first.text(label)));
        if (isSpecies && (!numbers.isEmpty() || first.filled() == 1)) {
            return Kind.DATA;
        }
        if (numbers.isEmpty()) {
            return first.filled() == 1 && options.layout() == Layout.RECORDS ? Kind.DATA : Kind.HEADER;
        }
        return judgeNumbers(first, label, numbers);
    }

    private static boolean lacksCorner(Row first, List<Row> below) {
        boolean lastColumnUsed = false;
        boolean numbered = true;
        for (Row row : below) {
            if (row.size() != first.size() + 1) {
                return false;
            }
            lastColumnUsed |= !row.isBlank(first.size());
            numbered &= row.plainCount(0) != Row.NOT_PLAIN;
        }
        // A header that starts with "species" has its corner, unless R has numbered the rows before it.
        boolean hasCorner = first.isBlank(0) || Role.of(first.text(0)).isLabel();
        return lastColumnUsed && (!hasCorner || (numbered && !new Field(1, "", below).isNumeric()));
    }

    private static boolean isHeading(String name, ReadOptions options) {
        Role role = Role.of(name);
        return role.isLabel()
                || role == Role.ROW_NUMBER
                || name.equalsIgnoreCase(options.name(ReadOption.SPECIES_COLUMN))
                || name.equalsIgnoreCase(options.name(ReadOption.SAMPLE_COLUMN));
    }

    /** Whether two labels are of a kind, as "sp1" and "sp2" are, or two binomials. */
    private static boolean areAlike(String label, String next) {
        if (Role.of(label).isLabel()) {
            return false;
        }
        boolean numbered = !stem(label).equals(label) && !stem(next).equals(next);
        return (numbered && stem(label).equals(stem(next)))
                || (SpeciesNames.areSpecies(List.of(label)) && SpeciesNames.areSpecies(List.of(next)));
    }

    private static String stem(String label) {
        int end = label.length();
        while (end > 0 && Character.isDigit(label.charAt(end - 1))) {
            end--;
        }
        return label.substring(0, end);
    }

    /** Judges a row of an unknown label and numbers, which may be counts or may name years or plots. */
    private static Kind judgeNumbers(Row first, int label, List<Long> numbers) {
        boolean years = true;
        boolean consecutive = true;
        for (int at = 0; at < numbers.size(); at++) {
            years &= numbers.get(at) >= 1800 && numbers.get(at) <= 2100;
            consecutive &= numbers.get(at) == numbers.get(0) + at;
        }
        if (new HashSet<>(numbers).size() < numbers.size() || (numbers.size() == 1 && !years)) {
            return Kind.DATA;
        }
        if ((years && numbers.size() > 1) || (consecutive && numbers.size() > 3)) {
            return Kind.HEADER;
        }
        throw new Refusal(
                first.place(),
                "this may be a header or the counts of " + Wording.quote(first.text(label)) + ". If it is a header,"
                        + " give that name to --species-column or --sample-column; if not, add one.");
    }
}

package org.unseen.formats.internal.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.internal.grid.Numerals;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.grid.Separator;
import org.unseen.formats.internal.vocabulary.HeadingKind;

/** How well one separator divides the first lines of a file. */
final class SeparatorFit {
    private static final int TELLING_CELLS = 16;

    private final Separator separator;

    /** The rows from the first that is divided, without comments. */
    private final List<Row> body = new ArrayList<>();

    /** The last undivided row above the body. */
    private @Nullable Row title;

    private int dividedRows;
    private int rowsOfOneWidth;
    private int rowsWithNumbers;
    private int numbers;

    SeparatorFit(Separator separator, List<Row> rows) {
        this.separator = separator;
        for (Row row : rows) {
            if (body.isEmpty() && row.size() < 2) {
                title = row;
            } else if (!row.startsWith('#') || rows.size() == 1) {
                body.add(row);
            }
        }
        Map<Integer, Integer> rowsByWidth = new HashMap<>();
        for (Row row : body) {
            // A quotation mark that is left on a cell shows that a quoted one was torn apart.
            if (row.size() > 1 && !(row.startsWith('"') && row.text(0).contains("\" "))) {
                int alike = rowsByWidth.getOrDefault(row.size(), 0) + 1;
                rowsByWidth.put(row.size(), alike);
                rowsOfOneWidth = Math.max(rowsOfOneWidth, alike);
                dividedRows++;
                int inRow = numbers(row);
                numbers += inRow;
                rowsWithNumbers += Integer.signum(inRow);
            }
        }
        // R's header is one cell short of its rows.
        if (body.size() > 1 && body.get(0).size() + 1 == body.get(1).size()) {
            rowsOfOneWidth++;
        }
    }

    Separator separator() {
        return separator;
    }

    boolean fits() {
        if (2 * dividedRows <= body.size()) {
            return false;
        }
        if (separator != Separator.SPACES) {
            return rowsWithNumbers > 0 || !isList();
        }
        // Names hold spaces too, so spaces separate only where they set known headings or numbers apart.
        boolean isOneHeading =
                HeadingKind.of(String.join("", body.get(0).texts())).namesSpecies();
        return labels(body.get(0)) >= 2 || (2 * rowsWithNumbers >= body.size() && !isOneHeading && !isList());
    }

    /** Whether this gives more rows one width than another that fits or, failing that, sets more numbers free. */
    boolean beats(SeparatorFit other) {
        if (separator == Separator.SPACES) {
            // Spaces may be mere padding around the other separator, so they need a clearer case.
            int margin = rowsOfOneWidth - other.rowsOfOneWidth;
            boolean otherHasHeader = labels(other.body.get(0)) > 0
                    || (margin <= 1 && other.rowsWithNumbers > 0 && numbers(other.body.get(0)) == 0);
            return !otherHasHeader && (margin > 0 || (margin == 0 && startsWithHeader()));
        }
        return rowsOfOneWidth != other.rowsOfOneWidth ? rowsOfOneWidth > other.rowsOfOneWidth : numbers > other.numbers;
    }

    /** Whether the rows stand under one heading such as "species", so that the separator is part of their names. */
    private boolean isList() {
        return title != null && HeadingKind.of(title.text(0)).namesSpecies() && !startsWithHeader();
    }

    private boolean startsWithHeader() {
        Row first = body.get(0);
        return labels(first) > 0 && numbers(first) < first.size() - 1;
    }

    /** The cells that could be counts: numbers, NA and empty ones. */
    private static int numbers(Row row) {
        int numbers = 0;
        for (int cell = 0; cell < Math.min(row.size(), TELLING_CELLS); cell++) {
            numbers += Numerals.isText(row, cell) ? 0 : 1;
        }
        return numbers;
    }

    private static int labels(Row row) {
        int labels = 0;
        for (int cell = 0; cell < Math.min(row.size(), TELLING_CELLS); cell++) {
            labels += HeadingKind.of(row.text(cell)).isLabel() ? 1 : 0;
        }
        return labels;
    }
}

package org.unseen.formats.internal.layout;

import java.util.List;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.grid.LineCounter;
import org.unseen.formats.internal.grid.Numeral;
import org.unseen.formats.internal.grid.Numerals;
import org.unseen.formats.internal.grid.Row;

/** Reads cells that must be counts, and refuses the first that is not. */
final class CountReader {
    static final int NO_LABEL = -1;

    private final Numerals numerals;
    private final ReadContext reading;
    private final LineCounter missing = new LineCounter();

    /** A reader for the given columns, whose first cells show how the file writes numbers. */
    CountReader(Grid grid, List<Field> columns, ReadContext reading) {
        this.numerals = numerals(grid, columns);
        this.reading = reading;
    }

    static Numerals numerals(Grid grid, List<Field> columns) {
        Numerals numerals = new Numerals(grid.impliesDecimalPoint());
        for (Row row : grid.head()) {
            for (Field column : columns) {
                if (!column.isText()) {
                    numerals.preview(row, column.index());
                }
            }
        }
        return numerals;
    }

    /** The count in a cell. A refusal quotes the row's cell at {@code label}, if there is one. */
    double read(Row row, int cell, int label) {
        long plain = row.plainCount(cell);
        if (plain != Row.NOT_PLAIN) {
            return plain;
        }
        Numeral numeral = numerals.read(row, cell);
        if (!numeral.isUsable(reading.allowsFractions())) {
            String subject =
                    label == NO_LABEL ? "cell " + (cell + 1) : "the count of " + Wording.quote(row.text(label));
            throw new Refusal(row.place(), numeral.complaintAbout(subject, row.text(cell)));
        }
        if (numeral.kind() == Numeral.Kind.MISSING) {
            missing.add(row);
        }
        return numeral.value();
    }

    void report() {
        reportMissing(missing, reading);
    }

    static void reportMissing(LineCounter missing, ReadContext reading) {
        missing.report(reading, "Read ", "missing value", " (NA or the like) as 0");
    }
}

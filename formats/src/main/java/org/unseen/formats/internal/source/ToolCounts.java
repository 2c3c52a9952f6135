package org.unseen.formats.internal.source;

import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.grid.LineCounter;
import org.unseen.formats.internal.grid.Numeral;
import org.unseen.formats.internal.grid.Numerals;
import org.unseen.formats.internal.grid.Row;

/** Reads cells that a tool wrote as counts, and refuses the first that is not one. */
public final class ToolCounts {
    private final Numerals numerals;
    private final ReadContext reading;
    private final boolean allowsFractions;
    private final LineCounter missing = new LineCounter();

    public ToolCounts(boolean impliesDecimalPoint, ReadContext reading) {
        this.numerals = new Numerals(impliesDecimalPoint);
        this.reading = reading;
        this.allowsFractions = reading.allowsFractions() || reading.options().has(ReadOption.INCIDENCE);
    }

    /** The count in a cell. Where only detections matter, or weights are wanted, it may be a fraction. */
    public double read(Row row, int cell) {
        long plain = row.plainCount(cell);
        return plain != Row.NOT_PLAIN ? plain : read(row.text(cell), row.line());
    }

    public double read(String text, long line) {
        return read(text, line, allowsFractions);
    }

    long readWhole(Row row, int cell) {
        return (long) read(row.text(cell), row.line(), false);
    }

    private double read(String text, long line, boolean mayBeFraction) {
        Numeral numeral = numerals.parse(text);
        if (!numeral.isUsable(mayBeFraction)) {
            throw new Refusal("line " + line, numeral.complaintAbout("a count", text));
        }
        if (numeral.kind() == Numeral.Kind.MISSING) {
            missing.add(line);
        }
        return numeral.value();
    }

    public void report() {
        missing.report(reading, "Read ", "missing value", " (NA or the like) as 0");
    }
}

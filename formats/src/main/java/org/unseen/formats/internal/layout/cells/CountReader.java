package org.unseen.formats.internal.layout.cells;

import java.util.List;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.grid.LineCounter;
import org.unseen.formats.internal.grid.Numeral;
import org.unseen.formats.internal.grid.Numerals;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.sheet.ColumnProfile;
import org.unseen.formats.internal.vocabulary.Vocabulary;

/** Reads cells that must be counts, and refuses the first that is not. */
public final class CountReader {
    public static final int NO_LABEL = -1;

    private final Numerals numerals;
    private final ReadContext context;
    private final LineCounter missing = new LineCounter();

    /** A reader for the given columns, whose first cells show how the file writes numbers. */
    public CountReader(Grid grid, List<ColumnProfile> columns, ReadContext context) {
        this.numerals = numerals(grid, columns);
        this.context = context;
    }

    public static Numerals numerals(Grid grid, List<ColumnProfile> columns) {
        Numerals numerals = new Numerals(grid.impliesDecimalPoint());
        for (Row row : grid.head()) {
            for (ColumnProfile column : columns) {
                if (!column.isText()) {
                    numerals.preview(row, column.index());
                }
            }
        }
        return numerals;
    }

    /** The count in a cell. A refusal quotes the row's cell at {@code label}, if there is one. */
    public double read(Row row, int cell, int label) {
        long plain = row.plainCount(cell);
        if (plain != Row.NOT_PLAIN) {
            return plain;
        }
        Numeral numeral = numerals.read(row, cell);
        if (!numeral.isUsable(context.allowsFractions())) {
            String text = row.text(cell);
            boolean isTick = Vocabulary.meansPresent(text) || Vocabulary.meansAbsent(text);
            if (isTick && context.options().has(ReadOption.INCIDENCE)) {
                return Vocabulary.meansPresent(text) ? 1 : 0;
            }
            String subject =
                    label == NO_LABEL ? "cell " + (cell + 1) : "the count of " + Wording.quote(row.text(label));
            throw isTick
                    ? questionAboutTick(row.place(), subject, text)
                    : new Refusal(row.place(), numeral.complaintAbout(subject, text));
        }
        if (numeral.kind() == Numeral.Kind.MISSING) {
            missing.add(row);
        }
        return numeral.value();
    }

    public void report() {
        reportMissing(missing, context);
    }

    public static void reportMissing(LineCounter missing, ReadContext context) {
        missing.report(context, "Read ", "missing value", " (NA or the like) as 0");
    }

    public static Refusal questionAboutTick(String place, String subject, String text) {
        return new Refusal(
                        place,
                        subject + " is " + Wording.quote(text) + ", which tells presence but no number. Write the"
                                + " count or, if each sample is a sampling unit, give --incidence.")
                .withAnswers(List.of(ReadOptions.NONE.with(ReadOption.INCIDENCE)));
    }
}

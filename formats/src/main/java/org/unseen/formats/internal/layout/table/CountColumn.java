package org.unseen.formats.internal.layout.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.internal.counts.SparseVector;
import org.unseen.formats.internal.grid.LineCounter;
import org.unseen.formats.internal.grid.Numeral;
import org.unseen.formats.internal.grid.Numerals;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.sheet.ColumnProfile;
import org.unseen.formats.internal.vocabulary.Vocabulary;

/**
 * A column of a table as it is read. A cell that is no count is only noted, because not until the end is it known
 * whether that was a typo, or its column or row is no counts at all.
 */
final class CountColumn {
    /** A column is text if this many times more of its cells are text than numbers. */
    private static final int TEXT_MAJORITY = 4;

    private static final int MOST_FAULTS_KEPT = 32;

    /** A cell that cannot be used, in the row with the given index. */
    record Fault(int row, String text, Numeral numeral) {}

    private final ColumnProfile profile;
    private final int cell;
    private final SparseVector values = new SparseVector();
    private final LineCounter missing = new LineCounter();

    /** The first few, and the last. */
    private final List<Fault> faults = new ArrayList<>();

    /** Likewise. */
    private final List<Fault> someTicks = new ArrayList<>();

    private int allFaults;
    private int texts;
    private int ticks;
    private int blanks;

    CountColumn(ColumnProfile profile) {
        this.profile = profile;
        this.cell = profile.index();
    }

    /** Adds a cell. One that {@linkplain Row#isZero is 0} may be passed over. */
    void add(int index, Row row, Numerals numerals, boolean allowFractions) {
        long count = row.plainCount(cell);
        if (count > 0) {
            values.add(index, count);
        } else if (count == Row.NOT_PLAIN) {
            addUnusual(index, row, numerals, allowFractions);
        } else if (row.isBlank(cell)) {
            blanks++;
        }
    }

    private void addUnusual(int index, Row row, Numerals numerals, boolean allowFractions) {
        // A text column, such as dates, must not teach the others a decimal mark.
        Numeral numeral = profile.isText() ? Numerals.glance(row, cell) : numerals.read(row, cell);
        values.add(index, numeral.value());
        if (numeral.kind() == Numeral.Kind.MISSING) {
            missing.add(row);
        }
        if (numeral.isUsable(allowFractions)) {
            blanks += numeral.isNumber() ? 0 : 1;
            return;
        }
        Fault fault = new Fault(index, row.text(cell), numeral);
        boolean present = Vocabulary.meansPresent(fault.text());
        if (!profile.isText() && (present || Vocabulary.meansAbsent(fault.text()))) {
            values.add(index, present ? 1 : 0);
            ticks++;
            keep(fault, someTicks);
            return;
        }
        texts += numeral.kind() == Numeral.Kind.TEXT ? 1 : 0;
        allFaults++;
        keep(fault, faults);
    }

    private static void keep(Fault fault, List<Fault> kept) {
        if (kept.size() == MOST_FAULTS_KEPT) {
            kept.remove(MOST_FAULTS_KEPT - 1);
        }
        kept.add(fault);
    }

    ColumnProfile profile() {
        return profile;
    }

    /** By index of row. Fractions are among them even where they are faults, and a tick is 1. */
    SparseVector values() {
        return values;
    }

    LineCounter missing() {
        return missing;
    }

    List<Fault> faults() {
        return faults;
    }

    /** In a row of details, the "N" of an aspect is no tick. */
    @Nullable
    Fault firstTickOutside(BitSet rowsLeftOut) {
        for (Fault tick : someTicks) {
            if (!rowsLeftOut.get(tick.row())) {
                return tick;
            }
        }
        return null;
    }

    /** Whether it has TRUE and FALSE, or such words, and no numbers. */
    boolean isYesOrNo(int rows) {
        return isTicks(rows) && !Vocabulary.isTick(someTicks.get(0).text());
    }

    boolean isEmpty(int rows) {
        return blanks == rows;
    }

    /** Whether it has ticks, or TRUE and FALSE, and no numbers. */
    boolean isTicks(int rows) {
        return ticks > 0 && ticks + texts + blanks == rows;
    }

    boolean isMostlyFaults() {
        return allFaults > 1 && 2 * allFaults > values.size();
    }

    boolean isText(int rows) {
        // Where empty cells stand for 0, a lone "3?" is all that a column of counts may hold.
        boolean loneTypo = texts == 1
                && faults.get(0).text().length() <= 4
                && Character.isDigit(faults.get(0).text().charAt(0));
        return texts > TEXT_MAJORITY * ((long) rows - texts - blanks) && !loneTypo;
    }
}

package org.unseen.formats.internal.layout.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Label;
import org.unseen.formats.internal.grid.LineCounter;
import org.unseen.formats.internal.layout.cells.CountReader;
import org.unseen.formats.internal.sheet.ColumnProfile;

/** The cells of a table that are no counts. */
final class TableFaults {
    private final List<CountColumn> columns;
    private final List<Label> rows;
    private final boolean speciesInRows;

    TableFaults(List<CountColumn> columns, List<Label> rows, boolean speciesInRows) {
        this.columns = columns;
        this.rows = rows;
        this.speciesInRows = speciesInRows;
    }

    /** The columns that are mostly fractions or the like, or that alone hold ticks among columns of counts. */
    BitSet unusableColumns() {
        BitSet unusable = new BitSet();
        BitSet ticks = new BitSet();
        boolean hasCounts = false;
        for (int at = 0; at < columns.size(); at++) {
            CountColumn column = columns.get(at);
            unusable.set(at, column.isMostlyFaults());
            ticks.set(at, column.isTicks(rows.size()));
            hasCounts |= column.values().total() > column.values().size();
        }
        if (hasCounts && 2 * ticks.cardinality() < columns.size()) {
            unusable.or(ticks);
        }
        return unusable;
    }

    /** The rows that are mostly faults, as a row of dates is. */
    BitSet unusableRows() {
        Map<Integer, Integer> faults = new HashMap<>();
        BitSet unusable = new BitSet();
        for (CountColumn column : columns) {
            for (CountColumn.Fault fault : column.faults()) {
                int count = faults.merge(fault.row(), 1, Integer::sum);
                unusable.set(fault.row(), count > 1 && 2 * count > columns.size());
            }
        }
        return unusable;
    }

    /** Refuses the first fault outside the rows and columns that are left out, and asks about the first tick. */
    void refuseAny(BitSet rowsLeftOut, BitSet columnsLeftOut, ReadContext context) {
        Refusal refusal = null;
        Refusal aboutTicks = null;
        int firstRow = Integer.MAX_VALUE;
        LineCounter missing = new LineCounter();
        for (int at = columnsLeftOut.nextClearBit(0); at < columns.size(); at = columnsLeftOut.nextClearBit(at + 1)) {
            CountColumn column = columns.get(at);
            missing.addAll(column.missing());
            for (CountColumn.Fault fault : column.faults()) {
                if (fault.row() < firstRow && !rowsLeftOut.get(fault.row())) {
                    firstRow = fault.row();
                    refusal = refusalOf(fault, column);
                }
            }
            CountColumn.Fault tick = column.firstTickOutside(rowsLeftOut);
            if (tick != null && aboutTicks == null && !context.options().has(ReadOption.INCIDENCE)) {
                aboutTicks =
                        CountReader.questionAboutTick(rows.get(tick.row()).place(), subject(tick, column), tick.text());
            }
        }
        if (refusal != null || aboutTicks != null) {
            throw refusal != null ? refusal : aboutTicks;
        }
        CountReader.reportMissing(missing, context);
    }

    private Refusal refusalOf(CountColumn.Fault fault, CountColumn column) {
        double total = speciesInRows ? column.values().total() : 0;
        for (int at = 0; at < columns.size() && !speciesInRows; at++) {
            total += columns.get(at).values().get(fault.row());
        }
        String complaint = fault.numeral().complaintAbout(subject(fault, column), fault.text(), total);
        Refusal refusal = new Refusal(rows.get(fault.row()).place(), complaint);
        // A typo is to be corrected. Only a column of measurements among counts is to be left out.
        List<ColumnProfile> measured = new ArrayList<>();
        unusableColumns().stream().forEach(at -> measured.add(columns.get(at).profile()));
        if (!column.isMostlyFaults() || 4 * measured.size() > columns.size()) {
            return refusal;
        }
        return refusal.withAnswers(
                List.of(ReadOptions.of(ReadOption.IGNORE_COLUMNS, ColumnProfile.references(measured))));
    }

    private String subject(CountColumn.Fault fault, CountColumn column) {
        String row = Wording.quote(rows.get(fault.row()).name());
        String heading = column.profile().quoted();
        return "the count of " + (speciesInRows ? row + " in " + heading : heading + " in " + row);
    }
}

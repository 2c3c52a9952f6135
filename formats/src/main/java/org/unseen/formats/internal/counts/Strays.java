package org.unseen.formats.internal.counts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.Wording;

/** Warns of what is read as a species or a sample and may be neither. The evidence is too weak to drop any of it. */
final class Strays {
    private static final Set<String> NOTHING_FOUND = Set.of(
            "?",
            "-",
            "--",
            "0",
            "none",
            "nil",
            "nothing",
            "empty",
            "no catch",
            "no species",
            "no captures",
            "unknown",
            "unidentified",
            "indet",
            "indet.");

    /** Summaries stand in the last few rows or columns. */
    private static final int TAIL = 3;

    /** With fewer values than this behind it, a sum that matches may be chance. */
    private static final int ENOUGH_VALUES = 6;

    private Strays() {}

    static void warn(Matrix matrix, ReadContext reading) {
        List<String> species = Label.names(matrix.species());
        List<String> placeholders = new ArrayList<>();
        for (String name : species) {
            // Species may be numbered from 0.
            if (NOTHING_FOUND.contains(name.toLowerCase(Locale.ROOT)) && !(name.equals("0") && species.contains("1"))) {
                placeholders.add(name);
            }
        }
        if (!placeholders.isEmpty()) {
            reading.warn("Counted " + Wording.list(placeholders)
                    + " as species. Where nothing was found or named, give a count of 0 or delete the record.");
        }
        warnOfTotals(species, matrix.vectors(), "species", reading);
        if (lastMayBeATotal(matrix.vectors())) {
            warnOfTotals(matrix.names(), Matrix.transpose(matrix.vectors(), species.size()), "sample", reading);
        }
    }

    /** A quick test that spares most tables their transposition. */
    private static boolean lastMayBeATotal(List<SparseVector> columns) {
        double sum = 0;
        double present = 0;
        for (int column = 0; column < columns.size(); column++) {
            double total = columns.get(column).total();
            if (column >= 2 && column >= columns.size() - TAIL && (total == sum || total == present)) {
                return true;
            }
            sum += total;
            present += columns.get(column).size();
        }
        return false;
    }

    private static void warnOfTotals(List<String> names, List<SparseVector> lines, String noun, ReadContext reading) {
        List<String> totals = new ArrayList<>();
        int firstOfTail = Math.max(2, names.size() - TAIL);
        for (int candidate = firstOfTail; candidate < names.size(); candidate++) {
            for (int end = firstOfTail; end <= candidate; end++) {
                if (summarizes(lines, candidate, end, true) || summarizes(lines, candidate, end, false)) {
                    totals.add(names.get(candidate));
                    break;
                }
            }
        }
        if (!totals.isEmpty()) {
            reading.warn("Kept " + Wording.count(totals.size(), noun)
                    + " whose values all equal the sum or the number of those before: " + Wording.list(totals)
                    + ". If that is a total, delete it or name it \"Total\".");
        }
    }

    /** Whether, in every line, the candidate's value is the sum, or the number, of the values before an index. */
    private static boolean summarizes(List<SparseVector> lines, int candidate, int end, boolean bySum) {
        int values = 0;
        for (SparseVector line : lines) {
            double summary = 0;
            for (SparseVector.Cursor entry = line.cursor(); entry.next(); ) {
                if (entry.index() < end) {
                    summary += bySum ? entry.value() : 1;
                    values++;
                }
            }
            if (summary != line.get(candidate)) {
                return false;
            }
        }
        return lines.size() > 1 && values >= ENOUGH_VALUES;
    }
}

package org.unseen.formats.internal.counts;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Matrix.Column;

/** The row that gives each sample's number of sampling units, and is no species. */
public final class UnitsRow {
    private static final Set<String> LIKELY_NAMES = Set.of(
            "t",
            "n",
            "nt",
            "units",
            "plots",
            "plotno",
            "nplots",
            "samples",
            "nsamples",
            "samplesize",
            "quadrats",
            "effort",
            "numberofplots",
            "numberofsamples",
            "numberofunits",
            "samplingunit",
            "samplingeffort");

    private UnitsRow() {}

    public static boolean isName(String name) {
        return name.length() >= "samplingunits".length()
                && Character.toLowerCase(name.charAt(0)) == 's'
                && Wording.key(name).equals("samplingunits");
    }

    /** Moves that row, if there is one, from the counts to each column's units. */
    static Matrix extract(Matrix matrix, ReadContext reading) {
        int row = find(matrix, reading);
        if (row < 0) {
            return matrix;
        }
        Label label = matrix.species().get(row);
        if (reading.allowsFractions()) {
            throw new Refusal(
                    label.place(),
                    "a row of sampling units belongs to a sample, not to a known community. Delete it, and give each"
                            + " species' weight or probability of detection.");
        }
        List<Column> columns = new ArrayList<>();
        for (Column column : matrix.columns()) {
            long units = (long) column.counts().get(row);
            columns.add(new Column(column.label(), column.group(), units, column.counts()));
        }
        reading.honour(ReadOption.UNITS_IN_FIRST_ROW);
        return matrix.withColumns(columns).withoutSpecies(List.of(row));
    }

    private static int find(Matrix matrix, ReadContext reading) {
        List<Label> species = matrix.species();
        for (int row = 0; matrix.named() && row < species.size(); row++) {
            if (isName(species.get(row).name())) {
                return row;
            }
        }
        if (species.isEmpty()) {
            return -1;
        }
        if (reading.options().has(ReadOption.UNITS_IN_FIRST_ROW)) {
            return 0;
        }
        String first = species.get(0).name();
        if (LIKELY_NAMES.contains(Wording.key(first))) {
            reading.warn("Read " + Wording.quote(first) + " as a species. If it gives the numbers of sampling units,"
                    + " use --units first-row.");
        }
        return -1;
    }
}

package org.unseen.formats.internal.assembly;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Label;
import org.unseen.formats.internal.counts.Matrix;
import org.unseen.formats.internal.counts.Matrix.Column;
import org.unseen.formats.internal.vocabulary.Vocabulary;

/** The row that gives each sample's number of sampling units, and is no species. */
final class UnitsRow {
    private UnitsRow() {}

    /** Moves that row, if there is one, from the counts to each column's units. */
    static Matrix extract(Matrix matrix, ReadContext context) {
        int row = find(matrix, context);
        if (row < 0) {
            return matrix;
        }
        Label label = matrix.species().get(row);
        if (context.allowsFractions()) {
            throw new Refusal(
                    label.place(),
                    "a row of sampling units belongs to a sample, not to a known community. Delete it, and give each"
                            + " species' weight or probability of detection.");
        }
        List<Column> columns = new ArrayList<>();
        for (Column column : matrix.columns()) {
            columns.add(column.withUnits((long) column.counts().get(row)));
        }
        context.honour(ReadOption.UNITS_IN_FIRST_ROW);
        BitSet dropped = new BitSet();
        dropped.set(row);
        return matrix.withColumns(columns).withoutSpecies(dropped);
    }

    private static int find(Matrix matrix, ReadContext context) {
        List<Label> species = matrix.species();
        for (int row = 0; matrix.named() && row < species.size(); row++) {
            if (Vocabulary.isSamplingUnits(species.get(row).name())) {
                return row;
            }
        }
        if (species.isEmpty()) {
            return -1;
        }
        if (context.options().has(ReadOption.UNITS_IN_FIRST_ROW)) {
            return 0;
        }
        String first = species.get(0).name();
        if (Vocabulary.mayBeSamplingUnits(first)) {
            context.warn("Read " + Wording.quote(first) + " as a species. If it gives the numbers of sampling units,"
                    + " use --units first-row.");
        }
        return -1;
    }
}

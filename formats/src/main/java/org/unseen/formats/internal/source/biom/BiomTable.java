package org.unseen.formats.internal.source.biom;

import java.util.ArrayList;
import java.util.List;
import org.unseen.formats.Rows;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Label;
import org.unseen.formats.internal.counts.Matrix;
import org.unseen.formats.internal.counts.RunningSums;
import org.unseen.formats.internal.counts.SparseVector;
import org.unseen.formats.internal.grid.Numeral;

/** Collects and checks the entries of a BIOM table of either version. */
final class BiomTable {
    private final List<String> species;
    private final List<String> samples;
    private final ReadContext reading;
    private final RunningSums sums = new RunningSums();
    private long entries;

    BiomTable(List<String> species, List<String> samples, ReadContext reading) {
        this.species = species;
        this.samples = samples;
        this.reading = reading;
    }

    static Refusal inconsistent(String what) {
        return new Refusal("the BIOM table is damaged: " + what + ". Copy or export it again.");
    }

    void add(double row, double column, double value) {
        if (!isIndex(row, species) || !isIndex(column, samples)) {
            throw inconsistent("an entry lies outside its rows and columns");
        }
        if (!(value >= 0 && value <= Integer.MAX_VALUE) && !Numeral.of(value).isUsable(true)) {
            throw new Refusal(Numeral.of(value).complaintAbout(subject((int) row, (int) column), "" + value));
        }
        sums.add((int) column, (int) row, value);
        entries += value > 0 ? 1 : 0;
    }

    private static boolean isIndex(double index, List<String> ids) {
        return index >= 0 && index < ids.size() && index == (int) index;
    }

    private String subject(int row, int column) {
        return "the count of " + Wording.quote(species.get(row)) + " in " + Wording.quote(samples.get(column));
    }

    Matrix toMatrix() {
        reading.honourTable(Rows.SPECIES);
        List<Matrix.Column> columns = new ArrayList<>();
        long cells = 0;
        for (int column = 0; column < samples.size(); column++) {
            SparseVector values = sums.of(column);
            if (!reading.allowsFractions()) {
                requireWhole(values, column);
            }
            cells += values.size();
            columns.add(new Matrix.Column(new Label(samples.get(column), 0), values));
        }
        if (cells < entries) {
            throw inconsistent("a cell is given twice");
        }
        return Matrix.ofListedSpecies(
                species.stream().map(id -> new Label(id, 0)).toList(), columns, reading);
    }

    private void requireWhole(SparseVector values, int column) {
        for (SparseVector.Cursor entry = values.cursor(); entry.next(); ) {
            double value = entry.value();
            if (value != Math.rint(value)) {
                throw new Refusal(
                        Numeral.of(value).complaintAbout(subject(entry.index(), column), "" + value, values.total()));
            }
        }
    }
}

package org.unseen.formats.internal.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.unseen.formats.Rows;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Label;
import org.unseen.formats.internal.counts.Matrix;
import org.unseen.formats.internal.counts.SparseVector;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.grid.Row;

/**
 * Reads mothur's {@code .shared}: rows of a label, a sample, a number of OTUs and that many counts. Each label is
 * another clustering of the same reads, so labels are never pooled.
 */
final class MothurLayout {
    private static final int LABEL = 0;
    private static final int GROUP = 1;
    private static final int NUMBER_OF_OTUS = 2;
    private static final int FIRST_OTU = 3;

    private MothurLayout() {}

    static boolean fits(Row first, ReadContext reading) {
        // Early versions of mothur wrote no header.
        return isHeader(first)
                || (reading.fileName().toLowerCase(Locale.ROOT).contains(".shared")
                        && first.plainCount(NUMBER_OF_OTUS) == first.extent() - FIRST_OTU);
    }

    private static boolean isHeader(Row row) {
        return row.text(LABEL).equalsIgnoreCase("label")
                && row.text(GROUP).equalsIgnoreCase("group")
                && row.text(NUMBER_OF_OTUS).regionMatches(true, 0, "num", 0, 3);
    }

    static Matrix read(Grid grid, ReadContext reading) throws IOException {
        reading.honour(ReadOption.LABEL);
        reading.honourTable(Rows.SAMPLES);
        String wanted = reading.options().name(ReadOption.LABEL);
        CountReader counts = new CountReader(grid, List.of(), reading);
        Set<String> labels = new LinkedHashSet<>();
        List<String> header = List.of();
        List<Label> species = new ArrayList<>();
        List<Matrix.Column> samples = new ArrayList<>();
        for (Row row = grid.next(); row != null; row = grid.next()) {
            if (isHeader(row)) {
                header = Header.cells(row);
            } else if (!Body.isComment(row)) {
                int otus = numberOfOtus(row);
                labels.add(row.text(LABEL));
                if (wanted == null ? labels.size() == 1 : wanted.equals(row.text(LABEL))) {
                    nameOtus(otus, header, species);
                    samples.add(sample(row, otus, counts));
                }
            }
        }
        checkLabel(labels, samples.isEmpty() || (wanted == null && labels.size() > 1));
        counts.report();
        reading.describe("a mothur shared file at label "
                + Wording.quote(wanted != null ? wanted : labels.iterator().next()));
        return Matrix.ofListedSpecies(species, samples, reading);
    }

    private static int numberOfOtus(Row row) {
        int otus = row.extent() - FIRST_OTU;
        if (row.plainCount(NUMBER_OF_OTUS) != otus) {
            throw new Refusal(
                    row.place(),
                    "the row declares " + Wording.quote(row.text(NUMBER_OF_OTUS)) + " OTUs but has "
                            + Wording.count(Math.max(otus, 0), "count") + ". Check that the file is not cut short.");
        }
        return otus;
    }

    private static void nameOtus(int otus, List<String> header, List<Label> species) {
        for (int otu = species.size(); otu < otus; otu++) {
            int cell = FIRST_OTU + otu;
            species.add(new Label(cell < header.size() ? header.get(cell) : "OTU " + (otu + 1), 0));
        }
    }

    private static Matrix.Column sample(Row row, int otus, CountReader counts) {
        SparseVector values = new SparseVector();
        for (int otu = 0; otu < otus; otu++) {
            values.add(otu, counts.read(row, FIRST_OTU + otu, CountReader.NO_LABEL));
        }
        return new Matrix.Column(new Label(row.text(GROUP), row.line()), values);
    }

    private static void checkLabel(Set<String> labels, boolean undecided) {
        if (labels.isEmpty()) {
            throw Body.noData();
        }
        if (undecided) {
            throw new Refusal("it has " + Wording.count(labels.size(), "label") + ", and they are never pooled. Give"
                    + " --label one of " + Wording.list(labels) + ".");
        }
    }
}

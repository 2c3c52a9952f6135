package org.unseen.formats.internal.layout;

import java.io.IOException;
import java.util.AbstractList;
import java.util.List;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Label;
import org.unseen.formats.internal.counts.Matrix;
import org.unseen.formats.internal.counts.SparseVector;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.grid.Row;

/** Reads one count per species, without names, from one line or one column. */
final class CountsLayout {
    private CountsLayout() {}

    static boolean fits(Header header) {
        return header.fields().size() == 1
                || (!header.isPresent() && header.firstRows().size() == 1);
    }

    static Matrix read(Grid grid, Header header, ReadContext reading) throws IOException {
        List<Field> fields = header.fields();
        if (fields.size() > 1 && header.firstRows().size() > 1) {
            throw new Refusal("bare counts stand in one line or one column, but here are several of each. Give"
                    + " --layout table, or --layout frequencies.");
        }
        CountReader counts = new CountReader(grid, fields, reading);
        SparseVector values = new SparseVector();
        int species = 0;
        Body body = new Body(grid, header, false, reading);
        for (Row row = body.next(); row != null; row = body.next()) {
            for (Field field : fields) {
                values.add(species++, counts.read(row, field.index(), CountReader.NO_LABEL));
            }
            for (Field empty : header.voids()) {
                if (!row.isBlank(empty.index())) {
                    throw new Refusal(row.place(), "a cell stands beside the column of counts. Move or delete it.");
                }
            }
        }
        counts.report();
        reading.describe(Wording.count(species, "bare count"));
        Field first = fields.get(0);
        boolean named =
                fields.size() == 1 && !first.name().isEmpty() && !first.role().isCount();
        Label sample = new Label(named ? first.name() : reading.defaultSampleName(), 0);
        return new Matrix(numbered(species), List.of(new Matrix.Column(sample, values)), false);
    }

    /** Made on demand, since millions of labels would take far more memory than their counts. */
    private static List<Label> numbered(int species) {
        return new AbstractList<>() {
            @Override
            public Label get(int index) {
                return new Label("species " + (index + 1), 0);
            }

            @Override
            public int size() {
                return species;
            }
        };
    }
}

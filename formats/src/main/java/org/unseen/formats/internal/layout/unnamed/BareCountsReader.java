package org.unseen.formats.internal.layout.unnamed;

import java.io.IOException;
import java.util.List;
import org.unseen.formats.Role;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Label;
import org.unseen.formats.internal.counts.Matrix;
import org.unseen.formats.internal.counts.SparseVector;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.layout.cells.CountReader;
import org.unseen.formats.internal.sheet.Body;
import org.unseen.formats.internal.sheet.ColumnProfile;
import org.unseen.formats.internal.sheet.Header;

/** Reads one count per species, without names, from one line or one column. */
public final class BareCountsReader {
    private BareCountsReader() {}

    public static boolean fits(Header header) {
        return header.columns().size() == 1
                || (!header.isPresent() && header.firstRows().size() == 1);
    }

    public static Matrix read(Grid grid, Header header, ReadContext context) throws IOException {
        List<ColumnProfile> columns = header.columns();
        if (columns.size() > 1 && header.firstRows().size() > 1) {
            throw new Refusal("bare counts stand in one line or one column, but here are several of each. Give"
                    + " --layout table, or --layout frequencies.");
        }
        columns.forEach(column -> context.markup().markColumn(column.index(), Role.COUNTS));
        CountReader counts = new CountReader(grid, columns, context);
        SparseVector values = new SparseVector();
        int species = 0;
        Body body = new Body(grid, header, List.of(), false, context);
        for (Row row = body.next(); row != null; row = body.next()) {
            for (ColumnProfile column : columns) {
                values.add(species++, counts.read(row, column.index(), CountReader.NO_LABEL));
            }
            for (ColumnProfile empty : header.voids()) {
                if (!row.isBlank(empty.index())) {
                    throw new Refusal(row.place(), "a cell stands beside the column of counts. Move or delete it.");
                }
            }
        }
        counts.report();
        context.describe(Wording.count(species, "bare count"));
        ColumnProfile first = columns.get(0);
        boolean named = columns.size() == 1
                && !first.name().isEmpty()
                && !first.heading().isCount();
        Label sample = new Label(named ? first.name() : context.defaultSampleName(), 0);
        return new Matrix(Label.numbered(species), List.of(new Matrix.Column(sample, values)), false);
    }
}

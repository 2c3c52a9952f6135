package org.unseen.formats.internal.source;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.unseen.formats.Role;
import org.unseen.formats.Rows;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.counts.Label;
import org.unseen.formats.internal.counts.Matrix;
import org.unseen.formats.internal.counts.SparseVector;
import org.unseen.formats.internal.file.Heading;
import org.unseen.formats.internal.grid.Row;

/** Reads a tool's table with a row per taxon and a column per sample. */
public final class WideRows {
    private WideRows() {}

    /**
     * Reads the rows to their end.
     *
     * @param samples the columns of counts, with their samples' names
     * @param name a row's species, or "" for a row that is not one
     */
    public static Matrix read(
            DataRows rows, Map<Integer, String> samples, Function<Row, String> name, ReadContext reading)
            throws IOException {
        int[] cells = samples.keySet().stream().mapToInt(Integer::intValue).toArray();
        List<Matrix.Column> columns = samples.values().stream()
                .map(sample -> new Matrix.Column(new Label(sample, 0), new SparseVector()))
                .toList();
        reading.markup().setColumnNames(rows.heading().names());
        samples.keySet().forEach(column -> reading.markup().markColumn(column, Role.SAMPLE));
        List<Label> species = new ArrayList<>();
        for (Row row = rows.next(); row != null; row = rows.next()) {
            String text = name.apply(row);
            if (!text.isEmpty()) {
                for (int sample = 0; sample < cells.length; sample++) {
                    columns.get(sample).counts().add(species.size(), rows.count(row, cells[sample]));
                }
                species.add(new Label(text, row.line()));
            }
        }
        reading.honourTable(Rows.SPECIES);
        return Matrix.ofListedSpecies(species, columns, reading);
    }

    /** The columns whose names end in a suffix, named without it. */
    public static Map<Integer, String> endingIn(String suffix, Heading heading) {
        Map<Integer, String> samples = new LinkedHashMap<>();
        for (int column = 0; column < heading.names().size(); column++) {
            String name = heading.names().get(column);
            if (name.endsWith(suffix)) {
                samples.put(column, name.substring(0, name.length() - suffix.length()));
            }
        }
        return samples;
    }
}

package org.unseen.formats.internal.source.mothur;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Longs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.unseen.formats.Layout;
import org.unseen.formats.Rows;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.counts.Label;
import org.unseen.formats.internal.counts.Matrix;
import org.unseen.formats.internal.counts.RunningSums;
import org.unseen.formats.internal.file.Document;
import org.unseen.formats.internal.file.Heading;
import org.unseen.formats.internal.source.DataRows;
import org.unseen.formats.internal.source.HeadedFormat;
import org.unseen.formats.internal.source.WideRows;

/**
 * mothur's {@code .count_table}: a sequence, its total, and its count in each group. The compressed form lists only the
 * groups that have it, as pairs of the group's number and the count.
 *
 * <pre>
 * #Compressed Format: groupIndex,abundance.
 * #1,A  2,B  3,C
 * Representative_Sequence  total  A  B  C
 * s0  5  1,4  3,1
 * </pre>
 */
public final class CountTable extends HeadedFormat {
    private static final int TOTAL = 1;
    private static final int FIRST_GROUP = 2;

    public CountTable() {
        super("mothur-count", Layout.TABLE);
    }

    @Override
    protected boolean isHeader(Heading heading) {
        return heading.first("representativesequence", "otulabel") == 0 && heading.first("total") == TOTAL;
    }

    @Override
    protected boolean agrees(ReadOptions options) {
        return super.agrees(options.rows() == Rows.SPECIES ? options.without(ReadOption.ROWS) : options)
                && !options.has(ReadOption.SPECIES_COLUMN)
                && !options.has(ReadOption.COUNT_COLUMN);
    }

    @Override
    protected Contents read(Document file) throws IOException {
        List<String> lines = file.firstLines();
        int note = Iterables.indexOf(lines, line -> line.contains("#Compressed Format"));
        if (note < 0) {
            return super.read(file);
        }
        String legend = note + 1 < lines.size() && lines.get(note + 1).startsWith("#")
                ? lines.get(note + 1).substring(1)
                : "";
        return readCompressed(rowsOf(file).allowingShortRows(), legend, file.reading());
    }

    @Override
    protected Contents read(DataRows rows, ReadContext reading) throws IOException {
        reading.describe("a mothur count table");
        return WideRows.read(rows, groups(rows.heading(), reading), row -> row.text(0), reading);
    }

    private static Map<Integer, String> groups(Heading whole, ReadContext reading) {
        List<String> names = whole.withoutIgnored(reading).names();
        if (names.size() <= FIRST_GROUP) {
            return Map.of(TOTAL, reading.defaultSampleName());
        }
        Map<Integer, String> groups = new LinkedHashMap<>();
        for (int column = FIRST_GROUP; column < names.size(); column++) {
            if (!names.get(column).isEmpty()) {
                groups.put(column, names.get(column));
            }
        }
        return groups;
    }

    private Contents readCompressed(DataRows rows, String legend, ReadContext reading) throws IOException {
        List<String> names = rows.heading().names();
        if (names.size() <= FIRST_GROUP) {
            return read(rows, reading);
        }
        Map<String, Integer> columnsByNumber = columnsByNumber(names, legend);
        List<Label> sequences = new ArrayList<>();
        RunningSums sums = new RunningSums();
        rows.forEach(row -> {
            double total = 0;
            for (int cell = FIRST_GROUP, extent = row.extent(); cell < extent; cell++) {
                String pair = row.text(cell);
                int comma = pair.indexOf(',');
                Integer column = columnsByNumber.get(pair.substring(0, Math.max(comma, 0)));
                Long count = Longs.tryParse(pair.substring(comma + 1));
                if (column == null || count == null || count < 0) {
                    throw new Refusal(
                            row.place(),
                            Wording.quote(pair)
                                    + " is not a group's number and a count. Check that the file is as mothur wrote it.");
                }
                sums.add(column, sequences.size(), count);
                total += count;
            }
            if (total != rows.count(row, TOTAL)) {
                throw new Refusal(
                        row.place(),
                        "the groups' counts do not add up to the total. Check that the file is not cut short.");
            }
            sequences.add(new Label(row.text(0), row.line()));
        });
        List<Matrix.Column> columns = new ArrayList<>();
        groups(rows.heading(), reading)
                .forEach((column, name) -> columns.add(new Matrix.Column(new Label(name, 0), sums.of(column))));
        reading.honourTable(Rows.SPECIES);
        reading.describe("a compressed mothur count table");
        return Matrix.ofListedSpecies(sequences, columns, reading);
    }

    /** The legend has the last word, since the groups of a subset may keep their old numbers. */
    private static Map<String, Integer> columnsByNumber(List<String> names, String legend) {
        Map<String, Integer> byName = new HashMap<>();
        Map<String, Integer> byNumber = new HashMap<>();
        for (int column = FIRST_GROUP; column < names.size(); column++) {
            byName.put(names.get(column), column);
            byNumber.put(String.valueOf(column - FIRST_GROUP + 1), column);
        }
        for (String entry : legend.split("\t", -1)) {
            Integer column = byName.get(entry.substring(entry.indexOf(',') + 1).strip());
            if (column != null && entry.contains(",")) {
                byNumber.put(entry.substring(0, entry.indexOf(',')), column);
            }
        }
        return byNumber;
    }
}

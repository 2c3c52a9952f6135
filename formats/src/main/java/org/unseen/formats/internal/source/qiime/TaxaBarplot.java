package org.unseen.formats.internal.source.qiime;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.unseen.formats.Layout;
import org.unseen.formats.Rows;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.counts.Label;
import org.unseen.formats.internal.counts.Matrix;
import org.unseen.formats.internal.counts.SparseVector;
import org.unseen.formats.internal.file.Heading;
import org.unseen.formats.internal.source.DataRows;
import org.unseen.formats.internal.source.HeadedFormat;

/**
 * The CSV behind QIIME 2's bar plot of taxa: a row per sample, with the samples' metadata after the lineages.
 *
 * <pre>
 * index,k__Bacteria;g__Alvus,k__Bacteria;g__Borea,body-site,days
 * L1,31.0,12.0,gut,84
 * </pre>
 */
public final class TaxaBarplot extends HeadedFormat {
    public TaxaBarplot() {
        super("qiime-barplot", Layout.TABLE);
    }

    @Override
    protected boolean isHeader(Heading heading) {
        List<String> names = heading.names();
        return heading.first("index", "id", "sampleid") == 0
                && names.size() > 2
                && isLineage(names.get(1))
                && (names.get(1).contains("__") || isLineage(names.get(2)));
    }

    @Override
    protected boolean agrees(ReadOptions options) {
        return super.agrees(options.rows() == Rows.SAMPLES ? options.without(ReadOption.ROWS) : options);
    }

    private static boolean isLineage(String name) {
        return name.matches("([a-z]{0,2}|D_\\d+)__.*") || name.contains(";") || name.equals("Unassigned");
    }

    /** Whether somebody has added a last row that sums the others. */
    private static boolean isTotal(List<Matrix.Column> samples, int taxa) {
        SparseVector last = samples.get(samples.size() - 1).counts();
        double[] rest = last.toArray(taxa);
        for (Matrix.Column sample : samples.subList(0, samples.size() - 1)) {
            for (SparseVector.Cursor entry = sample.counts().cursor(); entry.next(); ) {
                rest[entry.index()] -= entry.value();
            }
        }
        return last.size() > 2 && Arrays.stream(rest).allMatch(value -> value == 0);
    }

    @Override
    protected Contents read(DataRows rows, ReadContext reading) throws IOException {
        reading.honourTable(Rows.SAMPLES);
        reading.honour(ReadOption.SAMPLE_COLUMN, ReadOption.GROUP_COLUMN, ReadOption.DETAIL_COLUMN);
        Heading heading = rows.heading().withoutIgnored(reading);
        int sample = heading.chosen(reading, ReadOption.SAMPLE_COLUMN, 0);
        Map<ReadOption, Integer> details = Maps.toMap(
                Iterables.filter(ReadOption.DETAILS, reading.options()::has),
                option -> heading.chosen(reading, option, Heading.NONE));
        List<String> names = heading.names();
        int[] taxa = IntStream.range(1, names.size())
                .filter(column -> isLineage(names.get(column)))
                .toArray();
        List<Matrix.Column> columns = new ArrayList<>();
        rows.forEach(row -> {
            SparseVector counts = new SparseVector();
            for (int taxon = 0; taxon < taxa.length; taxon++) {
                counts.add(taxon, rows.count(row, taxa[taxon]));
            }
            columns.add(new Matrix.Column(new Label(row.text(sample), row.line()), counts)
                    .withDetails(Maps.transformValues(details, row::text)));
        });
        if (columns.size() > 2 && isTotal(columns, taxa.length)) {
            reading.warn("Left out "
                    + Wording.quote(columns.remove(columns.size() - 1).name()) + ", the sum of the other rows.");
        }
        List<String> metadata = names.stream()
                .skip(1)
                .filter(name -> !name.isEmpty() && !isLineage(name))
                .toList();
        metadata.forEach(reading.markup()::addDetail);
        reading.describe("QIIME 2 taxa with a row per sample");
        if (!metadata.isEmpty()) {
            reading.warn("Took " + Wording.count(metadata.size(), "column") + " for metadata, not taxa: "
                    + Wording.list(metadata) + ".");
        }
        return Matrix.ofListedSpecies(
                Arrays.stream(taxa)
                        .mapToObj(column -> new Label(names.get(column), heading.line()))
                        .toList(),
                columns,
                reading);
    }
}

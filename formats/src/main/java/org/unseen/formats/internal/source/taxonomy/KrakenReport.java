package org.unseen.formats.internal.source.taxonomy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.unseen.formats.Layout;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.counts.Matrix;
import org.unseen.formats.internal.file.Document;
import org.unseen.formats.internal.file.Heading;
import org.unseen.formats.internal.grid.Separator;
import org.unseen.formats.internal.source.CellTests;
import org.unseen.formats.internal.source.DataRows;
import org.unseen.formats.internal.source.HeadedFormat;
import org.unseen.formats.internal.source.WideRows;

/**
 * The report of Kraken, Bracken or Centrifuge, with or without Kraken 2's minimizers; KrakenUniq's, which has a header;
 * and several that KrakenTools combined.
 *
 * <pre>
 * 72.46  50   0  G  110    Alvus
 * 44.93  31  31  S  111      Alvus alba
 * </pre>
 *
 * <p>The count is the clade's, so that a species includes its strains.
 */
public final class KrakenReport extends HeadedFormat {
    private static final List<String> COLUMNS = List.of("%", "reads", "taxReads", "rank", "taxID", "name");
    private static final int WIDTH_WITH_MINIMIZERS = 8;
    private static final int CLADE_READS = 1;

    public KrakenReport() {
        super("kraken", Layout.TABLE);
    }

    @Override
    protected boolean isHeader(Heading heading) {
        return heading.hasAll("reads", "taxreads", "rank") || heading.hasAll("lvltype", "taxid", "name");
    }

    @Override
    protected boolean recognises(Document file) {
        return header(file) != null
                || isReportRow(firstRow(file))
                || isVerdictOnRead(file.preview().firstUncommentedLine());
    }

    private static Separator separator(Document file) {
        return Heading.separatorOf(file.firstLines().get(file.preview().firstNumericLine() - 1));
    }

    private static List<String> firstRow(Document file) {
        int line = file.preview().firstNumericLine();
        return line == 0
                ? List.of()
                : file.preview().firstRows(line - 1, separator(file)).get(0);
    }

    private static boolean isReportRow(List<String> cells) {
        int width = cells.size();
        if (width != COLUMNS.size() && width != WIDTH_WITH_MINIMIZERS) {
            return false;
        }
        return String.join(" ", cells.subList(0, width - 1))
                .matches("\\d[\\d.,]*( \\d[\\d.eE+]*)+ [URDKPCOFGS-]\\d* \\d[\\d.eE+]*");
    }

    private static boolean isVerdictOnRead(String line) {
        return (line.startsWith("C\t") || line.startsWith("U\t"))
                && line.matches(".\t[^\t]+\t[^\t]+\t[\\d|]+\t\\w+:\\d.*");
    }

    @Override
    protected Contents read(Document file) throws IOException {
        if (header(file) != null) {
            return super.read(file);
        }
        if (isVerdictOnRead(file.preview().firstUncommentedLine())) {
            throw new Refusal(
                    "this is Kraken's verdict on each read, which does not give the taxa's ranks. Give the file"
                            + " that its --report writes.");
        }
        if (!isReportRow(firstRow(file))) {
            throw new Refusal("its rows are not those of a Kraken report. Leave out --input-format.");
        }
        List<String> names = new ArrayList<>(COLUMNS);
        if (firstRow(file).size() == WIDTH_WITH_MINIMIZERS) {
            names.addAll(names.indexOf("rank"), List.of("minimizers", "distinct"));
        }
        return read(DataRows.from(file.preview().firstNumericLine(), separator(file), names, file), file.reading());
    }

    @Override
    protected Contents read(DataRows rows, ReadContext reading) throws IOException {
        Heading heading = rows.heading();
        int rank = heading.first("rank", "lvltype");
        int name = heading.first("name", "taxname");
        Map<Integer, String> samples = WideRows.endingIn("_all", heading);
        samples.values().remove("tot");
        if (samples.isEmpty() && heading.hasAny("lvltype") && !heading.hasAny("totall")) {
            // Only the samples' own columns were kept.
            heading.names().subList(0, rank).forEach(sample -> samples.put(samples.size(), sample));
        } else if (samples.isEmpty()) {
            samples.put(CLADE_READS, reading.defaultSampleName());
        }
        OneRank one = new OneRank(reading);
        Matrix matrix = WideRows.read(
                rows, samples, row -> one.takes(CellTests.text(row, rank)) ? CellTests.text(row, name) : "", reading);
        one.finish("a Kraken report");
        return matrix;
    }
}

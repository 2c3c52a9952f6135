package org.unseen.formats.internal.source.words;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.unseen.formats.Layout;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.counts.Frequencies;
import org.unseen.formats.internal.counts.Matrix;
import org.unseen.formats.internal.file.Document;
import org.unseen.formats.internal.file.Heading;
import org.unseen.formats.internal.source.DataRows;
import org.unseen.formats.internal.source.HeadedFormat;
import org.unseen.formats.internal.source.Observations;

/** zipfR's type frequency list, {@code k f type}, and its frequency spectrum, {@code m Vm}. Columns come in any order. */
public final class ZipfR extends HeadedFormat {
    public ZipfR() {
        super("zipfr", Layout.RECORDS);
    }

    @Override
    protected boolean isHeader(Heading heading) {
        return isSpectrum(heading)
                || heading.names().containsAll(List.of("k", "f", "type"))
                || Set.copyOf(heading.names()).equals(Set.of("f", "type"));
    }

    private static boolean isSpectrum(Heading heading) {
        return heading.hasAll("m", "vm")
                && (heading.names().contains("Vm") || heading.names().size() == 2);
    }

    /** Without its types, {@code k f} could as well head frequency counts, and only the extension tells. */
    @Override
    protected boolean recognises(Document file) {
        Heading heading = header(file);
        if (heading != null && isSpectrum(heading)) {
            return true;
        }
        return (heading != null
                        || (file.hasExtension(".tfl")
                                && !file.preview().headings().isEmpty()
                                && file.preview().headings().get(0).hasAny("f")))
                && agrees(file.reading().options());
    }

    @Override
    protected Contents read(DataRows rows, ReadContext reading) throws IOException {
        if (isSpectrum(rows.heading())) {
            return spectrum(rows, reading);
        }
        Observations records = new Observations(rows.heading(), "zipfR type", reading);
        int type = records.heading().first("type");
        // "NA" is a word here, and so is a space.
        records.speciesIn(type, row -> row.isBlank(type) ? "(blank)" : row.text(type));
        records.speciesBy(row -> "type " + row.line(), " without names");
        records.countsIn(records.heading().require("f", ReadOption.COUNT_COLUMN));
        Matrix matrix = records.read(rows.allowingShortRows()).finish();
        return new Matrix(matrix.species(), matrix.columns(), type != Heading.NONE);
    }

    private static Frequencies spectrum(DataRows rows, ReadContext reading) throws IOException {
        reading.honourLayout(Layout.FREQUENCIES);
        reading.describe("a zipfR frequency spectrum");
        Heading heading = rows.heading().withoutIgnored(reading);
        int frequency = heading.require("m", ReadOption.LAYOUT);
        int types = heading.require("Vm", ReadOption.LAYOUT);
        Frequencies.Counter counter = new Frequencies.Counter();
        rows.forEach(row -> counter.add(rows.wholeCount(row, frequency), rows.wholeCount(row, types)));
        return new Frequencies(List.of(reading.defaultSampleName()), List.of(counter.tally()), null);
    }
}

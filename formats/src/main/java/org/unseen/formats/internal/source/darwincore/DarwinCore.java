package org.unseen.formats.internal.source.darwincore;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.List;
import org.unseen.formats.Layout;
import org.unseen.formats.internal.Bundle;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.file.Document;
import org.unseen.formats.internal.file.Heading;
import org.unseen.formats.internal.source.DataRows;
import org.unseen.formats.internal.source.HeadedFormat;

/** Occurrence records from GBIF, OBIS and other Darwin Core sources: one file, or an archive that a meta.xml describes. */
public final class DarwinCore extends HeadedFormat {
    private static final String DESCRIPTOR = "meta.xml";
    private static final String OCCURRENCES = "occurrence.txt";

    public DarwinCore() {
        super("darwin-core", Layout.RECORDS);
    }

    @Override
    protected boolean isHeader(Heading heading) {
        return heading.hasAny("gbifid")
                || (heading.hasAny("species", "scientificname") && heading.hasAny("occurrenceid", "basisofrecord"))
                || heading.hasAll("scientificname", "occurrencestatus")
                || heading.hasAll("taxonkey", "numberofoccurrences");
    }

    /** Exports of eBird and iNaturalist may carry these terms too. */
    @Override
    protected boolean yields() {
        return true;
    }

    @Override
    protected boolean recognises(Document file) {
        Bundle bundle = file.bundle();
        if (bundle == null) {
            return super.recognises(file);
        }
        // An OpenDocument file has a meta.xml too.
        return (bundle.find(DESCRIPTOR) != null && bundle.find("content.xml") == null)
                || bundle.find(OCCURRENCES) != null;
    }

    @Override
    protected Contents read(Document file) throws IOException {
        Bundle bundle = file.bundle();
        if (bundle == null) {
            return super.read(file);
        }
        ReadContext reading = file.reading();
        reading.describe("a Darwin Core archive");
        String descriptor = bundle.find(DESCRIPTOR);
        List<DataTable> tables =
                descriptor == null ? List.of() : file.readPart(descriptor, part -> MetaXml.read(part, descriptor));
        if (tables.isEmpty()) {
            return file.readPart(requireNonNullElse(bundle.find(OCCURRENCES), OCCURRENCES), this::read);
        }
        reading.honourLayout(Layout.RECORDS);
        return readArchive(tables, file);
    }

    @Override
    protected Contents read(DataRows rows, ReadContext reading) throws IOException {
        OccurrenceTerms terms = new OccurrenceTerms(rows.heading(), reading);
        terms.records().read(rows);
        return terms.finish();
    }

    private static Contents readArchive(List<DataTable> tables, Document archive) throws IOException {
        DataTable core = tables.get(0);
        DataTable occurrences = tables.stream()
                .filter(table -> table.holds("Occurrence") || table.holds("SimpleDarwinRecord"))
                .findFirst()
                .orElseThrow(
                        () -> new Refusal("this Darwin Core archive has no table of occurrences, as a checklist has"
                                + " none. Give an occurrence or sampling-event dataset."));
        OccurrenceTerms terms = new OccurrenceTerms(occurrences.heading(), archive.reading());
        if (!core.equals(occurrences) && core.idColumn() != Heading.NONE && occurrences.idColumn() != Heading.NONE) {
            terms.belongTo(core, occurrences, archive);
        }
        terms.records().begin();
        occurrences.read(archive, rows -> terms.records().read(rows));
        return terms.finish();
    }
}

package org.unseen.formats.internal.source.wildlife;

import java.io.IOException;
import org.unseen.formats.Layout;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.file.Heading;
import org.unseen.formats.internal.source.CellTests;
import org.unseen.formats.internal.source.DataRows;
import org.unseen.formats.internal.source.HeadedFormat;
import org.unseen.formats.internal.source.Observations;
import org.unseen.formats.internal.source.ScientificNames;

/** iNaturalist's export of observations. Each is one individual, unless the user has added counts. */
public final class INaturalist extends HeadedFormat {
    public INaturalist() {
        super("inaturalist", Layout.RECORDS);
    }

    @Override
    protected boolean isHeader(Heading heading) {
        return heading.hasAny("taxonspeciesname")
                || heading.hasAll("scientificname", "observedon", "taxonid")
                || (heading.hasAny("scientificname")
                        && heading.hasAny("qualitygrade", "iconictaxonname", "speciesguess", "observedonstring"));
    }

    @Override
    protected Contents read(DataRows rows, ReadContext reading) throws IOException {
        Observations records = new Observations(rows.heading(), "iNaturalist observation", reading);
        Heading heading = records.heading();
        records.takeAddedColumns();
        records.countAsOne(CellTests::isGap);
        // A complex bears the name of one of its species, and only the export's optional columns tell them apart.
        int column = heading.chosen(reading, ReadOption.SPECIES_COLUMN, Heading.NONE) == heading.first("scientificname")
                ? heading.first("scientificname", "taxonspeciesname")
                : heading.first("taxonspeciesname", "scientificname");
        return ScientificNames.read(records, column, ScientificNames::species, rows, reading);
    }
}

package org.unseen.formats.internal.source.taxonomy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.unseen.formats.Layout;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.file.Heading;
import org.unseen.formats.internal.source.CellTests;
import org.unseen.formats.internal.source.DataRows;
import org.unseen.formats.internal.source.HeadedFormat;
import org.unseen.formats.internal.source.Observations;
import org.unseen.formats.internal.source.WideRows;

/** Bracken's table of re-estimated reads at one rank, for one sample or for several that were combined. */
public final class Bracken extends HeadedFormat {
    public Bracken() {
        super("bracken", Layout.RECORDS);
    }

    @Override
    protected boolean isHeader(Heading heading) {
        return heading.hasAll("name", "taxonomyid") && heading.hasAny("taxonomylvl", "newestreads");
    }

    @Override
    protected Contents read(DataRows rows, ReadContext reading) throws IOException {
        Heading heading = rows.heading().withoutIgnored(reading);
        int name = heading.first("name");
        String rank = rows.head().isEmpty() ? "" : CellTests.text(rows.head().get(0), heading.first("taxonomylvl"));
        if (!rank.isEmpty() && !rank.equals("S")) {
            reading.warn("Bracken was run at rank " + Wording.quote(rank) + ", so these taxa are not species.");
        }
        if (!heading.hasAny("newestreads") && !reading.options().has(ReadOption.COUNT_COLUMN)) {
            reading.describe("combined Bracken tables");
            Map<Integer, String> samples = WideRows.endingIn("_num", heading);
            if (samples.isEmpty()) {
                // The columns were renamed after their samples.
                samples = WideRows.endingIn("", heading);
                samples.keySet().removeIf(column -> column <= heading.first("taxonomylvl"));
                samples.values().removeAll(List.of(""));
            }
            return WideRows.read(rows, samples, row -> CellTests.text(row, name), reading);
        }
        Observations records = new Observations(rows.heading(), "Bracken row", reading);
        records.skip(CellTests.where(heading.first("taxonomylvl"), String::isEmpty), "without a rank");
        records.speciesIn(name);
        records.countsIn(heading.first("newestreads"));
        records.takeAddedColumns();
        return records.read(rows).finish();
    }
}

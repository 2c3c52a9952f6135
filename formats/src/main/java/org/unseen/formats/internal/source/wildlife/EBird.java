package org.unseen.formats.internal.source.wildlife;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.unseen.formats.Layout;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.file.Heading;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.source.CellTests;
import org.unseen.formats.internal.source.DataRows;
import org.unseen.formats.internal.source.HeadedFormat;
import org.unseen.formats.internal.source.Observations;
import org.unseen.formats.internal.source.ScientificNames;

/** eBird's downloads: a user's own data, one checklist, and the Basic Dataset, also as the R package auk saves it. */
public final class EBird extends HeadedFormat {
    private static final String[] CHECKLISTS = {"checklistid", "submissionid", "samplingeventidentifier", "subid"};
    private static final String[] COUNTS = {"observationcount", "count", "howmany"};

    public EBird() {
        super("ebird", Layout.RECORDS);
    }

    @Override
    protected boolean isHeader(Heading heading) {
        return (heading.hasAny("submissionid", "samplingeventidentifier")
                        && heading.hasAny("scientificname", "commonname"))
                || heading.hasAll("checklistid", "scientificname", "observationcount")
                || heading.hasAll("subid", "sciname", "howmany")
                || heading.hasAll("species", "count", "partysize", "completechecklist");
    }

    @Override
    protected Contents read(DataRows rows, ReadContext reading) throws IOException {
        Observations records = new Observations(rows.heading(), "eBird record", reading);
        Heading heading = records.heading();
        records.unitsIn(heading.first(CHECKLISTS));
        records.samplesIn(heading.hasAny("locationid") ? Heading.NONE : heading.first("location"));
        records.countsIn(heading.first(COUNTS));
        records.takeAddedColumns();
        records.countAsOne(cell -> isUncounted(cell, heading.names().get(records.countColumn()), reading));
        records.discard(repeatsSharedChecklist(heading), "of a checklist that another observer shares");
        int scientific = heading.first("scientificname", "sciname");
        int common = heading.first("commonname", "comname", "species");
        boolean byCommonName =
                scientific == Heading.NONE || heading.chosen(reading, ReadOption.SPECIES_COLUMN, scientific) == common;
        return ScientificNames.read(
                records,
                byCommonName ? common : scientific,
                byCommonName ? EBird::species : ScientificNames::species,
                rows.allowingShortRows(),
                reading);
    }

    /** An X taken for one bird is a false singleton, so the user must ask for that. */
    private static boolean isUncounted(String cell, String counts, ReadContext reading) {
        if (!cell.equalsIgnoreCase("X") && !CellTests.isGap(cell)) {
            return false;
        }
        ReadOptions options = reading.options();
        if (!options.has(ReadOption.INCIDENCE) && !options.has(ReadOption.COUNT_COLUMN)) {
            throw new Refusal("some birds are marked X, present but not counted. Give --incidence to use detections, or"
                            + " name the counts with --count-column to take each X for one bird.")
                    .withAnswers(List.of(
                            ReadOptions.NONE.with(ReadOption.INCIDENCE),
                            ReadOptions.of(ReadOption.COUNT_COLUMN, counts)));
        }
        return true;
    }

    /** Each member of a party has a copy of its checklist. The first that comes stands for them all. */
    private static Predicate<Row> repeatsSharedChecklist(Heading heading) {
        int party = heading.first("groupidentifier");
        int checklist = heading.first(CHECKLISTS);
        Map<String, String> firstCopies = new HashMap<>();
        return row -> {
            String shared = CellTests.text(row, party);
            if (shared.isEmpty()) {
                return false;
            }
            String copy = CellTests.text(row, checklist);
            return !firstCopies.computeIfAbsent(shared, unused -> copy).equals(copy);
        };
    }

    /** The species in a common name such as "Dark-eyed Junco (Oregon)"; none in "gull sp." or "Greater/Lesser Scaup". */
    private static String species(String name) {
        String species = name.contains(" (") ? name.substring(0, name.indexOf(" (")) : name;
        return species.endsWith(" sp.") || species.contains("/") || species.contains(" x ") || name.contains("hybrid")
                ? ""
                : species;
    }
}

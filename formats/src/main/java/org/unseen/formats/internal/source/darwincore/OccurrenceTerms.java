package org.unseen.formats.internal.source.darwincore;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Matrix;
import org.unseen.formats.internal.file.Document;
import org.unseen.formats.internal.file.Heading;
import org.unseen.formats.internal.grid.Numeral;
import org.unseen.formats.internal.grid.Numerals;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.source.CellTests;
import org.unseen.formats.internal.source.Events;
import org.unseen.formats.internal.source.Observations;
import org.unseen.formats.internal.source.ScientificNames;
import org.unseen.formats.internal.vocabulary.HeadingKind;
import org.unseen.formats.internal.vocabulary.Vocabulary;

/** What Darwin Core's terms say of a record: its species, and whether it was there at all. */
final class OccurrenceTerms {
    private final Observations records;
    private final ReadContext reading;
    private final Set<String> higherTaxa = new LinkedHashSet<>();
    private boolean namesAsTyped;

    OccurrenceTerms(Heading whole, ReadContext reading) {
        this.reading = reading;
        this.records = new Observations(whole, "Darwin Core record", reading);
        Heading heading = records.heading();
        records.skip(
                CellTests.where(heading.first("occurrencestatus"), Vocabulary::isAbsence),
                "marked ABSENT or notDetected");
        Predicate<Row> hasNone = CellTests.where(heading.first("individualcount"), OccurrenceTerms::isZero);
        records.skip(hasNone.or(hasNoQuantity(heading)), "with a count of 0");
        records.countsIn(heading.first("numberofoccurrences"));
        records.countAsOne(CellTests::isGap);
        records.unitsIn(heading.first("eventid"));
        if (!reading.options().has(ReadOption.SPECIES_COLUMN)) {
            findSpecies(heading);
        }
    }

    /** Where individuals were counted, a biomass of 0 is only a small one. */
    private static Predicate<Row> hasNoQuantity(Heading heading) {
        int quantity = heading.first("organismquantity");
        int individuals = heading.first("individualcount");
        return row -> quantity != Heading.NONE
                && !row.isBlank(quantity)
                && row.plainCount(quantity) <= 0
                && isZero(row.text(quantity))
                && CellTests.text(row, individuals).isEmpty();
    }

    private static boolean isZero(String cell) {
        Numeral numeral = new Numerals(true).parse(cell);
        return numeral.kind() == Numeral.Kind.COUNT && numeral.value() == 0;
    }

    private void findSpecies(Heading heading) {
        int name = heading.first("scientificname");
        if (heading.hasAny("species") || name == Heading.NONE) {
            records.speciesIn(heading.first("species"));
            return;
        }
        namesAsTyped = true;
        Predicate<Row> isHigher = ScientificNames.hasHigherRank(heading.first("taxonrank"));
        records.speciesIn(name, row -> {
            String typed = CellTests.text(row, name);
            if (!typed.isEmpty() && isHigher.test(row)) {
                higherTaxa.add(typed);
            }
            return typed;
        });
    }

    Observations records() {
        return records;
    }

    /** Lets the records take their samples from the archive's core. */
    void belongTo(DataTable core, DataTable occurrences, Document archive) {
        records.belongTo(new Events(
                core.files().get(0),
                core.heading(),
                core.idColumn(),
                occurrences.idColumn(),
                visitor -> core.read(archive, rows -> rows.forEach(visitor))));
    }

    Matrix finish() throws IOException {
        Matrix matrix = records.finish();
        if (namesAsTyped) {
            reading.warn("Took the species from \"scientificName\", in which a genus, a subspecies or another"
                    + " spelling counts as a species of its own.");
        }
        if (!higherTaxa.isEmpty()) {
            reading.warn("Counted " + Wording.count(higherTaxa.size(), "name") + " above the rank of species: "
                    + Wording.list(higherTaxa) + ".");
        }
        Heading heading = records.heading();
        int counts = heading.hasAny("individualcount")
                ? heading.first("individualcount")
                : records.headed(HeadingKind.COUNT);
        if (records.countColumn() == Heading.NONE
                && counts != Heading.NONE
                && !reading.options().has(ReadOption.INCIDENCE)) {
            reading.warn("Counted records, not individuals. For those, give --count-column "
                    + heading.names().get(counts) + ".");
        }
        return matrix;
    }
}

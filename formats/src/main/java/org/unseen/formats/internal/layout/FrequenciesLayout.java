package org.unseen.formats.internal.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unseen.Tally;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Frequencies;
import org.unseen.formats.internal.counts.Margins;
import org.unseen.formats.internal.counts.UnitsRow;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.grid.LineCounter;
import org.unseen.formats.internal.grid.Numerals;
import org.unseen.formats.internal.grid.Row;

/** Reads rows of a frequency and the number of species seen that often, in one sample or in several. */
final class FrequenciesLayout {
    /** Headings that mean "how often a species was seen", whatever stands beside them. */
    private static final Set<String> FREQUENCY = Set.of(
            "frequency",
            "freq",
            "frequencies",
            "times",
            "timesseen",
            "timesobserved",
            "timescaught",
            "multiplicity",
            "abundanceclass",
            "frequencyclass");

    /** Headings that may mean the same, if one of {@link #SPECIES} stands beside them. */
    private static final Set<String> MAYBE_FREQUENCY = Set.of(
            "k",
            "j",
            "i",
            "r",
            "x",
            "n",
            "count",
            "abundance",
            "individuals",
            "occurrences",
            "captures",
            "coverage",
            "depth",
            "size",
            "reads",
            "copies",
            "detections");

    /** Headings that can only mean "how many species". */
    private static final Set<String> ONLY_SPECIES = Set.of(
            "numberofspecies",
            "nspecies",
            "noofspecies",
            "numspecies",
            "speciescount",
            "fk",
            "fj",
            "fi",
            "fr",
            "fx",
            "nj",
            "nk",
            "nr",
            "qk");

    private static final Set<String> SPECIES =
            Set.of("frequency", "freq", "count", "counts", "species", "f", "n", "number", "otus", "kmers");

    private final Field frequency;
    private final List<Field> samples;
    private final ReadContext reading;
    private final CountReader counts;
    private final List<Frequencies.Counter> counters = new ArrayList<>();
    private final Set<Long> seen = new HashSet<>();
    private final LineCounter unseen = new LineCounter();
    private final LineCounter totals = new LineCounter();
    private @Nullable List<Long> units;

    private FrequenciesLayout(Grid grid, List<Field> fields, ReadContext reading) {
        this.frequency = fields.get(isReversed(fields) || looksReversed(fields, reading) ? 1 : 0);
        this.samples = new ArrayList<>(fields);
        samples.remove(frequency);
        this.reading = reading;
        this.counts = new CountReader(grid, fields, reading);
        for (int sample = 0; sample < samples.size(); sample++) {
            counters.add(new Frequencies.Counter());
        }
    }

    static boolean isHeader(Header header) {
        List<Field> fields = usedFields(header);
        if (fields.size() < 2 || fields.get(0).isText() || fields.get(1).isText()) {
            return false;
        }
        String first = key(fields.get(0));
        String second = key(fields.get(1));
        boolean pair = fields.size() == 2 && (SPECIES.contains(second) || ONLY_SPECIES.contains(second));
        return FREQUENCY.contains(first) || (pair && MAYBE_FREQUENCY.contains(first)) || isReversed(fields);
    }

    private static boolean isReversed(List<Field> fields) {
        String second = key(fields.get(1));
        return fields.size() == 2
                && ONLY_SPECIES.contains(key(fields.get(0)))
                && (FREQUENCY.contains(second) || MAYBE_FREQUENCY.contains(second));
    }

    /** "Frequency" and "count" are used both ways round, but of the two columns it is the frequencies that rise. */
    private static boolean looksReversed(List<Field> fields, ReadContext reading) {
        Field first = fields.get(0);
        Field second = fields.get(1);
        boolean named = FREQUENCY.contains(key(first)) || ONLY_SPECIES.contains(key(second));
        if (fields.size() > 2 || named || first.isRising() || !second.isRising()) {
            return false;
        }
        if (!FREQUENCY.contains(key(second)) || !second.isConvincinglyRising()) {
            throw new Refusal(
                    "the second column rises as frequencies do, but the first does not. Head the column that says"
                            + " how often a species was seen \"frequency\", and the other \"number of species\".");
        }
        reading.warn("Read the rising second column, " + second.quoted() + ", as how often a species was seen.");
        return true;
    }

    /** Leaves out notes, and the row numbers that R and pandas write first under no name. */
    private static List<Field> usedFields(Header header) {
        List<Field> fields = new ArrayList<>(header.fields());
        if (header.isPresent()
                && fields.size() > 2
                && fields.get(0).name().isEmpty()
                && !fields.get(0).isText()) {
            fields.remove(0);
        }
        for (int at = fields.size() - 1; at >= 2; at--) {
            if (fields.get(at).isText() || fields.get(at).role() == Role.DETAIL) {
                fields.remove(at);
            }
        }
        return fields;
    }

    private static String key(Field field) {
        return Wording.key(field.name());
    }

    static Frequencies read(Grid grid, Header header, ReadContext reading) throws IOException {
        List<Field> fields = usedFields(header);
        if (fields.size() < 2 || (fields.size() > 2 && !header.isPresent())) {
            throw new Refusal("frequency counts need two columns: a frequency, and the number of species seen that"
                    + " often. For several samples, add a header that names them.");
        }
        if (fields.size() == 2 && fields.get(1).name().matches("\\d+") && !isHeader(header)) {
            throw new Refusal(
                    "line " + header.line(),
                    Wording.quote(fields.get(0).name()) + " is not a frequency. Correct the cell.");
        }
        List<Field> skipped = new ArrayList<>(header.fields());
        skipped.removeAll(fields);
        Field.reportSkipped(skipped, reading);
        FrequenciesLayout layout = new FrequenciesLayout(grid, fields, reading);
        Body body = new Body(grid, header, true, reading);
        for (Row row = body.next(); row != null; row = body.next()) {
            layout.add(row);
        }
        return layout.finish();
    }

    private void add(Row row) {
        int cell = frequency.index();
        if (Numerals.isText(row, cell) && Margins.isTotalName(row.text(cell))) {
            totals.add(row);
            return;
        }
        List<Long> values = new ArrayList<>();
        for (Field sample : samples) {
            values.add((long) counts.read(row, sample.index(), CountReader.NO_LABEL));
        }
        if (units == null && UnitsRow.isName(row.text(cell))) {
            reading.honour(ReadOption.UNITS_IN_FIRST_ROW);
            units = values;
            return;
        }
        long times = (long) counts.read(row, cell, CountReader.NO_LABEL);
        if (!Numerals.isNumber(row, cell) || !seen.add(times)) {
            throw new Refusal(
                    row.place(),
                    "the frequency " + Wording.quote(row.text(cell)) + " is missing or listed twice. Put each"
                            + " frequency once in the first column, or give another --layout.");
        }
        for (int sample = 0; sample < samples.size(); sample++) {
            counters.get(sample).add(times, values.get(sample));
            if (times == 0 && values.get(sample) > 0) {
                unseen.add(row);
            }
        }
    }

    private Frequencies finish() {
        reading.describe("frequency counts");
        counts.report();
        unseen.report(reading, "Skipped ", "count", " of species seen 0 times");
        totals.report(reading, "Skipped ", "total", "");
        List<Tally> tallies = new ArrayList<>();
        for (Frequencies.Counter counter : counters) {
            tallies.add(counter.tally());
        }
        return new Frequencies(names(), tallies, units);
    }

    private List<String> names() {
        Field first = samples.get(0);
        String key = key(first);
        if (samples.size() == 1 && (key.isEmpty() || SPECIES.contains(key) || ONLY_SPECIES.contains(key))) {
            return List.of(reading.defaultSampleName());
        }
        List<String> names = Field.names(samples);
        if (new HashSet<>(names).size() < names.size()) {
            throw new Refusal("two columns of frequency counts have the same name. Rename one.");
        }
        return names;
    }
}

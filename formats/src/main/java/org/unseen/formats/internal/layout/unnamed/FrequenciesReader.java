package org.unseen.formats.internal.layout.unnamed;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.Role;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Frequencies;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.grid.LineCounter;
import org.unseen.formats.internal.grid.Numerals;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.layout.cells.CountReader;
import org.unseen.formats.internal.sheet.Body;
import org.unseen.formats.internal.sheet.ColumnProfile;
import org.unseen.formats.internal.sheet.Header;
import org.unseen.formats.internal.vocabulary.FrequencyHeadings;
import org.unseen.formats.internal.vocabulary.Vocabulary;

/** Reads rows of a frequency and the number of species seen that often, in one sample or in several. */
public final class FrequenciesReader {
    private final int timesCell;
    private final List<ColumnProfile> samples;
    private final ReadContext context;
    private final CountReader counts;
    private final List<Frequencies.Counter> counters = new ArrayList<>();
    private final Set<Long> seen = new HashSet<>();
    private final LineCounter unseen = new LineCounter();
    private final LineCounter totals = new LineCounter();
    private @Nullable List<Long> units;

    private FrequenciesReader(Grid grid, FrequencyColumns columns, ReadContext context) {
        this.timesCell = columns.times().index();
        this.samples = columns.samples();
        this.context = context;
        this.counts =
                new CountReader(grid, Lists.asList(columns.times(), samples.toArray(new ColumnProfile[0])), context);
        for (int sample = 0; sample < samples.size(); sample++) {
            counters.add(new Frequencies.Counter());
        }
    }

    public static Frequencies read(Grid grid, Header header, FrequencyColumns columns, ReadContext context)
            throws IOException {
        FrequenciesReader reader = new FrequenciesReader(grid, columns, context);
        Body body = new Body(grid, header, List.of(columns.times()), true, context);
        for (Row row = body.next(); row != null; row = body.next()) {
            reader.add(row);
        }
        return reader.finish();
    }

    private void add(Row row) {
        String label = row.text(timesCell);
        if (Numerals.isText(row, timesCell) && Vocabulary.isTotal(label)) {
            totals.add(row);
            context.markup().markRow(row.line(), label, Role.TOTAL, "named like a total");
            return;
        }
        List<Long> values = new ArrayList<>();
        for (ColumnProfile sample : samples) {
            values.add((long) counts.read(row, sample.index(), CountReader.NO_LABEL));
        }
        if (units == null && Vocabulary.isSamplingUnits(label)) {
            context.honour(ReadOption.UNITS_IN_FIRST_ROW);
            units = values;
            return;
        }
        long times = (long) counts.read(row, timesCell, CountReader.NO_LABEL);
        if (!Numerals.isNumber(row, timesCell) || !seen.add(times)) {
            throw new Refusal(
                    row.place(),
                    "the frequency " + Wording.quote(label) + " is missing or listed twice. Put each frequency once in"
                            + " the first column, or give another --layout.");
        }
        for (int sample = 0; sample < samples.size(); sample++) {
            counters.get(sample).add(times, values.get(sample));
            if (times == 0 && values.get(sample) > 0) {
                unseen.add(row);
            }
        }
    }

    private Frequencies finish() {
        context.describe("frequency counts");
        counts.report();
        unseen.report(context, "Skipped ", "count", " of species seen 0 times");
        totals.report(context, "Skipped ", "total", "");
        return new Frequencies(names(), List.copyOf(Lists.transform(counters, Frequencies.Counter::tally)), units);
    }

    private List<String> names() {
        String first = samples.get(0).name();
        if (samples.size() == 1 && (Wording.key(first).isEmpty() || FrequencyHeadings.mayMeanSpecies(first))) {
            return List.of(context.defaultSampleName());
        }
        List<String> names = List.copyOf(ColumnProfile.names(samples));
        if (new HashSet<>(names).size() < names.size()) {
            throw new Refusal("two columns of frequency counts have the same name. Rename one.");
        }
        return names;
    }
}

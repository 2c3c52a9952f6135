package org.unseen.formats.internal.source;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.Role;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Label;
import org.unseen.formats.internal.counts.Matrix;
import org.unseen.formats.internal.counts.RunningSums;
import org.unseen.formats.internal.file.Heading;
import org.unseen.formats.internal.grid.NameIndex;
import org.unseen.formats.internal.grid.Row;

/** Tells each record's sample and group, from the columns that the options name, in its row or in its event's. */
final class SampleColumns {
    static final int UNNAMED = -1;

    private final ReadContext reading;
    private final List<String> names = new ArrayList<>();
    private final ReadOption detail;
    private final boolean grouped;
    private final int[] ownColumns;
    private final @Nullable Events events;
    private final @Nullable NameIndex index;

    private final Map<List<String>, Integer> numbers = new HashMap<>();
    private final List<Label> labels = new ArrayList<>();
    private final List<String> groups = new ArrayList<>();

    /** Without an option, the samples are in the {@code usual} column, or there is one if that is null. */
    SampleColumns(Heading heading, @Nullable String usual, @Nullable Events events, ReadContext reading)
            throws IOException {
        this.detail =
                reading.options().has(ReadOption.GROUP_COLUMN) ? ReadOption.GROUP_COLUMN : ReadOption.DETAIL_COLUMN;
        reading.honour(ReadOption.SAMPLE_COLUMN, detail);
        this.reading = reading;
        this.events = events;
        String given = reading.options().name(ReadOption.SAMPLE_COLUMN);
        if (given != null) {
            names.addAll(heading.find(given) != Heading.NONE ? List.of(given) : List.of(given.split(",", -1)));
        } else if (usual != null) {
            names.add(usual);
        } else if (reading.options().has(ReadOption.INCIDENCE) && !reading.isPart()) {
            throw new Refusal("--incidence needs a column of sampling units. Name it with --sample-column.");
        }
        String group = reading.options().name(detail);
        this.grouped = group != null && !names.isEmpty();
        if (group != null) {
            names.add(group);
        }
        this.ownColumns = new int[names.size()];
        for (int part = 0; part < ownColumns.length; part++) {
            String name = names.get(part);
            ReadOption option = name.equals(group) ? detail : ReadOption.SAMPLE_COLUMN;
            ownColumns[part] = events != null && events.has(name) ? heading.find(name) : heading.require(name, option);
            if (ownColumns[part] != Heading.NONE) {
                reading.markup()
                        .markColumn(ownColumns[part], grouped && option == detail ? Role.DETAIL : Role.SAMPLE_NAMES);
            }
        }
        boolean needsEvents = events != null && events.load(names);
        // Where one cell decides, its bytes are looked up without being decoded.
        this.index = names.size() == 1 && !needsEvents ? new NameIndex(ownColumns[0], this::find) : null;
        if (names.isEmpty()) {
            labels.add(new Label(reading.defaultSampleName(), 0));
        }
    }

    int numberOf(Row row) {
        return names.isEmpty() ? 0 : index != null ? index.numberOf(row) : find(row);
    }

    private int find(Row row) {
        List<String> ofEvent = events == null ? List.of() : events.valuesFor(row);
        List<String> parts = new ArrayList<>(names.size());
        for (int part = 0; part < ownColumns.length; part++) {
            String inherited = ofEvent.isEmpty() ? "" : ofEvent.get(part);
            parts.add(inherited.isEmpty() && ownColumns[part] != Heading.NONE ? row.text(ownColumns[part]) : inherited);
        }
        return numberOf(parts, row.line());
    }

    private int numberOf(List<String> parts, long line) {
        if (parts.contains("")) {
            return UNNAMED;
        }
        Integer known = numbers.putIfAbsent(parts, labels.size());
        if (known != null) {
            return known;
        }
        labels.add(new Label(String.join(" ", grouped ? parts.subList(0, parts.size() - 1) : parts), line));
        groups.add(parts.get(parts.size() - 1));
        return labels.size() - 1;
    }

    /** The samples with their counts. Sampling units include those of which only an event tells. */
    List<Matrix.Column> finish(RunningSums sums) {
        if (events != null && reading.options().has(ReadOption.INCIDENCE)) {
            int withRecords = labels.size();
            for (List<String> parts : events.leaves()) {
                numberOf(parts, 0);
            }
            if (labels.size() > withRecords) {
                reading.warn("Counted " + Wording.count(labels.size() - withRecords, "sampling unit")
                        + " without records, from " + Wording.quote(events.fileName()) + ".");
            }
        }
        List<Matrix.Column> columns = new ArrayList<>();
        for (int sample = 0; sample < labels.size(); sample++) {
            columns.add(new Matrix.Column(labels.get(sample), sums.of(sample))
                    .withDetails(grouped ? Map.of(detail, groups.get(sample)) : Map.of()));
        }
        return columns;
    }

    String description() {
        return names.isEmpty()
                ? ""
                : ", samples in " + Wording.list(grouped ? names.subList(0, names.size() - 1) : names);
    }
}

package org.unseen.formats.internal.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Label;
import org.unseen.formats.internal.counts.Labels;
import org.unseen.formats.internal.counts.Margins;
import org.unseen.formats.internal.counts.Matrix;
import org.unseen.formats.internal.counts.RunningSums;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.grid.LineCounter;
import org.unseen.formats.internal.grid.NameIndex;
import org.unseen.formats.internal.grid.Row;

/** Reads one observation per row, in memory that follows the distinct pairs of species and sample. */
final class RecordsLayout {
    private static final int UNNAMED = -1;

    private final Header header;
    private final RecordShape shape;
    private final ReadContext reading;
    private final CountReader counts;
    private final @Nullable Binomials binomials;
    private final @Nullable NameIndex speciesIndex;
    private final @Nullable NameIndex sampleIndex;

    private final Labels species = new Labels();
    private final Map<List<String>, Integer> sampleNumbers = new HashMap<>();
    private final List<Label> samples = new ArrayList<>();
    private final List<String> groups = new ArrayList<>();
    private final RunningSums sums = new RunningSums();

    private final LineCounter withoutSpecies = new LineCounter();
    private final LineCounter withoutSample = new LineCounter();
    private final LineCounter withoutCount = new LineCounter();
    private final LineCounter absences = new LineCounter();
    private long records;
    private long detections;

    private RecordsLayout(Grid grid, Header header, RecordShape shape, ReadContext reading) {
        this.header = header;
        this.shape = shape;
        this.reading = reading;
        this.counts = new CountReader(grid, shape.count() == null ? List.of() : List.of(shape.count()), reading);
        this.binomials = Binomials.ifSplit(shape.species(), header, reading);
        // Where one cell decides, its bytes are looked up without being decoded.
        this.speciesIndex = binomials == null ? new NameIndex(shape.species().index(), this::findSpecies) : null;
        Field sample = shape.sample();
        this.sampleIndex =
                sample != null && shape.group() == null ? new NameIndex(sample.index(), this::findSample) : null;
    }

    static Matrix read(Grid grid, Header header, RecordShape shape, ReadContext reading) throws IOException {
        reading.honour(
                ReadOption.SPECIES_COLUMN, ReadOption.SAMPLE_COLUMN, ReadOption.COUNT_COLUMN, ReadOption.GROUP_COLUMN);
        if (shape.sample() == null && reading.options().has(ReadOption.INCIDENCE)) {
            throw new Refusal("--incidence needs a column of sampling units. Name it with --sample-column or, if the"
                    + " counts are numbers of units, give --units alone.");
        }
        RecordsLayout layout = new RecordsLayout(grid, header, shape, reading);
        Body body = new Body(grid, header, shape.sample() != null || shape.count() != null, reading);
        for (Row row = body.next(); row != null; row = body.next()) {
            layout.add(row);
        }
        return layout.finish();
    }

    private void add(Row row) {
        // The sample comes first, because a unit in which nothing was found still counts.
        int sample = sampleIndex != null ? sampleIndex.numberOf(row) : findSample(row);
        if (isAbsence(row)) {
            absences.add(row);
            return;
        }
        int index = speciesIndex != null ? speciesIndex.numberOf(row) : findSpecies(row);
        if (index == UNNAMED) {
            withoutSpecies.add(row);
        } else if (sample == UNNAMED) {
            skipWithoutSample(row, species.get(index).name());
        } else {
            double count = count(row);
            sums.add(sample, index, count);
            records++;
            detections += count > 0 ? 1 : 0;
        }
    }

    private boolean isAbsence(Row row) {
        return shape.status() != null && row.text(shape.status().index()).equalsIgnoreCase("absent");
    }

    private double count(Row row) {
        Field count = shape.count();
        if (count == null) {
            return 1;
        }
        if (row.isBlank(count.index())) {
            withoutCount.add(row);
        }
        return counts.read(row, count.index(), shape.species().index());
    }

    private int findSpecies(Row row) {
        String name = row.text(shape.species().index());
        if (name.isEmpty() || name.equals("NA") || name.equals("#N/A") || name.equals("NULL")) {
            return UNNAMED;
        }
        if (header.width() > 1
                && name.equals(shape.species().name())
                && Header.cells(row).equals(header.names())) {
            throw new Refusal(row.place(), "the header is repeated here. Delete the line.");
        }
        return species.indexOf(binomials == null ? name : binomials.name(row), row.line());
    }

    private int findSample(Row row) {
        Field groupField = shape.group();
        Field sampleField = shape.sample() != null ? shape.sample() : groupField;
        if (sampleField == null) {
            if (samples.isEmpty()) {
                samples.add(new Label(reading.defaultSampleName(), 0));
            }
            return 0;
        }
        String name = row.text(sampleField.index());
        String group = groupField == null ? name : row.text(groupField.index());
        if (name.isEmpty() || group.isEmpty() || isTotalLine(name, row)) {
            return UNNAMED;
        }
        Integer known = sampleNumbers.putIfAbsent(List.of(group, name), samples.size());
        if (known != null) {
            return known;
        }
        samples.add(new Label(name, row.line()));
        groups.add(group);
        return samples.size() - 1;
    }

    private boolean isTotalLine(String sample, Row row) {
        return row.isBlank(shape.species().index()) && Margins.isTotalName(sample);
    }

    /** Where people write a site only on its first row, skipping the others would lose most of the data. */
    private void skipWithoutSample(Row row, String name) {
        if (!shape.darwinCore() && !Margins.isTotalName(name)) {
            throw new Refusal(
                    row.place(),
                    "the record of " + Wording.quote(name) + " names no sample or no group. Fill in the cell, or"
                            + " delete the row.");
        }
        withoutSample.add(row);
    }

    private Matrix finish() {
        if (samples.isEmpty() || (records == 0 && absences.isEmpty())) {
            throw new Refusal("no record has both a species and a sample. Check the columns, or name others with"
                    + " --species-column and --sample-column.");
        }
        List<Matrix.Column> columns = new ArrayList<>();
        long pairs = 0;
        for (int sample = 0; sample < samples.size(); sample++) {
            String group = shape.group() != null && shape.sample() != null ? groups.get(sample) : null;
            columns.add(new Matrix.Column(samples.get(sample), group, null, sums.of(sample)));
            pairs += columns.get(sample).counts().size();
        }
        describe();
        warn(detections - pairs);
        return new Matrix(species.list(), columns, true);
    }

    private void describe() {
        Field sample = shape.sample() != null ? shape.sample() : shape.group();
        reading.describe(Wording.count(records, shape.darwinCore() ? "Darwin Core record" : "record")
                + " with species in " + shape.species().quoted()
                + (sample == null ? "" : ", samples in " + sample.quoted())
                + (shape.count() == null
                        ? ", each one individual"
                        : ", counts in " + shape.count().quoted()));
    }

    private void warn(long repeats) {
        if (!header.isPresent()) {
            reading.warn("Found no header, so line " + header.line() + " was read as a species.");
        }
        if (shape.darwinCore() && Wording.key(shape.species().name()).equals("scientificname")) {
            reading.warn("Took the species from \"scientificName\", in which a genus, a subspecies or another"
                    + " spelling counts as a species of its own.");
        }
        if (!shape.darwinCore() && !shape.unused().isEmpty()) {
            reading.warn("Did not use " + Wording.count(shape.unused().size(), "column") + ": "
                    + Wording.list(Field.names(shape.unused())) + "."
                    + (samples.size() == 1 ? " If one names the samples, give it to --sample-column." : ""));
        }
        if (shape.count() != null && repeats > 0) {
            reading.warn("Summed " + Wording.count(repeats, "record")
                    + " with an earlier one of the same species and sample.");
        }
        withoutSpecies.report(reading, "Skipped ", "record", " with no species");
        withoutSample.report(reading, "Skipped ", "record", " with no sample");
        absences.report(reading, "Skipped ", "record", " marked ABSENT");
        withoutCount.report(reading, "Read ", "empty count", " as 0");
        counts.report();
    }
}

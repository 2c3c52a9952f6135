package org.unseen.formats.internal.layout.records;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.Role;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Label;
import org.unseen.formats.internal.counts.Labels;
import org.unseen.formats.internal.counts.Matrix;
import org.unseen.formats.internal.counts.RunningSums;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.grid.LineCounter;
import org.unseen.formats.internal.grid.NameIndex;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.layout.cells.CountReader;
import org.unseen.formats.internal.layout.cells.SpeciesNamer;
import org.unseen.formats.internal.margin.Margins;
import org.unseen.formats.internal.margin.TableSide;
import org.unseen.formats.internal.sheet.Body;
import org.unseen.formats.internal.sheet.ColumnProfile;
import org.unseen.formats.internal.sheet.Header;
import org.unseen.formats.internal.vocabulary.Vocabulary;

/** Reads one observation per row, in memory that follows the distinct pairs of species and sample. */
public final class RecordsReader {
    private static final int UNNAMED = -1;

    /** Stands for a species that its own cell does not name. */
    private static final int VARIES = -2;

    /** A count that is the sum of all above it is no accident if it is this large. */
    private static final int SMALLEST_UNNAMED_TOTAL = 15;

    private final Header header;
    private final RecordColumns roles;
    private final ReadContext context;
    private final CountReader counts;
    private final boolean fillsDown;
    private final @Nullable SpeciesNamer speciesNamer;
    private final @Nullable NameIndex speciesIndex;
    private final RecordSamples samples;
    private final Labels species = new Labels();
    private final RunningSums sums = new RunningSums();
    private final @Nullable ColumnProfile status;
    private final LineCounter absences = new LineCounter();
    private final LineCounter withoutSpecies = new LineCounter();
    private final LineCounter totals = new LineCounter();
    private final LineCounter withoutCount = new LineCounter();

    private long records;
    private long detections;
    private double sum;
    private double sumAtLastTotal;

    private RecordsReader(Grid grid, Header header, RecordColumns roles, ReadContext context) {
        this.header = header;
        this.roles = roles;
        this.context = context;
        this.counts = new CountReader(grid, roles.counts(), context);
        boolean named = !roles.species().isEmpty();
        this.status = Iterables.find(roles.unused(), column -> Vocabulary.isStatus(column.name()), null);
        this.fillsDown = roles.fillsSpeciesDown(header, context.options());
        this.speciesNamer = named ? new SpeciesNamer(roles.species(), roles.unused(), fillsDown) : null;
        this.samples = new RecordSamples(roles, context);
        // Where one cell decides, its bytes are looked up without being decoded.
        this.speciesIndex = named ? new NameIndex(roles.species().get(0).index(), this::findSpeciesByCell) : null;
    }

    public static Matrix read(Grid grid, Header header, RecordColumns roles, ReadContext context) throws IOException {
        if (roles.sample().isEmpty() && context.options().has(ReadOption.INCIDENCE) && !context.isPart()) {
            throw new Refusal("--incidence needs a column of sampling units. Name it with --sample-column or, if the"
                    + " counts are numbers of units, give --units alone.");
        }
        RecordsReader reader = new RecordsReader(grid, header, roles, context);
        List<ColumnProfile> labels = new ArrayList<>(roles.species());
        labels.addAll(roles.sample());
        Body body = new Body(grid, header, labels, !roles.sample().isEmpty() || reader.hasCounts(), context);
        body.read(row -> reader.add(row, null), reader.canBeSkimmed() ? () -> reader.skimmer(body) : null);
        return reader.finish();
    }

    /** Whether a record can be told from its cells of species, sample and count, and nothing else. */
    private boolean canBeSkimmed() {
        return status == null
                && speciesIndex != null
                && samples.areToldByOneCellAtMost()
                && roles.counts().size() < 2;
    }

    private boolean hasCounts() {
        return !roles.counts().isEmpty();
    }

    private RecordSkimmer skimmer(Body body) {
        return new RecordSkimmer(
                this, body, cellOf(roles.species()), cellOf(samples.columns()), cellOf(roles.counts()));
    }

    private static int cellOf(List<ColumnProfile> columns) {
        return columns.isEmpty() ? RecordSkimmer.NO_COLUMN : columns.get(0).index();
    }

    /** Adds {@linkplain RecordSkimmer skimmed} records up to the first that is not plain, and returns its index. */
    int addWhilePlain(int[] ofSample, int[] ofSpecies, int[] count, int from, int to) {
        int at = from;
        long added = 0;
        int zeros = 0;
        for (; at < to && (ofSample[at] | ofSpecies[at] | count[at]) >= 0; at++) {
            sums.addCount(ofSample[at], ofSpecies[at], count[at]);
            added += count[at];
            zeros += (count[at] - 1) >>> 31;
        }
        sum += added;
        records += at - from;
        detections += at - from - zeros;
        return at;
    }

    /** Adds any row, and tells a skimmer of its names if it can deal with their like from now on. */
    void add(Row row, @Nullable RecordSkimmer skimmer) {
        int byCell = speciesIndex == null ? (int) records : speciesIndex.numberOf(row);
        int index = byCell == VARIES ? findSpecies(row) : byCell;
        if ((index == UNNAMED || samples.isBlankIn(row)) && isTotal(row, index)) {
            totals.add(row);
            context.markup().markRow(row.line(), "", Role.TOTAL, "the sum of the records above");
            sumAtLastTotal = sum;
            return;
        }
        // The sample is looked up even without a species, because a unit in which nothing was found still counts.
        int sample = samples.numberOf(row);
        if (status != null && Vocabulary.isAbsence(row.text(status.index()))) {
            absences.add(row);
        } else if (index == UNNAMED) {
            withoutSpecies.add(row);
        } else if (sample == RecordSamples.UNNAMED) {
            skipWithoutSample(
                    row, speciesNamer == null ? "" : species.get(index).name());
        } else {
            addRecord(sample, index, count(row));
            if (skimmer != null && byCell != VARIES) {
                skimmer.learn(row, sample, index);
            }
        }
    }

    private void addRecord(int sample, int index, double count) {
        sums.add(sample, index, count);
        sum += count;
        records++;
        detections += count > 0 ? 1 : 0;
    }

    /** Whether a row that lacks its species or its sample is a total, as Total,,12 is and Somme,, is not. */
    private boolean isTotal(Row row, int index) {
        long count = 0;
        for (ColumnProfile column : roles.counts()) {
            count += row.plainCount(column.index());
        }
        if (index != UNNAMED) {
            boolean isNewName = species.get(index).line() == row.line();
            return isNewName && count == sum && samples.labels().size() > 1 && sum >= SMALLEST_UNNAMED_TOTAL;
        }
        boolean isSum = (count == sum || count == sum - sumAtLastTotal) && records > 1;
        return count != 0 && (isSum || Vocabulary.isTotal(samples.firstCellOf(row)));
    }

    private double count(Row row) {
        if (!hasCounts()) {
            return 1;
        }
        int label = speciesIndex == null ? CountReader.NO_LABEL : cellOf(roles.species());
        double count = 0;
        boolean isBlank = true;
        for (ColumnProfile column : roles.counts()) {
            count += counts.read(row, column.index(), label);
            isBlank &= row.isBlank(column.index());
        }
        if (isBlank) {
            withoutCount.add(row);
        }
        return count;
    }

    private int findSpeciesByCell(Row row) {
        String cell = row.text(roles.species().get(0).index());
        return requireNonNull(speciesNamer).needsWholeRow(cell) ? VARIES : findSpecies(row);
    }

    private int findSpecies(Row row) {
        String name = requireNonNull(speciesNamer).of(row);
        ColumnProfile column = roles.species().get(0);
        String cell = roles.species().size() == 1 && !fillsDown ? row.text(column.index()) : name;
        if (Vocabulary.isMissingName(cell)) {
            return UNNAMED;
        }
        if (header.width() > 1 && cell.equals(column.name()) && row.texts().equals(header.names())) {
            throw new Refusal(row.place(), "the header is repeated here. Delete the line, or give --ignore-rows.")
                    .withAnswers(List.of(ReadOptions.of(
                            ReadOption.IGNORE_ROWS, List.of(Wording.reference(cell, true, row.line())))));
        }
        return species.indexOf(name, row.line());
    }

    /** Where people write a site only on its first row, skipping the others would lose most of the data. */
    private void skipWithoutSample(Row row, String name) {
        if (!Vocabulary.isTotal(name)) {
            throw new Refusal(
                            row.place(),
                            "the record of " + Wording.quote(name) + " names no sample or no group. Fill in the cell"
                                    + " or, if it means the one above, give --fill-down.")
                    .withAnswers(List.of(ReadOptions.NONE.with(ReadOption.FILL_DOWN)));
        }
        totals.add(row);
    }

    private Matrix finish() {
        if (samples.labels().isEmpty() || (records == 0 && absences.isEmpty())) {
            throw new Refusal("no record has both a species and a sample. Check the columns, or name others with"
                    + " --species-column and --sample-column.");
        }
        context.honour(ReadOption.FILL_DOWN);
        List<Matrix.Column> columns = new ArrayList<>();
        long pairs = 0;
        for (int sample = 0; sample < samples.labels().size(); sample++) {
            columns.add(samples.withCounts(sample, sums.of(sample)));
            pairs += columns.get(sample).counts().size();
        }
        describe();
        warn(detections - pairs);
        if (speciesNamer == null) {
            return new Matrix(Label.numbered((int) records), columns, false);
        }
        Matrix matrix = new Matrix(species.list(), columns, true);
        if (!hasCounts()) {
            return matrix;
        }
        TableSide bySpecies = new TableSide(TableSide.Kind.RECORDS, true, matrix.species(), new BitSet());
        TableSide bySample = new TableSide(TableSide.Kind.RECORDS, false, samples.labels(), new BitSet());
        Margins margins = new Margins(bySpecies, bySample, matrix.vectors(), context);
        margins.find();
        margins.settle();
        return matrix.withoutSpecies(bySpecies.leftOut()).withoutSamples(bySample.leftOut());
    }

    private void describe() {
        context.describe(Wording.count(records, "record")
                + (speciesNamer == null ? ", each a species" : " with species in " + quoted(roles.species()))
                + (samples.columns().isEmpty() ? "" : ", samples in " + quoted(samples.columns()))
                + (hasCounts() ? ", counts in " + quoted(roles.counts()) : ", each one individual"));
    }

    private static String quoted(List<ColumnProfile> columns) {
        return String.join(" and ", Lists.transform(columns, ColumnProfile::quoted));
    }

    private void warn(long repeats) {
        if (!header.isPresent()) {
            context.warn("Found no header, so line " + header.line() + " was read as a record.");
        }
        List<ColumnProfile> unused = new ArrayList<>(roles.unused());
        unused.remove(status);
        unused.removeAll(speciesNamer == null ? List.of() : speciesNamer.report(context));
        unused.forEach(column -> context.markup().markColumn(column.index(), Role.LEFT_OUT, "not needed"));
        unused.forEach(column -> context.markup().addDetail(column.name()));
        if (!unused.isEmpty()) {
            context.warn("Did not use " + Wording.count(unused.size(), "column") + ": "
                    + Wording.list(ColumnProfile.names(unused)) + "."
                    + (samples.labels().size() == 1 ? " If one names the samples, give it to --sample-column." : ""));
        }
        samples.warnOfNamesakes(unused, context);
        if (hasCounts() && repeats > 0) {
            context.warn("Summed " + Wording.count(repeats, "record")
                    + " with an earlier one of the same species and sample.");
        }
        absences.report(context, "Skipped ", "record", " marked ABSENT or notDetected");
        withoutSpecies.report(context, "Skipped ", "record", " with no species");
        totals.report(context, "Skipped ", "total", "");
        withoutCount.report(context, "Read ", "empty count", " as 0");
        counts.report();
    }
}

package org.unseen.formats.internal.source;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.Layout;
import org.unseen.formats.Role;
import org.unseen.formats.internal.Markup;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Labels;
import org.unseen.formats.internal.counts.Matrix;
import org.unseen.formats.internal.counts.RunningSums;
import org.unseen.formats.internal.file.Heading;
import org.unseen.formats.internal.grid.LineCounter;
import org.unseen.formats.internal.grid.NameIndex;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.vocabulary.HeadingKind;

/**
 * Reads a tool's records, in memory that follows the distinct pairs of species and sample. A format says which columns
 * it uses and which records do not count; the user's options on columns overrule it.
 */
public final class Observations {
    private static final int UNNAMED = -1;

    private record Exclusion(Predicate<Row> applies, String reason, LineCounter records) {}

    private final Heading heading;
    private final ReadContext reading;
    private final String noun;
    private final Labels species = new Labels();
    private final RunningSums sums = new RunningSums();
    private final List<Exclusion> exclusions = new ArrayList<>();
    private final List<Exclusion> duplicates = new ArrayList<>();
    private final LineCounter withoutSpecies = new LineCounter();
    private final LineCounter withoutSample = new LineCounter();
    private final LineCounter withoutCount = new LineCounter();

    private ToIntFunction<Row> speciesOf = row -> UNNAMED;
    private String speciesDescription = "";
    private boolean speciesFixed;
    private int speciesColumn = Heading.NONE;
    private int countColumn = Heading.NONE;
    private Predicate<String> isUncounted = cell -> false;
    private @Nullable String usualSamples;
    private @Nullable Events events;
    private @Nullable SampleColumns samples;
    private long records;
    private boolean skippedAny;

    /** A reader of rows under a heading, each of which is a {@code noun}. */
    public Observations(Heading whole, String noun, ReadContext reading) {
        reading.honour(ReadOption.SPECIES_COLUMN, ReadOption.COUNT_COLUMN);
        this.heading = whole.withoutIgnored(reading);
        this.reading = reading;
        this.noun = noun;
        reading.markup().setColumnNames(whole.names());
        String speciesName = reading.options().name(ReadOption.SPECIES_COLUMN);
        if (speciesName != null) {
            speciesIn(heading.require(speciesName, ReadOption.SPECIES_COLUMN));
            speciesFixed = true;
        }
        String countName = reading.options().name(ReadOption.COUNT_COLUMN);
        if (countName != null) {
            countColumn = heading.require(countName, ReadOption.COUNT_COLUMN);
        }
    }

    /** The heading without the columns to ignore. */
    public Heading heading() {
        return heading;
    }

    /** Takes the samples, and any counts still wanting, from columns that a user added, such as "site". */
    public void takeAddedColumns() {
        // A location or locality is the tool's own, and as a rule a point or an address.
        samplesIn(Iterables.indexOf(
                heading.names(),
                name -> HeadingKind.of(name) == HeadingKind.SAMPLE
                        && !Heading.key(name).startsWith("loca")));
        countsIn(headed(HeadingKind.COUNT));
    }

    /** The first column whose name is of a kind, or none. */
    public int headed(HeadingKind kind) {
        return Iterables.indexOf(heading.names(), name -> HeadingKind.of(name) == kind);
    }

    /** Whether the user named another column than this for the species. */
    private boolean overrules(int column) {
        String given = reading.options().name(ReadOption.SPECIES_COLUMN);
        return given != null && heading.find(given) != column;
    }

    /** Takes the species from a column, in which R's and Excel's marks for a gap are no names. */
    public void speciesIn(int column) {
        speciesIn(column, row -> CellTests.isGap(row.text(column)) ? "" : row.text(column));
    }

    /** Gives each distinct cell of a column the name that its first row suggests. An empty name skips the record. */
    public void speciesIn(int column, Function<Row, String> name) {
        if (column != Heading.NONE && !overrules(column)) {
            speciesOf = new NameIndex(column, row -> numberOf(name.apply(row), row))::numberOf;
            speciesDescription = " with species in " + heading.quoted(column);
            speciesColumn = column;
            speciesFixed = true;
        }
    }

    /** Names each record's species afresh, unless a column holds them. */
    public void speciesBy(Function<Row, String> name, String description) {
        if (!speciesFixed) {
            speciesOf = row -> numberOf(name.apply(row), row);
            speciesDescription = description;
            speciesFixed = true;
        }
    }

    private int numberOf(String name, Row row) {
        return name.isEmpty() ? UNNAMED : species.indexOf(name, row.line());
    }

    /** Takes the counts from a column, if there is one. Otherwise a record is one individual. */
    public void countsIn(int column) {
        countColumn = countColumn == Heading.NONE ? column : countColumn;
    }

    public int countColumn() {
        return countColumn;
    }

    /** Reads such cells of the count column as one individual, seen but not counted. */
    public void countAsOne(Predicate<String> uncounted) {
        isUncounted = uncounted;
    }

    /** The column of the samples, if no option names one. */
    public void samplesIn(int column) {
        usualSamples = column == Heading.NONE ? usualSamples : heading.names().get(column);
    }

    /** The column of the sampling units for {@code --incidence}, if no option names one. */
    public void unitsIn(int column) {
        samplesIn(reading.options().has(ReadOption.INCIDENCE) ? column : Heading.NONE);
    }

    public void belongTo(Events table) {
        events = table;
        if (usualSamples == null && reading.options().has(ReadOption.INCIDENCE) && table.has("eventID")) {
            usualSamples = "eventID";
        }
    }

    /** Leaves records out, for a reason that follows "Skipped 3 records". Their samples still count. */
    public LineCounter skip(Predicate<Row> applies, String reason) {
        exclusions.add(new Exclusion(applies, reason, new LineCounter()));
        return exclusions.get(exclusions.size() - 1).records();
    }

    /** Leaves records out as if they were not there, so that their samples do not count either. */
    public void discard(Predicate<Row> applies, String reason) {
        duplicates.add(new Exclusion(applies, reason, new LineCounter()));
    }

    /** Reads one file's rows. A table may be split over several. */
    public Observations read(DataRows rows) throws IOException {
        SampleColumns columns = samples();
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (isExcluded(row, duplicates)) {
                continue;
            }
            // The sample comes first, because a unit in which nothing was found still counts.
            int sample = columns.numberOf(row);
            if (isExcluded(row, exclusions)) {
                continue;
            }
            int index = speciesOf.applyAsInt(row);
            if (index == UNNAMED) {
                withoutSpecies.add(row);
            } else if (sample == SampleColumns.UNNAMED) {
                withoutSample.add(row);
            } else {
                sums.add(sample, index, count(rows, row));
                records++;
            }
        }
        return this;
    }

    /** Settles the columns, and reads the events that they need. */
    public void begin() throws IOException {
        samples();
    }

    private SampleColumns samples() throws IOException {
        if (!speciesFixed) {
            throw new Refusal("no column is known to hold the species. Give --species-column one of "
                    + Wording.list(heading.names()) + ".");
        }
        if (samples == null) {
            samples = new SampleColumns(heading, usualSamples, events, reading);
            mark(reading.markup());
        }
        return samples;
    }

    private void mark(Markup markup) {
        markup.setLayout(Layout.RECORDS);
        for (int column = 0; column < heading.names().size(); column++) {
            if (column == speciesColumn || column == countColumn) {
                markup.markColumn(column, column == speciesColumn ? Role.SPECIES_NAMES : Role.COUNTS);
            } else {
                markup.addDetail(heading.names().get(column));
            }
        }
    }

    private boolean isExcluded(Row row, List<Exclusion> rules) {
        for (Exclusion exclusion : rules) {
            if (exclusion.applies().test(row)) {
                exclusion.records().add(row);
                skippedAny = true;
                return true;
            }
        }
        return false;
    }

    private double count(DataRows rows, Row row) {
        if (countColumn == Heading.NONE) {
            return 1;
        }
        if (row.plainCount(countColumn) <= 0 && isUncounted.test(row.text(countColumn))) {
            withoutCount.add(row);
            return 1;
        }
        if (row.isBlank(countColumn)) {
            throw new Refusal(row.place(), "the count under " + heading.quoted(countColumn) + " is empty. Fill it in.");
        }
        return rows.count(row, countColumn);
    }

    public Matrix finish() throws IOException {
        List<Matrix.Column> columns = samples().finish(sums);
        if (columns.isEmpty() || (records == 0 && !skippedAny)) {
            throw withoutSpecies.isEmpty() && withoutSample.isEmpty()
                    ? Refusal.noData()
                    : new Refusal("no record has both a species and a sample. Check the columns, or name others with"
                            + " --species-column and --sample-column.");
        }
        reading.describe(Wording.count(records, noun)
                + speciesDescription
                + samples().description()
                + (countColumn == Heading.NONE
                        ? ", each one individual"
                        : ", counts in " + heading.quoted(countColumn)));
        withoutSpecies.report(reading, "Skipped ", "record", " with no species");
        withoutSample.report(reading, "Skipped ", "record", " with no sample");
        for (Exclusion exclusion : Iterables.concat(duplicates, exclusions)) {
            exclusion.records().report(reading, "Skipped ", "record", " " + exclusion.reason());
        }
        if (!reading.options().has(ReadOption.INCIDENCE)) {
            withoutCount.report(reading, "Read ", "record", " without a count as one individual");
        }
        return new Matrix(species.list(), columns, true);
    }
}

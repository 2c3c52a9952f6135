package org.unseen.formats;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.unseen.Tally;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.assembly.Assembly;
import org.unseen.formats.internal.batch.Batch;
import org.unseen.formats.internal.file.FormatCatalogue;
import org.unseen.internal.Workers;

/**
 * Reads samples from a file as it is, telling its format from its content.
 *
 * <pre>{@code
 * Dataset birds = SampleReader.create().read(Path.of("birds.xlsx"));
 * Dataset plots = SampleReader.create().incidence().groupColumn("treatment").read(Path.of("plots.csv"));
 * }</pre>
 *
 * <p>It reads tables, records, Darwin Core, frequency counts and bare counts from delimited text or Excel, and BIOM,
 * QIIME 2, mothur and MARK files; any may be gzipped. Where a file could be read in two ways, it throws an {@link
 * InputException} that names the option to set. So it does for an option that does not apply to the file.
 *
 * <p>A reader is immutable: each option returns a new one.
 */
public final class SampleReader {
    private final ReadOptions options;

    private SampleReader(ReadOptions options) {
        this.options = options;
    }

    /** A reader with no option set. */
    public static SampleReader create() {
        return new SampleReader(ReadOptions.NONE);
    }

    /** Sets how the file arranges its counts. */
    public SampleReader layout(Layout layout) {
        return with(ReadOption.LAYOUT, layout);
    }

    /** Sets what the rows of a table are. */
    public SampleReader rows(Rows rows) {
        return with(ReadOption.ROWS, rows);
    }

    /**
     * Takes the file's samples as the sampling units of one assemblage, or of one per {@linkplain #groupColumn group}.
     * Any count above 0 is a detection.
     */
    public SampleReader incidence() {
        return with(ReadOption.INCIDENCE, true);
    }

    /**
     * Takes the values as numbers of sampling units, out of the given totals. With {@link #incidence()}, gives the
     * totals where empty units have no record. Replaces {@link #unitsInFirstRow()}.
     *
     * @param units one total for all samples, or one for each in the order of {@link Dataset#names()}
     * @throws IllegalArgumentException if there is none, or one is not from 1 to 2<sup>53</sup>
     */
    public SampleReader units(long... units) {
        long[] totals = units.clone();
        checkArgument(totals.length > 0, "units needs at least one number");
        for (long total : totals) {
            checkArgument(total >= 1 && total <= Tally.MAX_TOTAL, "units must be from 1 to 2^53, not %s", total);
        }
        return new SampleReader(options.without(ReadOption.UNITS_IN_FIRST_ROW).with(ReadOption.UNITS, totals));
    }

    /**
     * Takes the first row of counts as each sample's number of sampling units, as a row named {@code sampling_units}
     * always is. Replaces {@link #units}.
     */
    public SampleReader unitsInFirstRow() {
        return new SampleReader(options.without(ReadOption.UNITS).with(ReadOption.UNITS_IN_FIRST_ROW, true));
    }

    /** Names the column that holds the species; or several, with commas between them, that name a species together. */
    public SampleReader speciesColumn(String name) {
        return with(ReadOption.SPECIES_COLUMN, name);
    }

    /** Names the column that holds the samples; or several, such as {@code Station,Date}, that name one together. */
    public SampleReader sampleColumn(String name) {
        return with(ReadOption.SAMPLE_COLUMN, name);
    }

    /**
     * Names the column of each record's number of individuals; or several to add up, such as {@code Males,Females}. If no
     * column names species, each row is one.
     */
    public SampleReader countColumn(String name) {
        return with(ReadOption.COUNT_COLUMN, name);
    }

    /** Names a column that groups the samples. A group becomes one sample: their sum, or their {@link #incidence}. */
    public SampleReader groupColumn(String name) {
        return with(ReadOption.GROUP_COLUMN, name);
    }

    /** Names columns to leave out. An empty list leaves out none. */
    public SampleReader ignoreColumns(List<String> names) {
        return withNames(ReadOption.IGNORE_COLUMNS, names);
    }

    /** Names rows to leave out: by their labels, or by places such as {@code line 7}. An empty list leaves out none. */
    public SampleReader ignoreRows(List<String> names) {
        return withNames(ReadOption.IGNORE_ROWS, names);
    }

    /** Takes as counts every row and column that would otherwise be doubted. Evident totals are still dropped. */
    public SampleReader keepAll() {
        return with(ReadOption.KEEP_ALL, true);
    }

    /** Leaves out, with a warning, the file's samples whose counts add up to less, before any are pooled. */
    public SampleReader minTotal(long least) {
        checkArgument(least >= 1, "the least total must be 1 or more, not %s", least);
        return with(ReadOption.MIN_TOTAL, least);
    }

    /** Takes a blank sample or group to mean the one above it. */
    public SampleReader fillDown() {
        return with(ReadOption.FILL_DOWN, true);
    }

    /**
     * Names a column, or a table's row, whose value {@link Dataset#detailOf} gives for each sample. Unlike a {@linkplain
     * #groupColumn group column} it pools nothing, except that with {@link #incidence()} units of different values are
     * never put in one sample. Messages call it {@code --by}.
     */
    public SampleReader detailColumn(String name) {
        return with(ReadOption.DETAIL_COLUMN, name);
    }

    /**
     * Names a table with a row for each sample, named in its first column, in which the {@linkplain #groupColumn group}
     * and {@linkplain #detailColumn detail} columns are looked for first. A sample that it lacks is an error.
     */
    public SampleReader metadata(Path file) {
        return with(ReadOption.METADATA, file);
    }

    /** Reads every visible sheet of a workbook that holds counts, as {@link #read(List)} reads files. */
    public SampleReader allSheets() {
        return with(ReadOption.ALL_SHEETS, true);
    }

    /**
     * Keeps only these samples, in this order. An empty list keeps all. With a {@linkplain #groupColumn group column}
     * the names are groups; with {@link #incidence()} alone they are the units to keep.
     */
    public SampleReader samples(List<String> names) {
        return withNames(ReadOption.SAMPLES, names);
    }

    /** Names the sheet of a workbook to read. */
    public SampleReader sheet(String name) {
        return with(ReadOption.SHEET, name);
    }

    /** Names the label, such as {@code 0.03}, to read from a mothur {@code .shared} file. */
    public SampleReader label(String label) {
        return with(ReadOption.LABEL, label);
    }

    /**
     * Names the file's format, where its signature does not show it or two formats claim it. The name {@code plain}
     * reads any text or sheet by its layout alone. An unknown name is refused with a list of the known ones.
     */
    public SampleReader inputFormat(String name) {
        return with(ReadOption.INPUT_FORMAT, name);
    }

    /**
     * Adds the {@linkplain SampleFormat formats} that a class loader offers, in place of any added before. Those on
     * this library's class path need no call. One that cannot be loaded gives a warning on each file.
     */
    public SampleReader plugins(ClassLoader loader) {
        return with(ReadOption.PLUGINS, new FormatCatalogue(loader));
    }

    /** With at most this many threads for a long file; by default all processors. Nothing that is read depends on it. */
    public SampleReader threads(int threads) {
        return with(ReadOption.THREADS, new Workers(threads, done -> {}).threads());
    }

    /** Reads the samples of a file, a named pipe, or the files of a folder. */
    public Dataset read(Path file) throws InputException {
        return read(List.of(file));
    }

    /**
     * Reads the samples of several files or folders, matched by species. A file with one sample gives it its own name.
     *
     * @throws IllegalArgumentException if the list is empty
     */
    public Dataset read(List<Path> files) throws InputException {
        return read(Batch.of(files));
    }

    /**
     * Reads the samples of a stream, which is left open.
     *
     * @param name what to call the stream in messages, and its sample if that has no name
     */
    public Dataset read(InputStream in, String name) throws InputException {
        return read(Batch.of(in, name));
    }

    private Dataset read(Batch batch) throws InputException {
        Request.Finisher<Dataset> finisher =
                (contents, metadata, context) -> new Dataset(Assembly.samples(contents, metadata, context), context);
        return new Request<>(batch, options, ReadContext.Purpose.COUNTS, finisher, Dataset::outcome).read();
    }

    /** Reads known communities, whose cells may be fractions. The options on sampling units do not apply. */
    public Weights readWeights(Path file) throws InputException {
        return readWeights(Batch.of(List.of(file)));
    }

    /**
     * Reads known communities from a stream, which is left open.
     *
     * @param name what to call the stream in messages, and its community if that has no name
     */
    public Weights readWeights(InputStream in, String name) throws InputException {
        return readWeights(Batch.of(in, name));
    }

    private Weights readWeights(Batch batch) throws InputException {
        Request.Finisher<Weights> finisher =
                (contents, metadata, context) -> new Weights(Assembly.weights(contents, metadata, context), context);
        return new Request<>(batch, options, ReadContext.Purpose.WEIGHTS, finisher, Weights::outcome).read();
    }

    SampleReader plus(ReadOptions more) {
        return new SampleReader(options.plus(more));
    }

    private SampleReader with(ReadOption option, Object value) {
        return new SampleReader(options.with(option, value));
    }

    private SampleReader withNames(ReadOption option, List<String> names) {
        return names.isEmpty() ? new SampleReader(options.without(option)) : with(option, List.copyOf(names));
    }
}

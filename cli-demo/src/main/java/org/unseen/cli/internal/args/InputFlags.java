package org.unseen.cli.internal.args;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.unseen.Tally;
import org.unseen.formats.Layout;
import org.unseen.formats.Rows;
import org.unseen.formats.SampleReader;
import org.unseen.report.internal.Failure;

/** The options that say how a file is read. */
public final class InputFlags {
    private static final String FIRST_ROW = "first-row";

    private static final Flag<Layout> LAYOUT = Flag.choice(
            "--layout",
            "NAME",
            Layout.values(),
            "table, records, frequencies, counts or histories, if it cannot be told.");
    private static final Flag<Rows> ROWS =
            Flag.choice("--rows", "WHAT", Rows.values(), "Whether a table's rows are species or samples.");
    private static final Flag<String> INCIDENCE =
            Flag.toggle("--incidence", "The file's samples are sampling units of one assemblage, or of one per group.");
    private static final Flag<String> UNITS = Flag.of(
                    "--units",
                    "N",
                    "The values count sampling units out of N (one N, or one per sample); or 'first-row'.",
                    text -> Optional.of(text)
                            .filter(units -> units.equals(FIRST_ROW)
                                    || Flag.parseWhole(units)
                                            .filter(n -> n >= 1 && n <= Tally.MAX_TOTAL)
                                            .isPresent()),
                    "whole numbers from 1 to 2^53, or first-row")
            .asList();
    private static final Flag<String> SPECIES_COLUMN =
            Flag.text("--species-column", "NAME", "The column that names the species.");
    private static final Flag<String> SAMPLE_COLUMN =
            Flag.text("--sample-column", "NAME", "The column that names the sample or unit; or several, as A,B.");
    private static final Flag<String> COUNT_COLUMN =
            Flag.text("--count-column", "NAME", "The column of counts, or several to add up.");
    /** For the commands that can tell groups apart, each of which lists it among its own options. */
    public static final Flag<String> BY = Flag.text(
            "--by",
            "COLUMN",
            "The detail that puts samples in groups, without pooling them; figures are coloured by it.");

    public static final Flag<Path> METADATA =
            Flag.path("--metadata", "FILE", "A table of the samples' details, such as their groups.");
    public static final Flag<String> GROUP_COLUMN =
            Flag.text("--group-column", "NAME", "Pool the samples or units into one for each value of this column.");
    private static final Flag<String> IGNORE_COLUMNS =
            Flag.text("--ignore-columns", "NAME", "Columns to leave out.").asList();
    private static final Flag<String> IGNORE_ROWS = Flag.text(
                    "--ignore-rows", "NAME", "Rows to leave out, by name or as 'line 7'.")
            .asList();
    private static final Flag<String> KEEP_ALL =
            Flag.toggle("--keep-all", "Take every doubted row and column as counts.");
    private static final Flag<String> FILL_DOWN =
            Flag.toggle("--fill-down", "A blank sample or group means the one above.");
    private static final Flag<String> SAMPLES =
            Flag.text("--samples", "NAME", "Only these samples.").asList();
    private static final Flag<Long> MIN_TOTAL = Flag.of(
            "--min-total",
            "N",
            "Leave out the samples with fewer than N individuals or reads.",
            text -> Flag.parseWhole(text).filter(least -> least >= 1),
            "a whole number from 1 up");
    private static final Flag<String> SHEET = Flag.text("--sheet", "NAME", "The sheet of a workbook.");
    private static final Flag<String> ALL_SHEETS = Flag.toggle("--all-sheets", "Read every sheet that holds counts.");
    private static final Flag<String> LABEL = Flag.text("--label", "L", "The label of a mothur file.");
    private static final Flag<String> INPUT_FORMAT =
            Flag.text("--input-format", "NAME", "A format by name, a plugin's too; 'plain' for none.");

    public static final List<Flag<?>> FOR_SAMPLES = List.of(
            LAYOUT,
            ROWS,
            INCIDENCE,
            UNITS,
            SPECIES_COLUMN,
            SAMPLE_COLUMN,
            COUNT_COLUMN,
            GROUP_COLUMN,
            METADATA,
            IGNORE_COLUMNS,
            IGNORE_ROWS,
            KEEP_ALL,
            FILL_DOWN,
            SAMPLES,
            MIN_TOTAL,
            SHEET,
            ALL_SHEETS,
            LABEL,
            INPUT_FORMAT);
    public static final List<Flag<?>> FOR_COMMUNITIES = FOR_SAMPLES.stream()
            .filter(flag -> !flag.equals(INCIDENCE) && !flag.equals(UNITS) && !flag.equals(MIN_TOTAL))
            .toList();

    private InputFlags() {}

    public static SampleReader reader(Arguments arguments) {
        SampleReader reader = SampleReader.create();
        reader = arguments.get(LAYOUT).map(reader::layout).orElse(reader);
        reader = arguments.get(ROWS).map(reader::rows).orElse(reader);
        reader = arguments.get(SPECIES_COLUMN).map(reader::speciesColumn).orElse(reader);
        reader = arguments.get(SAMPLE_COLUMN).map(reader::sampleColumn).orElse(reader);
        reader = arguments.get(COUNT_COLUMN).map(reader::countColumn).orElse(reader);
        reader = arguments.get(GROUP_COLUMN).map(reader::groupColumn).orElse(reader);
        reader = arguments.get(SHEET).map(reader::sheet).orElse(reader);
        reader = arguments.get(MIN_TOTAL).map(reader::minTotal).orElse(reader);
        reader = arguments.get(LABEL).map(reader::label).orElse(reader);
        reader = arguments.get(INPUT_FORMAT).map(reader::inputFormat).orElse(reader);
        reader = arguments.get(BY).map(reader::detailColumn).orElse(reader);
        reader = arguments.get(METADATA).map(reader::metadata).orElse(reader);
        reader = arguments.has(KEEP_ALL) ? reader.keepAll() : reader;
        reader = arguments.has(FILL_DOWN) ? reader.fillDown() : reader;
        reader = arguments.has(ALL_SHEETS) ? reader.allSheets() : reader;
        reader = arguments.has(INCIDENCE) ? reader.incidence() : reader;
        reader = reader.ignoreColumns(arguments.all(IGNORE_COLUMNS)).ignoreRows(arguments.all(IGNORE_ROWS));
        reader = arguments.has(SAMPLES) ? reader.samples(distinctSamples(arguments)) : reader;
        return arguments.has(UNITS) ? withUnits(reader, arguments.all(UNITS)) : reader;
    }

    private static List<String> distinctSamples(Arguments arguments) {
        List<String> samples = arguments.all(SAMPLES);
        Set<String> seen = new HashSet<>();
        for (String sample : samples) {
            if (!seen.add(sample)) {
                throw Failure.usage("Option --samples names '" + sample + "' twice.");
            }
        }
        return samples;
    }

    private static SampleReader withUnits(SampleReader reader, List<String> units) {
        if (units.equals(List.of(FIRST_ROW))) {
            return reader.unitsInFirstRow();
        }
        return reader.units(units.stream()
                .mapToLong(text -> Flag.parseWhole(text)
                        .orElseThrow(() -> Failure.usage("Option --units takes numbers or first-row, not both.")))
                .toArray());
    }
}

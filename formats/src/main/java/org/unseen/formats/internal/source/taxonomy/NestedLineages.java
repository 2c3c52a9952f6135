package org.unseen.formats.internal.source.taxonomy;

import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.counts.Matrix;
import org.unseen.formats.internal.file.BuiltInFormat;
import org.unseen.formats.internal.file.Document;
import org.unseen.formats.internal.file.Heading;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.grid.Numeral;
import org.unseen.formats.internal.grid.Numerals;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.grid.Separator;
import org.unseen.formats.internal.source.DataRows;
import org.unseen.formats.internal.source.WideRows;

/**
 * Lineages at every rank, as MetaPhlAn and Kraken's mpa style write them, for one sample or several.
 *
 * <pre>
 * d__Bacteria|g__Alvus                50
 * d__Bacteria|g__Alvus|s__Alvus_alba  31
 * </pre>
 *
 * <p>Lineages that do not nest, such as QIIME's at one level, are an ordinary table.
 */
public final class NestedLineages extends BuiltInFormat {
    private static final List<String> NO_SAMPLES = List.of("", "additionalspecies", "coverage");

    public NestedLineages() {
        super("mpa");
    }

    @Override
    protected boolean recognises(Document file) {
        Map<String, Double> values = new HashMap<>();
        boolean hasBars = String.join("", file.firstLines()).contains("|");
        for (String line : file.firstLines()) {
            if ((hasBars && !line.isBlank()) || startsWithRank(line)) {
                List<String> cells = Heading.splitRoughly(line, separatorOf(line));
                Double value = cells.size() < 2 ? null : Doubles.tryParse(cells.get(1));
                values.put(cells.get(0), value == null ? 0 : value);
            }
        }
        if (values.isEmpty()) {
            return false;
        }
        return values.keySet().stream()
                        .anyMatch(lineage ->
                                startsWithRank(lineage) && lineage.contains("|") && values.containsKey(parent(lineage)))
                || (values.keySet().stream().anyMatch(lineage -> lineage.startsWith("k__")) && isMetaphlan(file))
                || nestsByValue(values);
    }

    /** With semicolons, a shorter lineage may hold just the reads that went no further. Here it must hold its children's. */
    private static boolean nestsByValue(Map<String, Double> values) {
        Map<String, Double> ofChildren = new HashMap<>();
        values.forEach((lineage, value) -> ofChildren.merge(parent(lineage), value, Double::sum));
        ofChildren.remove("");
        return ofChildren.values().stream().filter(sum -> sum > 0).count() > 1
                && ofChildren.entrySet().stream()
                        .allMatch(parent -> values.getOrDefault(parent.getKey(), -1.0) >= 0.999 * parent.getValue());
    }

    private static boolean isMetaphlan(Document file) {
        return file.firstLines().stream()
                .anyMatch(line ->
                        line.startsWith("#mpa_v") || line.contains("Metaphlan") || line.contains("relative_abundance"));
    }

    /** Such as "d__" or "k_". */
    private static boolean startsWithRank(String text) {
        int at = text.startsWith("\"") ? 1 : 0;
        return text.length() > at + 2 && Character.isLetter(text.charAt(at)) && text.charAt(at + 1) == '_';
    }

    private static int lastStep(String lineage) {
        return lineage.lastIndexOf(lineage.contains("|") ? '|' : ';');
    }

    private static String parent(String lineage) {
        return lineage.substring(0, Math.max(lastStep(lineage), 0));
    }

    private static String rank(String lineage) {
        String last = lineage.substring(lastStep(lineage) + 1).strip();
        return startsWithRank(last) ? last.substring(0, 1) : "";
    }

    /** The bars and semicolons of a lineage divide no cells, so the separator is what stands before the last cell. */
    private static Separator separatorOf(String line) {
        if (line.contains("\t")) {
            return Separator.TAB;
        }
        if (line.matches(".*;\"?[\\d.,]+\"?;*")) {
            return Separator.SEMICOLON;
        }
        return line.contains(",") ? Separator.COMMA : Separator.SPACES;
    }

    @Override
    protected Contents read(Document file) throws IOException {
        ReadContext reading = file.reading();
        String first = file.firstLines().stream()
                .filter(NestedLineages::startsWithRank)
                .findFirst()
                .orElse("");
        Separator separator = separatorOf(first);
        Grid grid = file.grid(separator, true);
        Heading heading = heading(grid, separator, reading);
        Map<Integer, String> samples = samples(heading, reading);
        refusePercentages(samples, grid.head(), file);
        OneRank one = new OneRank(reading);
        DataRows rows = new DataRows(grid, heading, file).allowingShortRows();
        Matrix matrix = WideRows.read(rows, samples, row -> one.takes(rank(row.text(0))) ? row.text(0) : "", reading);
        one.finish("nested lineages");
        return matrix;
    }

    /** Passes over what stands above the first lineage. The last row there that is wide enough, and has words, names the columns. */
    private static Heading heading(Grid grid, Separator separator, ReadContext reading) {
        List<Row> head = grid.head();
        int first = 0;
        while (first < head.size() && !startsWithRank(head.get(first).text(0))) {
            first++;
        }
        if (first == head.size()) {
            throw new Refusal("its lineages do not give their ranks, as k__Bacteria does. Where they nest, each read is"
                    + " counted again at every rank: keep only the rows of species.");
        }
        int width = head.get(first).extent();
        List<String> names = new ArrayList<>(List.of("lineage"));
        for (int column = 1; column < width; column++) {
            names.add(width == 2 ? reading.defaultSampleName() : "column " + (column + 1));
        }
        for (Row row : head.subList(0, first)) {
            boolean isUnclassified = List.of("unclassified", "unknown", "root").contains(Heading.key(row.text(0)));
            if (row.extent() >= width && !isUnclassified && !row.text(1).startsWith("Metaphlan")) {
                names = row.texts();
            }
        }
        grid.skip(first);
        return new Heading(0, separator, true, names).withoutIgnored(reading);
    }

    private static Map<Integer, String> samples(Heading heading, ReadContext reading) {
        reading.honour(ReadOption.COUNT_COLUMN);
        int only =
                heading.chosen(reading, ReadOption.COUNT_COLUMN, heading.first("relativeabundance", "count", "reads"));
        if (only != Heading.NONE) {
            return Map.of(only, reading.defaultSampleName());
        }
        Map<Integer, String> samples = new LinkedHashMap<>();
        for (int column = 1; column < heading.names().size(); column++) {
            String key = Heading.key(heading.names().get(column));
            if (!NO_SAMPLES.contains(key) && !key.endsWith("taxid")) {
                samples.put(column, heading.names().get(column));
            }
        }
        return samples;
    }

    private static void refusePercentages(Map<Integer, String> samples, List<Row> head, Document file) {
        ReadContext reading = file.reading();
        if (reading.allowsFractions() || reading.options().has(ReadOption.INCIDENCE)) {
            return;
        }
        for (int column : samples.keySet()) {
            double most = 0;
            boolean fractions = false;
            for (Row row : head) {
                Numeral numeral = Numerals.glance(row, column);
                most = Math.max(most, numeral.value());
                fractions |= numeral.kind() == Numeral.Kind.FRACTION;
            }
            if (most > 0 && most <= 100.5 && (fractions || isMetaphlan(file))) {
                throw new Refusal(
                                "its values are percentages, as MetaPhlAn's are, and not counts. The estimates rest on the"
                                        + " species seen exactly once or twice, so give counts of reads or, for several samples, --incidence.")
                        .withAnswers(
                                samples.size() > 1 ? List.of(ReadOptions.NONE.with(ReadOption.INCIDENCE)) : List.of());
            }
        }
    }
}

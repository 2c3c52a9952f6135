package org.unseen.formats.internal.layout.table;

import static java.util.Objects.requireNonNullElse;

import com.google.common.math.StatsAccumulator;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.Rows;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.choice.Candidate;
import org.unseen.formats.internal.choice.Chooser;
import org.unseen.formats.internal.choice.Support;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.layout.cells.SpeciesColumn;
import org.unseen.formats.internal.sheet.ColumnProfile;
import org.unseen.formats.internal.sheet.Header;
import org.unseen.formats.internal.vocabulary.HeadingKind;
import org.unseen.formats.internal.vocabulary.NameForm;
import org.unseen.formats.internal.vocabulary.Vocabulary;

/** Weighs whether the rows of a table are its species or its samples. */
final class Orientation {
    /**
     * The names along one side of the table.
     *
     * @param spread the standard deviation of the logarithms of their totals
     */
    private record Side(List<String> names, NameForm form, double spread) {
        static Side of(List<String> names, long[] totals) {
            StatsAccumulator logs = new StatsAccumulator();
            for (long total : totals) {
                logs.add(Math.log1p(total));
            }
            return new Side(names, NameForm.ofMost(names), logs.count() < 2 ? 0 : logs.sampleStandardDeviation());
        }

        /** Species differ in abundance far more than samples do in size. It takes several of each to show. */
        boolean isFarLessEvenThan(Side other) {
            return names.size() >= 6 && other.names.size() >= 4 && spread > Math.max(0.8, 2 * other.spread);
        }

        /** What the letters of its codes say: "sp1" is a species, and "Plot 1" a sample. */
        HeadingKind stem() {
            return form == NameForm.CODE
                    ? HeadingKind.of(NameForm.stem(names.get(names.size() / 2)))
                    : HeadingKind.UNKNOWN;
        }

        boolean isDates() {
            return form == NameForm.DATE
                    || (!names.isEmpty()
                            && names.stream()
                                    .allMatch(name -> name.length() == 4
                                            && Vocabulary.isYear(requireNonNullElse(Ints.tryParse(name), 0))));
        }
    }

    private Orientation() {}

    static Rows choose(@Nullable ColumnProfile label, List<ColumnProfile> others, Header header, ReadContext context) {
        List<String> headings = new ArrayList<>();
        List<Row> head = header.firstRows();
        long[] rowTotals = new long[head.size()];
        long[] columnTotals = new long[others.size()];
        for (ColumnProfile column : others) {
            if (!column.isText() && !column.heading().isDetail() && !Vocabulary.isTotal(column.name())) {
                for (int row = 0; row < rowTotals.length; row++) {
                    long count = Math.max(0, head.get(row).plainCount(column.index()));
                    rowTotals[row] += count;
                    columnTotals[headings.size()] += count;
                }
                headings.add(column.name());
            }
        }
        Side rows = Side.of(label == null ? List.of() : label.cells(), rowTotals);
        Side columns = Side.of(headings, Arrays.copyOf(columnTotals, headings.size()));
        HeadingKind corner = label == null
                ? HeadingKind.UNKNOWN
                : headsTheRows(head.get(0)) ? HeadingKind.of(head.get(0).text(0)) : label.heading();
        boolean startsWithUnits = context.options().has(ReadOption.UNITS_IN_FIRST_ROW)
                || (label != null && Vocabulary.isSamplingUnits(rows.names.get(0)));
        boolean isSplit = label != null
                && others.stream().anyMatch(other -> other.isRank() || SpeciesColumn.areGenusAndEpithet(other, label));
        Candidate<Rows> species = weigh(Rows.SPECIES, rows, columns, corner == HeadingKind.SAMPLE)
                .supportedIf(corner.namesSpecies(), Support.NAMED, "the corner says so")
                .supportedIf(!corner.isLabel() && startsWithUnits, Support.NAMED, "the first gives numbers of units")
                .supportedIf(!corner.isLabel() && isSplit, Support.SUGGESTED, "they have a genus or family")
                .supportedIf(
                        !corner.isLabel() && headings.size() <= 1, Support.SUGGESTED, "there is one column of counts");
        Candidate<Rows> samples = weigh(Rows.SAMPLES, columns, rows, corner.namesSpecies())
                .supportedIf(corner == HeadingKind.SAMPLE, Support.NAMED, "the corner says so");
        boolean isWide = label != null && headings.size() > rows.names.size();
        boolean codesByWords = rows.form == NameForm.CODE && columns.form == NameForm.WORDS;
        boolean samplesFirst =
                columns.isFarLessEvenThan(rows) || ((isWide || codesByWords) && !rows.isFarLessEvenThan(columns));
        return Chooser.choose(
                "the rows", samplesFirst ? List.of(samples, species) : List.of(species, samples), context);
    }

    /** site,P1,P2 / species,, / oak,3,0: pandas names the columns in the corner, and the rows below it. */
    static boolean headsTheRows(Row first) {
        return first.extent() == 1 && HeadingKind.of(first.text(0)).isLabel();
    }

    /** The evidence that one side has the species and the other the samples. */
    private static Candidate<Rows> weigh(Rows rows, Side species, Side samples, boolean cornerDisagrees) {
        String claim = rows.name().toLowerCase(Locale.ROOT);
        String side = rows == Rows.SPECIES ? "their names" : "the columns' names";
        boolean onlyTheseAreSpecies = species.form.namesSpecies() && !samples.form.namesSpecies();
        // Insects on a few host plants: species,Quercus robur,Fagus sylvatica
        boolean mayBeHosts =
                cornerDisagrees && species.form == NameForm.TAXON && species.names.size() <= samples.names.size();
        // Tegund,P1,P2 / Lóa,3,0; but not Ort,M1,M2 / Wald,3000,2 / Wiese,2500,0
        boolean wordsByCodes = species.form == NameForm.WORDS
                && samples.form == NameForm.CODE
                && !samples.stem().namesSpecies()
                && !samples.isFarLessEvenThan(species);
        boolean areMany = species.names.size() >= 5 && 5 * species.names.size() >= 6 * samples.names.size();
        boolean several = species.names.size() > 1;
        // Site,P1,P2 / Wren,3,0: a corner may head its row, and not its column.
        boolean outweighsCorner = species.form == NameForm.WORDS
                && (wordsByCodes || samples.isDates())
                && species.names.size() >= 6
                && species.spread > Math.max(0.7, 2 * samples.spread)
                && (areMany || species.isFarLessEvenThan(samples));
        return Candidate.of(rows, claim, ReadOptions.of(ReadOption.ROWS, rows))
                .supportedIf(wordsByCodes && areMany, Support.SUGGESTED, side + " are many words, beside a few codes")
                .supportedIf(
                        wordsByCodes && species.isFarLessEvenThan(samples),
                        Support.SUGGESTED,
                        side + " are words with very unequal totals, beside codes")
                .supportedIf(
                        cornerDisagrees && outweighsCorner,
                        Support.NAMED,
                        side + " are words with unequal totals, beside codes")
                .supportedIf(
                        several && species.stem().namesSpecies(), Support.SUGGESTED, side + " are numbered species")
                .supportedIf(
                        several && (samples.stem() == HeadingKind.SAMPLE || samples.isDates()),
                        Support.SUGGESTED,
                        "the samples are dates or numbered sites")
                .supportedIf(
                        onlyTheseAreSpecies,
                        mayBeHosts ? Support.NAMED : Support.SHOWN,
                        side + " are written as species are");
    }
}

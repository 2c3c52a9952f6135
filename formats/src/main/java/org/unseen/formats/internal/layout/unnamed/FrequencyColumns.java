package org.unseen.formats.internal.layout.unnamed;

import java.util.ArrayList;
import java.util.List;
import org.unseen.formats.Layout;
import org.unseen.formats.Role;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.choice.Candidate;
import org.unseen.formats.internal.choice.Chooser;
import org.unseen.formats.internal.choice.Support;
import org.unseen.formats.internal.layout.cells.SkippedColumns;
import org.unseen.formats.internal.sheet.ColumnProfile;
import org.unseen.formats.internal.sheet.Header;
import org.unseen.formats.internal.vocabulary.FrequencyHeadings;
import org.unseen.formats.internal.vocabulary.HeadingKind;
import org.unseen.formats.internal.vocabulary.NameForm;
import org.unseen.formats.internal.vocabulary.Vocabulary;

/**
 * What the columns of frequency counts are for.
 *
 * @param times how often a species was seen
 * @param samples for each sample, the number of species seen that often
 */
public record FrequencyColumns(ColumnProfile times, List<ColumnProfile> samples) {
    /** The grid as frequency counts, if it could be that. */
    public static List<Candidate<Layout>> candidates(Header header, boolean allNumbers, ReadContext context) {
        List<ColumnProfile> used = used(header);
        if (used.size() < 2 || used.get(0).isText() || used.get(1).isText() || isWordList(header)) {
            return List.of();
        }
        ColumnProfile first = used.get(0);
        boolean isPair = allNumbers
                && (header.columns().size() == 2 || (used.size() == 2 && fallsAway(used)))
                && !first.heading().isLabel()
                && !NameForm.ofMost(ColumnProfile.names(used)).namesSpecies();
        boolean couldBe = isPair && (first.isRising() || !header.isPresent());
        boolean namesRows = header.isPresent() && (first.name().isEmpty() || first.heading() == HeadingKind.ROW_NUMBER);
        // Anzahl Funde,Wald,Wiese / 1,30,12 / 2,9,5 may as well be a table whose rows are numbered.
        boolean isWide = allNumbers && used.size() > 2 && first.heading() == HeadingKind.UNKNOWN && fallsAway(used);
        Candidate<Layout> candidate = Candidate.of(Layout.FREQUENCIES, "frequency counts")
                .supportedIf(hasHeadings(used), Support.NAMED, "its headings say so")
                .supportedIf(hasHeadings(used) && fallsAway(used), Support.SHOWN, "its headings and its values say so")
                .supportedIf(
                        couldBe && !first.hasRepeats() && Vocabulary.namesHistogram(context.fileName()),
                        Support.NAMED,
                        "its name says so, and no frequency comes twice");
        return candidate.support() != Support.POSSIBLE || ((couldBe || isWide) && !namesRows)
                ? List.of(candidate)
                : List.of();
    }

    /** k,f,type / 1,69971,the: beside a word for each row, the first column only numbers the rows. */
    private static boolean isWordList(Header header) {
        for (ColumnProfile column : header.columns()) {
            if (column.isText() && !column.heading().isDetail() && !column.hasGaps() && !column.hasRepeats()) {
                return header.firstRows().size() > 1;
            }
        }
        return false;
    }

    /** Whether the frequencies rise from 1, and every sample has more species in the first row than in the last. */
    private static boolean fallsAway(List<ColumnProfile> used) {
        ColumnProfile first = used.get(0);
        return first.isConvincinglyRising()
                && first.cells().get(0).equals("1")
                && used.stream().skip(1).allMatch(ColumnProfile::startsWithItsLargest);
    }

    private static boolean hasHeadings(List<ColumnProfile> used) {
        String first = used.get(0).name();
        String second = used.get(1).name();
        boolean forwards = FrequencyHeadings.mayMeanTimes(first) && FrequencyHeadings.mayMeanSpecies(second);
        boolean backwards = FrequencyHeadings.meansSpecies(first) && FrequencyHeadings.mayMeanTimes(second);
        return FrequencyHeadings.meansTimes(first) || (used.size() == 2 && (forwards || backwards));
    }

    public static FrequencyColumns choose(Header header, ReadContext context) {
        List<ColumnProfile> used = used(header);
        if (used.size() < 2 || (used.size() > 2 && !header.isPresent())) {
            throw new Refusal("frequency counts need two columns: a frequency, and the number of species seen that"
                    + " often. For several samples, add a header that names them.");
        }
        if (used.size() == 2 && used.get(1).name().matches("\\d+") && !hasHeadings(used)) {
            throw new Refusal(header.place(), used.get(0).quoted() + " is not a frequency. Correct the cell.");
        }
        List<ColumnProfile> skipped = new ArrayList<>(header.columns());
        skipped.removeAll(used);
        SkippedColumns.report(skipped, context);
        ColumnProfile times = used.size() == 2 ? chooseTimes(used.get(0), used.get(1), header, context) : used.get(0);
        used.remove(times);
        context.markup().markColumn(times.index(), Role.FREQUENCIES);
        used.forEach(sample -> context.markup().markColumn(sample.index(), Role.SAMPLE));
        return new FrequencyColumns(times, used);
    }

    /** "Frequency" and "count" are used both ways round, but it is the frequencies that rise, and never repeat. */
    private static ColumnProfile chooseTimes(
            ColumnProfile first, ColumnProfile second, Header header, ReadContext context) {
        context.honour(ReadOption.COUNT_COLUMN);
        List<ColumnProfile> told = header.namedBy(ReadOption.COUNT_COLUMN);
        boolean onlySecondRises = second.isRising() && !first.isRising();
        Candidate<ColumnProfile> forwards = asTimes(first, second)
                .supportedIf(!onlySecondRises, Support.SUGGESTED, "")
                .supportedIf(FrequencyHeadings.meansTimes(first.name()), Support.NAMED, "")
                .supportedIf(told.contains(second), Support.TOLD, "");
        Candidate<ColumnProfile> backwards = asTimes(second, first)
                .supportedIf(
                        second.isConvincinglyRising()
                                && !first.isRising()
                                && (first.hasRepeats() || FrequencyHeadings.meansTimes(second.name())),
                        Support.SUGGESTED,
                        "they rise, and the others do not")
                .supportedIf(told.contains(first), Support.TOLD, "");
        ColumnProfile times = Chooser.choose("the frequencies", List.of(forwards, backwards), context);
        if (times == second && backwards.support() == Support.SUGGESTED) {
            context.warn("Read the rising second column, " + second.quoted() + ", as how often a species was seen.");
        }
        return times;
    }

    private static Candidate<ColumnProfile> asTimes(ColumnProfile times, ColumnProfile species) {
        return Candidate.of(
                        times,
                        "those in " + times.quoted(),
                        ReadOptions.of(ReadOption.COUNT_COLUMN, species.reference()))
                .supportedIf(FrequencyHeadings.meansSpecies(species.name()), Support.SHOWN, "");
    }

    /** Leaves out notes, and the row numbers that R and pandas write first under no name. */
    private static List<ColumnProfile> used(Header header) {
        List<ColumnProfile> used = new ArrayList<>(header.columns());
        if (header.isPresent()
                && used.size() > 2
                && used.get(0).name().isEmpty()
                && !used.get(0).isText()) {
            used.remove(0);
        }
        used.subList(Math.min(2, used.size()), used.size())
                .removeIf(column -> column.isText() || column.heading().isDetail());
        return used;
    }
}

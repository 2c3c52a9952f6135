package org.unseen.formats.internal.layout.records;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.math.Stats;
import com.google.common.primitives.Booleans;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.choice.Candidate;
import org.unseen.formats.internal.choice.Support;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.layout.cells.SpeciesColumn;
import org.unseen.formats.internal.sheet.ColumnProfile;
import org.unseen.formats.internal.sheet.Header;
import org.unseen.formats.internal.vocabulary.NameForm;

/** The columns of records that may name the species, with their evidence. */
final class SpeciesCandidates {
    private static final int MOST = 12;

    private SpeciesCandidates() {}

    /** Empty if no column could. A candidate without columns takes each row for a species of its own. */
    static List<Candidate<List<ColumnProfile>>> of(Header header, ReadOptions options) {
        if (options.has(ReadOption.SPECIES_COLUMN)) {
            return List.of(header.toldBy(ReadOption.SPECIES_COLUMN));
        }
        List<ColumnProfile> free = header.freeColumns();
        ColumnProfile known = SpeciesColumn.among(free);
        if (known != null) {
            return List.of(ColumnProfile.candidate(ReadOption.SPECIES_COLUMN, List.of(known))
                    .supportedIf(!known.heading().namesSpecies(), Support.SHOWN, "they are written as species are"));
        }
        List<ColumnProfile> labels = labels(free, header.columns().size() == 1);
        // count,cdr3,v,j: no column need name the species, if no two rows can be the same one.
        if (options.has(ReadOption.COUNT_COLUMN)
                && (labels.isEmpty() || (labels.size() > 1 && !labels.get(0).repeatsOften()))) {
            return List.of(ColumnProfile.candidate(ReadOption.SPECIES_COLUMN, List.of()));
        }
        List<Candidate<List<ColumnProfile>>> candidates = new ArrayList<>();
        for (ColumnProfile label : labels) {
            boolean beatsAll = labels.size() > 1;
            for (ColumnProfile other : labels) {
                beatsAll &= other == label || (isMoreLikeASample(other, label) && !isLessEven(other, label, header));
            }
            int place = isLessEven(label, labels.get(0), header) ? 0 : candidates.size();
            candidates.add(
                    place,
                    ColumnProfile.candidate(ReadOption.SPECIES_COLUMN, List.of(label))
                            .supportedIf(beatsAll, Support.SUGGESTED, "the other labels are more like samples"));
        }
        return candidates;
    }

    /** The columns of text that nothing explains, those with the most names first. */
    private static List<ColumnProfile> labels(List<ColumnProfile> columns, boolean isOnlyColumn) {
        List<ColumnProfile> labels = new ArrayList<>();
        for (ColumnProfile column : columns) {
            if (isOnlyColumn || (labels.size() < MOST && column.isUnexplainedText())) {
                labels.add(column);
            }
        }
        labels.sort((first, second) -> second.distinct() - first.distinct());
        return labels;
    }

    /** Samples are fewer than species, are often numbered, and keep their records together. It takes two of these. */
    private static boolean isMoreLikeASample(ColumnProfile column, ColumnProfile than) {
        int lead = signsOfASample(column, than) - signsOfASample(than, column);
        return lead >= 2
                || (lead == 1 && isNumberedSample(column) && isFewer(column, than))
                || (column.distinct() == 1 && than.distinct() > 1);
    }

    /** Ort,Vogel,n / Wald,Amsel,30 / Moor,Amsel,25 / Wald,Pirol,1: a few species, in runs, have both of those signs. */
    private static boolean isLessEven(ColumnProfile column, ColumnProfile than, Header header) {
        return !isNumberedSample(column)
                && column.distinct() > 3
                && spreadOfTotals(column, header) > Math.max(0.5, 1.2 * spreadOfTotals(than, header));
    }

    private static double spreadOfTotals(ColumnProfile labels, Header header) {
        ColumnProfile counts = Iterables.find(Lists.reverse(header.columns()), ColumnProfile::looksLikeCounts, null);
        Map<String, Long> totals = new HashMap<>();
        for (Row row : header.firstRows()) {
            long count = counts == null ? 1 : Math.max(0, row.plainCount(counts.index()));
            totals.merge(row.text(labels.index()), count, Long::sum);
        }
        return Stats.of(totals.values().stream().mapToDouble(Math::log1p)).populationStandardDeviation();
    }

    private static int signsOfASample(ColumnProfile column, ColumnProfile other) {
        return Booleans.countTrue(isFewer(column, other), isNumberedSample(column), column.standsInRuns());
    }

    private static boolean isFewer(ColumnProfile column, ColumnProfile than) {
        return 3 * column.distinct() <= 2 * than.distinct();
    }

    private static boolean isNumberedSample(ColumnProfile column) {
        return column.form() == NameForm.CODE
                && !NameForm.isPlaceholder(column.cells().get(0));
    }
}

package org.unseen.formats.internal.layout.records;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.choice.Candidate;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.layout.cells.JoinedCells;
import org.unseen.formats.internal.layout.cells.SpeciesColumn;
import org.unseen.formats.internal.layout.cells.SpeciesNamer;
import org.unseen.formats.internal.sheet.ColumnProfile;
import org.unseen.formats.internal.sheet.Header;
import org.unseen.formats.internal.vocabulary.HeadingKind;
import org.unseen.formats.internal.vocabulary.NameForm;

/** How the other columns of a grid vary with a column of species. */
final class RecordPattern {
    /** So many columns are weighed for a role. */
    static final int MOST_WEIGHED = 40;

    private static final int MOST_SEXES_OR_STAGES = 3;

    private final Header header;
    private final ColumnProfile species;
    private final List<ColumnProfile> others;
    private final Map<List<ColumnProfile>, Boolean> pairings = new HashMap<>();

    RecordPattern(Header header, ColumnProfile species) {
        this.header = header;
        this.species = species;
        this.others = header.freeColumns();
        others.remove(species);
    }

    Header header() {
        return header;
    }

    ColumnProfile species() {
        return species;
    }

    /** The other columns, without those that options name. */
    List<ColumnProfile> others() {
        return others;
    }

    static boolean isCodes(ColumnProfile column) {
        return column.isText() && column.form() == NameForm.CODE;
    }

    /** Lokal,Art,Kön / P1,oak,F / P1,oak,M / P2,oak,F: a few words that follow the species, and alternate. */
    boolean isSexOrStage(ColumnProfile column) {
        ColumnProfile first = others.get(0);
        return column.isText()
                && column.distinct() <= MOST_SEXES_OR_STAGES
                && !isCodes(column)
                && column.index() > species.index()
                && !column.standsInRuns()
                && first.index() < species.index()
                && first.standsInRuns()
                && first.distinct() > 1;
    }

    static boolean goesWithAny(ColumnProfile column, List<ColumnProfile> samples) {
        return samples.stream().anyMatch(sample -> !SpeciesNamer.tellsApart(column, sample));
    }

    boolean isPartOfName(ColumnProfile column) {
        return column.isRank() || SpeciesColumn.areGenusAndEpithet(column, species);
    }

    /** Whether species and samples both repeat, but hardly ever together on one date. */
    boolean comeInPairs(List<ColumnProfile> sample) {
        int rows = header.firstRows().size();
        return rows > 3
                && !sample.isEmpty()
                && species.hasRepeats()
                && sample.get(0).hasRepeats()
                && pairings.computeIfAbsent(sample, columns -> 10 * distinctPairs(columns) >= 9 * rows);
    }

    private int distinctPairs(List<ColumnProfile> sample) {
        List<ColumnProfile> key = new ArrayList<>(sample);
        for (ColumnProfile column : Iterables.limit(others, MOST_WEIGHED)) {
            if (column.isYears()
                    || (column.isText() && (isDays(column) || isPartOfName(column) || isSexOrStage(column)))) {
                key.add(column);
            }
        }
        JoinedCells place = new JoinedCells(key, true);
        Set<String> pairs = new HashSet<>();
        for (Row row : header.firstRows()) {
            pairs.add(place.of(row) + '\t' + row.text(species.index()));
        }
        return pairs.size();
    }

    /** A time of day differs in every row, whether or not the rows hold counts. */
    private static boolean isDays(ColumnProfile column) {
        return column.form() == NameForm.DATE
                && column.cells().stream().noneMatch(cell -> cell.contains(":") && !cell.contains("00:00"));
    }

    List<ColumnProfile> headed(HeadingKind heading) {
        List<ColumnProfile> headed = new ArrayList<>();
        for (ColumnProfile column : others) {
            if (column.heading() == heading) {
                headed.add(column);
            }
        }
        return headed;
    }

    /** The candidate that none of some columns has a role. Leaving them out asks for it. */
    static Candidate<List<ColumnProfile>> none(String claim, List<ColumnProfile> rivals) {
        return Candidate.of(
                List.of(), claim, ReadOptions.of(ReadOption.IGNORE_COLUMNS, ColumnProfile.references(rivals)));
    }
}

package org.unseen.formats.internal.layout.records;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.choice.Candidate;
import org.unseen.formats.internal.choice.Chooser;
import org.unseen.formats.internal.choice.Support;
import org.unseen.formats.internal.layout.cells.SpeciesNamer;
import org.unseen.formats.internal.sheet.ColumnProfile;
import org.unseen.formats.internal.sheet.Header;
import org.unseen.formats.internal.vocabulary.HeadingKind;
import org.unseen.formats.internal.vocabulary.NameForm;
import org.unseen.formats.internal.vocabulary.Vocabulary;

/** The columns that may name the samples of records, and what speaks for each. */
final class SampleCandidates {
    private final RecordPattern pattern;
    private final Header header;
    private final ColumnProfile species;
    private final ReadOptions options;

    SampleCandidates(RecordPattern pattern, ReadOptions options) {
        this.pattern = pattern;
        this.header = pattern.header();
        this.species = pattern.species();
        this.options = options;
    }

    /** A candidate without columns takes the whole file for one sample. */
    List<Candidate<List<ColumnProfile>>> all() {
        if (options.has(ReadOption.SAMPLE_COLUMN)) {
            return List.of(header.toldBy(ReadOption.SAMPLE_COLUMN));
        }
        List<ColumnProfile> headed = pattern.headed(HeadingKind.SAMPLE);
        List<ColumnProfile> possible = headed.isEmpty() ? dividing() : withPlacesVisited(headed);
        boolean hasCodes = Iterables.any(possible, this::holdsCodesOfSamples);
        List<Candidate<List<ColumnProfile>>> candidates = new ArrayList<>();
        for (ColumnProfile column : possible) {
            boolean byValues = headed.isEmpty();
            candidates.add(ColumnProfile.candidate(ReadOption.SAMPLE_COLUMN, List.of(column))
                    .supportedIf(!byValues, Support.NAMED, "")
                    .supportedIf(
                            byValues && !hasCodes && pairsWithCounts(column),
                            Support.SHOWN,
                            "no species comes twice with one of them")
                    .supportedIf(byValues && holdsCodesOfSamples(column), Support.SHOWN, "they are codes that repeat"));
        }
        // site,plot / A,1 / B,1: plot 1 of one site is not plot 1 of another.
        if (possible.size() > 1 && SpeciesNamer.tellsApart(possible.get(0), possible.get(1))) {
            Candidate<List<ColumnProfile>> single = Chooser.likeliest(candidates);
            boolean rivals = !headed.isEmpty() || !pattern.comeInPairs(single.value());
            candidates.add(
                    0,
                    ColumnProfile.candidate(ReadOption.SAMPLE_COLUMN, possible.subList(0, 2))
                            .supportedIf(rivals, single.support(), ""));
        }
        if (headed.isEmpty()) {
            boolean isOneSample = mayBeOneList() && !Iterables.any(possible, this::mayBeSites);
            candidates.add(RecordPattern.none("one for the whole file", possible)
                    .supportedIf(isOneSample, Support.SUGGESTED, ""));
        }
        return candidates;
    }

    /** Point,Visit,species / 1,1,wren / 2,1,wren / 1,2,tit: a visit is to some place, whatever that is called. */
    private List<ColumnProfile> withPlacesVisited(List<ColumnProfile> headed) {
        List<ColumnProfile> columns = new ArrayList<>();
        if (headed.size() == 1 && Vocabulary.isVisit(headed.get(0).name()) && !options.has(ReadOption.INCIDENCE)) {
            for (ColumnProfile column : pattern.headed(HeadingKind.UNKNOWN)) {
                boolean mayBePlace = column.index() < species.index() && column.repeatsOften() && !column.isRank();
                if (mayBePlace && column.form() != NameForm.DATE && SpeciesNamer.tellsApart(column, headed.get(0))) {
                    columns.add(column);
                }
            }
        }
        columns.addAll(headed);
        return columns;
    }

    /** species,stage / oak,adult: whoever heads a column "species" would as a rule head that of the sites too. */
    private boolean mayBeOneList() {
        return !options.has(ReadOption.INCIDENCE)
                && (species.heading().namesSpecies() || options.has(ReadOption.SPECIES_COLUMN));
    }

    /** Rute,species / P1,oak / P1,ash / P2,oak. The codes of observers or of stages come in any order. */
    private boolean holdsCodesOfSamples(ColumnProfile column) {
        return RecordPattern.isCodes(column)
                && (!mayBeOneList() || pairsWithCounts(column) || (column.standsInRuns() && column.repeatsOften()));
    }

    /** Ort,species / Wald,oak / Wald,ash; or: Rute,species,size,count / P1,oak,1,4 / P2,oak,1,0 / P1,oak,2,3 */
    private boolean mayBeSites(ColumnProfile column) {
        return !column.isText()
                || (column.index() < species.index() && column.standsInRuns())
                || (RecordPattern.isCodes(column) && pattern.comeInPairs(List.of(column)))
                || (RecordPattern.isCodes(column)
                        && column.index() == 0
                        && !pattern.headed(HeadingKind.COUNT).isEmpty());
    }

    private boolean pairsWithCounts(ColumnProfile column) {
        boolean hasCounts = options.has(ReadOption.COUNT_COLUMN)
                || options.has(ReadOption.INCIDENCE)
                || Iterables.any(
                        pattern.others(), other -> other != column && (other.looksLikeCounts() || other.isTicks()));
        return hasCounts && pattern.comeInPairs(List.of(column));
    }

    /** The columns without a known heading that divide the records of a species, as samples do. */
    private List<ColumnProfile> dividing() {
        List<ColumnProfile> dividing = new ArrayList<>();
        for (ColumnProfile column : Iterables.limit(pattern.headed(HeadingKind.UNKNOWN), RecordPattern.MOST_WEIGHED)) {
            // An altitude that goes with the sample divides nothing further.
            if (column.isText()
                    ? dividesAsText(column)
                    : dividesAsNumbers(column) && !RecordPattern.goesWithAny(column, dividing)) {
                dividing.add(column);
            }
        }
        return dividing;
    }

    private boolean dividesAsText(ColumnProfile column) {
        // Notes come now and then, but a site that is written only once stands in the first row.
        List<String> cells = column.cells();
        boolean isMostlyEmpty = cells.get(0).isEmpty() && 2 * Collections.frequency(cells, "") > cells.size();
        if (!column.isUnexplainedText()
                || isMostlyEmpty
                || pattern.isPartOfName(column)
                || pattern.isSexOrStage(column)) {
            return false;
        }
        // The first rows may all be of one sample, or the samples may share no species.
        boolean leads = column.index() < species.index()
                && column.standsInRuns()
                && ((RecordPattern.isCodes(column) && column.repeatsOften())
                        || (column.distinct() == 1 && !header.showsAllRows()));
        return leads
                || (4 * column.distinct() <= 3 * header.firstRows().size() && SpeciesNamer.tellsApart(column, species));
    }

    /** 1,oak,3 / 1,ash,1 / 2,oak,5 */
    private boolean dividesAsNumbers(ColumnProfile column) {
        return species.hasRepeats()
                && column.isNumeric()
                && column.repeatsOften()
                && !column.cells().contains("0")
                && (column.index() < species.index()
                        ? column.standsInRuns() || pattern.comeInPairs(List.of(column))
                        : column.standsInRuns()
                                && 2 * column.distinct() <= header.firstRows().size()
                                && species.repeatsOften()
                                && SpeciesNamer.tellsApart(column, species));
    }
}

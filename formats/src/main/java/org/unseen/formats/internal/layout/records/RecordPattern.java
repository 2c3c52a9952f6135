package org.unseen.formats.internal.layout.records;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.choice.Candidate;
import org.unseen.formats.internal.choice.Chooser;
import org.unseen.formats.internal.choice.Support;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.layout.cells.JoinedCells;
import org.unseen.formats.internal.layout.cells.SpeciesColumn;
import org.unseen.formats.internal.layout.cells.SpeciesNamer;
import org.unseen.formats.internal.sheet.ColumnProfile;
import org.unseen.formats.internal.sheet.Header;
import org.unseen.formats.internal.vocabulary.HeadingKind;
import org.unseen.formats.internal.vocabulary.NameForm;
import org.unseen.formats.internal.vocabulary.Vocabulary;

/** How the other columns of a grid vary with a column of species, and what that says of their roles in records. */
final class RecordPattern {
    /** So many columns are weighed for a role. */
    private static final int MOST_WEIGHED = 40;

    private static final int MOST_SEXES_OR_STAGES = 3;

    private final Header header;
    private final ColumnProfile species;
    private final ReadOptions options;

    /** The other columns, without those that options name. */
    private final List<ColumnProfile> others;

    private final Map<List<ColumnProfile>, Boolean> pairings = new HashMap<>();

    RecordPattern(Header header, ColumnProfile species, ReadOptions options) {
        this.header = header;
        this.species = species;
        this.options = options;
        this.others = header.freeColumns();
        others.remove(species);
    }

    /** A candidate without columns takes the whole file for one sample. */
    List<Candidate<List<ColumnProfile>>> sampleCandidates() {
        if (options.has(ReadOption.SAMPLE_COLUMN)) {
            return List.of(header.toldBy(ReadOption.SAMPLE_COLUMN));
        }
        List<ColumnProfile> headed = headed(HeadingKind.SAMPLE);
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
            boolean rivals = !headed.isEmpty() || !comeInPairs(single.value());
            candidates.add(
                    0,
                    ColumnProfile.candidate(ReadOption.SAMPLE_COLUMN, possible.subList(0, 2))
                            .supportedIf(rivals, single.support(), ""));
        }
        if (headed.isEmpty()) {
            boolean isOneSample = mayBeOneList() && !Iterables.any(possible, this::mayBeSites);
            candidates.add(none("one for the whole file", possible).supportedIf(isOneSample, Support.SUGGESTED, ""));
        }
        return candidates;
    }

    /** Point,Visit,species / 1,1,wren / 2,1,wren / 1,2,tit: a visit is to some place, whatever that is called. */
    private List<ColumnProfile> withPlacesVisited(List<ColumnProfile> headed) {
        List<ColumnProfile> columns = new ArrayList<>();
        if (headed.size() == 1 && Vocabulary.isVisit(headed.get(0).name()) && !options.has(ReadOption.INCIDENCE)) {
            for (ColumnProfile column : headed(HeadingKind.UNKNOWN)) {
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
        return isCodes(column)
                && (!mayBeOneList() || pairsWithCounts(column) || (column.standsInRuns() && column.repeatsOften()));
    }

    /** Ort,species / Wald,oak / Wald,ash; or: Rute,species,size,count / P1,oak,1,4 / P2,oak,1,0 / P1,oak,2,3 */
    private boolean mayBeSites(ColumnProfile column) {
        return !column.isText()
                || (column.index() < species.index() && column.standsInRuns())
                || (isCodes(column) && comeInPairs(List.of(column)))
                || (isCodes(column)
                        && column.index() == 0
                        && !headed(HeadingKind.COUNT).isEmpty());
    }

    private boolean pairsWithCounts(ColumnProfile column) {
        boolean hasCounts = options.has(ReadOption.COUNT_COLUMN)
                || options.has(ReadOption.INCIDENCE)
                || Iterables.any(others, other -> other != column && (other.looksLikeCounts() || other.isTicks()));
        return hasCounts && comeInPairs(List.of(column));
    }

    private static boolean isCodes(ColumnProfile column) {
        return column.isText() && column.form() == NameForm.CODE;
    }

    /** The columns without a known heading that divide the records of a species, as samples do. */
    private List<ColumnProfile> dividing() {
        List<ColumnProfile> dividing = new ArrayList<>();
        for (ColumnProfile column : Iterables.limit(headed(HeadingKind.UNKNOWN), MOST_WEIGHED)) {
            // An altitude that goes with the sample divides nothing further.
            if (column.isText() ? dividesAsText(column) : dividesAsNumbers(column) && !goesWithAny(column, dividing)) {
                dividing.add(column);
            }
        }
        return dividing;
    }

    /** Lokal,Art,Kön / P1,oak,F / P1,oak,M / P2,oak,F: a few words that follow the species, and alternate. */
    private boolean isSexOrStage(ColumnProfile column) {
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

    private boolean dividesAsText(ColumnProfile column) {
        // Notes come now and then, but a site that is written only once stands in the first row.
        List<String> cells = column.cells();
        boolean isMostlyEmpty = cells.get(0).isEmpty() && 2 * Collections.frequency(cells, "") > cells.size();
        if (!column.isUnexplainedText() || isMostlyEmpty || isPartOfName(column) || isSexOrStage(column)) {
            return false;
        }
        // The first rows may all be of one sample, or the samples may share no species.
        boolean leads = column.index() < species.index()
                && column.standsInRuns()
                && ((isCodes(column) && column.repeatsOften()) || (column.distinct() == 1 && !header.showsAllRows()));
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
                        ? column.standsInRuns() || comeInPairs(List.of(column))
                        : column.standsInRuns()
                                && 2 * column.distinct() <= header.firstRows().size()
                                && species.repeatsOften()
                                && SpeciesNamer.tellsApart(column, species));
    }

    private static boolean goesWithAny(ColumnProfile column, List<ColumnProfile> samples) {
        return samples.stream().anyMatch(sample -> !SpeciesNamer.tellsApart(column, sample));
    }

    private boolean isPartOfName(ColumnProfile column) {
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

    /** A candidate without columns takes each row for one individual. */
    List<Candidate<List<ColumnProfile>>> countCandidates(List<ColumnProfile> sample) {
        if (options.has(ReadOption.COUNT_COLUMN)) {
            return List.of(header.toldBy(ReadOption.COUNT_COLUMN));
        }
        List<Candidate<List<ColumnProfile>>> candidates = new ArrayList<>();
        for (ColumnProfile column : others) {
            if (column.heading().isCount()) {
                Support support = column.heading() == HeadingKind.COUNT ? Support.NAMED : Support.SUGGESTED;
                if (numbersIndividuals(column)) {
                    candidates.add(none("one for each row", List.of(column)).supportedIf(true, support, ""));
                }
                candidates.add(ColumnProfile.candidate(ReadOption.COUNT_COLUMN, List.of(column))
                        .supportedIf(true, support, ""));
            }
        }
        List<ColumnProfile> likely = candidates.isEmpty() ? unexplainedNumbers(sample) : new ArrayList<>();
        likely.removeIf(column -> !holdsCounts(column, sample));
        for (ColumnProfile column : likely) {
            candidates.add(ColumnProfile.candidate(ReadOption.COUNT_COLUMN, List.of(column))
                    .supportedIf(true, Support.SHOWN, "a species has at most one in each sample"));
        }
        candidates.add(none("one for each row", likely));
        return candidates;
    }

    /** Number,species / 1,oak / 2,ash / 3,oak */
    private boolean numbersIndividuals(ColumnProfile column) {
        return species.repeatsOften() && column.isSerial();
    }

    /** species,length / perch,210 / perch,187 */
    boolean describesIndividuals(ColumnProfile column) {
        List<Row> rows = header.firstRows();
        long small =
                rows.stream().filter(row -> row.plainCount(column.index()) <= 3).count();
        boolean isSeldomSmall = 3 * species.distinct() <= rows.size() && 10 * small < rows.size();
        return species.repeatsOften()
                && (!column.looksLikeCounts()
                        || isSeldomSmall
                        || column.isSerial()
                        || Vocabulary.isMeasurement(column.name()));
    }

    /** A list of trees with their diameters has a species many times in one plot. */
    boolean holdsCounts(ColumnProfile column, List<ColumnProfile> sample) {
        return (column.looksLikeCounts() || column.isTicks())
                && !Vocabulary.isMeasurement(column.name())
                && comeInPairs(sample);
    }

    /** The columns of numbers that neither their headings nor their values show to be something other than counts. */
    List<ColumnProfile> unexplainedNumbers(List<ColumnProfile> sample) {
        boolean hasDetails = !sample.isEmpty();
        for (ColumnProfile column : others) {
            hasDetails |= column.heading().isCount() || column.heading().isDetail();
        }
        List<ColumnProfile> numbers = new ArrayList<>();
        for (ColumnProfile column : others) {
            boolean unexplained = switch (column.heading()) {
                case UNKNOWN -> !(column.name().isEmpty() && column.index() == 0 && header.isPresent());
                case ROW_NUMBER -> column.index() > 0 && !column.isRising();
                case CIRCUMSTANCE -> !hasDetails;
                default -> false;
            };
            if (unexplained && !sample.contains(column) && mayBeCounts(column, sample)) {
                numbers.add(column);
            }
        }
        return numbers;
    }

    private boolean mayBeCounts(ColumnProfile column, List<ColumnProfile> sample) {
        if (column.isTicks()) {
            // TRUE and FALSE are detections if every species has one in every sample.
            return comeInPairs(sample)
                    && species.distinct() * sample.get(0).distinct()
                            <= header.firstRows().size();
        }
        boolean describesSample = comeInPairs(sample) && !column.looksLikeCounts() && goesWithAny(column, sample);
        return column.isNumeric()
                && !describesSample
                && !(column.index() < species.index() && column.isRowNumbers())
                && !(column.isYears() && header.firstRows().size() > 3);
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
    private static Candidate<List<ColumnProfile>> none(String claim, List<ColumnProfile> rivals) {
        return Candidate.of(
                List.of(), claim, ReadOptions.of(ReadOption.IGNORE_COLUMNS, ColumnProfile.references(rivals)));
    }
}

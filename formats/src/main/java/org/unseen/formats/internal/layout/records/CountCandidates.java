package org.unseen.formats.internal.layout.records;

import java.util.ArrayList;
import java.util.List;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.choice.Candidate;
import org.unseen.formats.internal.choice.Support;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.sheet.ColumnProfile;
import org.unseen.formats.internal.sheet.Header;
import org.unseen.formats.internal.vocabulary.HeadingKind;
import org.unseen.formats.internal.vocabulary.Vocabulary;

/** The columns that may hold the counts of records, and what speaks for each. */
final class CountCandidates {
    private final RecordPattern pattern;
    private final Header header;
    private final ColumnProfile species;
    private final ReadOptions options;

    CountCandidates(RecordPattern pattern, ReadOptions options) {
        this.pattern = pattern;
        this.header = pattern.header();
        this.species = pattern.species();
        this.options = options;
    }

    /** A candidate without columns takes each row for one individual. */
    List<Candidate<List<ColumnProfile>>> given(List<ColumnProfile> sample) {
        if (options.has(ReadOption.COUNT_COLUMN)) {
            return List.of(header.toldBy(ReadOption.COUNT_COLUMN));
        }
        List<Candidate<List<ColumnProfile>>> candidates = new ArrayList<>();
        for (ColumnProfile column : pattern.others()) {
            if (column.heading().isCount()) {
                Support support = column.heading() == HeadingKind.COUNT ? Support.NAMED : Support.SUGGESTED;
                if (numbersIndividuals(column)) {
                    candidates.add(RecordPattern.none("one for each row", List.of(column))
                            .supportedIf(true, support, ""));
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
        candidates.add(RecordPattern.none("one for each row", likely));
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
                && pattern.comeInPairs(sample);
    }

    /** The columns of numbers that neither their headings nor their values show to be something other than counts. */
    List<ColumnProfile> unexplainedNumbers(List<ColumnProfile> sample) {
        boolean hasDetails = !sample.isEmpty();
        for (ColumnProfile column : pattern.others()) {
            hasDetails |= column.heading().isCount() || column.heading().isDetail();
        }
        List<ColumnProfile> numbers = new ArrayList<>();
        for (ColumnProfile column : pattern.others()) {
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
            return pattern.comeInPairs(sample)
                    && species.distinct() * sample.get(0).distinct()
                            <= header.firstRows().size();
        }
        boolean describesSample =
                pattern.comeInPairs(sample) && !column.looksLikeCounts() && RecordPattern.goesWithAny(column, sample);
        return column.isNumeric()
                && !describesSample
                && !(column.index() < species.index() && column.isRowNumbers())
                && !(column.isYears() && header.firstRows().size() > 3);
    }
}

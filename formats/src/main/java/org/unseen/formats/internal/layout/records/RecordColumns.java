package org.unseen.formats.internal.layout.records;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.unseen.formats.Role;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.choice.Candidate;
import org.unseen.formats.internal.choice.Chooser;
import org.unseen.formats.internal.sheet.ColumnProfile;
import org.unseen.formats.internal.sheet.Header;

/**
 * What the columns of a file of records are for. Several in one role make one name together.
 *
 * @param species none if each row is a species of its own
 * @param counts added up; none if each row is one individual
 * @param details the columns for each of {@link ReadOption#DETAILS} that is set
 */
public record RecordColumns(
        List<ColumnProfile> species,
        List<ColumnProfile> sample,
        List<ColumnProfile> counts,
        Map<ReadOption, List<ColumnProfile>> details,
        List<ColumnProfile> unused) {
    public static RecordColumns choose(Header header, ReadContext context) {
        context.honour(ReadOption.SPECIES_COLUMN, ReadOption.SAMPLE_COLUMN, ReadOption.COUNT_COLUMN);
        List<Candidate<List<ColumnProfile>>> candidates = SpeciesCandidates.of(header, context.options());
        if (candidates.isEmpty()) {
            throw new Refusal(
                    header.place(),
                    "no column is known to hold the species. Give --species-column one of "
                            + Wording.list(ColumnProfile.names(header.columns())) + ".");
        }
        List<ColumnProfile> species = Chooser.choose("the species", candidates, context);
        List<ColumnProfile> sample = header.namedBy(ReadOption.SAMPLE_COLUMN);
        List<ColumnProfile> count = header.namedBy(ReadOption.COUNT_COLUMN);
        if (!species.isEmpty()) {
            RecordPattern pattern = new RecordPattern(header, species.get(0));
            sample = Chooser.choose("the samples", new SampleCandidates(pattern, context.options()).all(), context);
            count = Chooser.choose(
                    "the counts", new CountCandidates(pattern, context.options()).given(sample), context);
        }
        List<ColumnProfile> unused = new ArrayList<>(header.columns());
        take(species, Role.SPECIES_NAMES, unused, context);
        take(sample, Role.SAMPLE_NAMES, unused, context);
        take(count, Role.COUNTS, unused, context);
        Map<ReadOption, List<ColumnProfile>> details = new EnumMap<>(ReadOption.class);
        for (ReadOption option : ReadOption.DETAILS) {
            context.honour(option);
            List<ColumnProfile> columns = header.namedBy(option);
            if (!columns.isEmpty()) {
                details.put(option, columns);
                unused.removeAll(columns);
                columns.forEach(column -> context.markup().markColumn(column.index(), Role.DETAIL));
            }
        }
        return new RecordColumns(species, sample, count, details, unused);
    }

    /** oak,P1,2 / ,P2,1 / ash,P1,4 / ,P3,1. Elsewhere a blank species is a sample in which nothing was found. */
    boolean fillsSpeciesDown(Header header, ReadOptions options) {
        if (species.isEmpty() || counts.isEmpty() || !species.get(0).isWrittenOnce()) {
            return false;
        }
        long unnamed = header.firstRows().stream()
                .filter(row -> row.isBlank(species.get(0).index())
                        && row.plainCount(counts.get(0).index()) > 0)
                .count();
        if (unnamed < 3 || 4 * unnamed < header.firstRows().size()) {
            return false;
        }
        if (!options.has(ReadOption.FILL_DOWN) && !options.has(ReadOption.KEEP_ALL)) {
            throw new Refusal("many records have a count but no species. If a blank means the species above, give"
                            + " --fill-down; to skip those records, --keep-all.")
                    .withAnswers(List.of(
                            ReadOptions.NONE.with(ReadOption.FILL_DOWN), ReadOptions.NONE.with(ReadOption.KEEP_ALL)));
        }
        return options.has(ReadOption.FILL_DOWN);
    }

    private static void take(List<ColumnProfile> columns, Role role, List<ColumnProfile> unused, ReadContext context) {
        for (ColumnProfile column : columns) {
            if (!unused.remove(column) && !column.isEmpty()) {
                throw new Refusal("two options name " + column.quoted() + ". Give each its own column.");
            }
            context.markup().markColumn(column.index(), role);
        }
    }
}

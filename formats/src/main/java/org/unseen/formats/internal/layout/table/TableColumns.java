package org.unseen.formats.internal.layout.table;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.Role;
import org.unseen.formats.Rows;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.sheet.ColumnProfile;
import org.unseen.formats.internal.sheet.Header;
import org.unseen.formats.internal.vocabulary.HeadingKind;

/**
 * Which way a table runs, and what its columns are for.
 *
 * @param label the columns that name the rows, if any do
 * @param details the columns for each of {@link ReadOption#DETAILS} that names one
 * @param counts the columns that may hold counts
 * @param skipped the columns that do not, by their headings or because they number the rows
 */
public record TableColumns(
        Rows rows,
        List<ColumnProfile> label,
        Map<ReadOption, List<ColumnProfile>> details,
        List<ColumnProfile> counts,
        List<ColumnProfile> skipped) {
    public static TableColumns choose(Header header, ReadContext context) {
        context.honour(ReadOption.ROWS, ReadOption.SPECIES_COLUMN, ReadOption.SAMPLE_COLUMN, ReadOption.FILL_DOWN);
        ReadOptions options = context.options();
        List<ColumnProfile> others = new ArrayList<>(header.columns());
        ReadOption.DETAILS.forEach(context::honour);
        Map<ReadOption, List<ColumnProfile>> details = header.detailColumns();
        for (ColumnProfile column : Iterables.concat(details.values())) {
            others.remove(column);
            context.markup().markColumn(column.index(), Role.DETAIL);
        }
        Rows told = toldRows(options, !details.isEmpty());
        List<ColumnProfile> label =
                header.namedBy(told == Rows.SAMPLES ? ReadOption.SAMPLE_COLUMN : ReadOption.SPECIES_COLUMN);
        if (label.isEmpty() && !others.isEmpty()) {
            label = RowLabels.choose(others, told, header, context);
        }
        others.removeAll(label);
        ColumnProfile first = label.isEmpty() ? null : label.get(0);
        Rows rows = told != null ? told : Orientation.choose(first, others, context);
        context.markup().setTable(rows, first == null ? -1 : first.index());
        for (ColumnProfile column : label) {
            context.markup().markColumn(column.index(), rows == Rows.SPECIES ? Role.SPECIES_NAMES : Role.SAMPLE_NAMES);
        }
        List<ColumnProfile> counts = new ArrayList<>();
        List<ColumnProfile> skipped = new ArrayList<>();
        for (int at = 0; at < others.size(); at++) {
            ColumnProfile column = others.get(at);
            boolean wanted = options.names(ReadOption.SAMPLES).contains(column.name());
            boolean numbersRows =
                    at == 0 && others.size() > 1 && first != null && numbersRows(column, first, others.get(1));
            boolean isDetail = numbersRows || (isNamedAsDetail(column, first, rows) && !standsAmongCounts(others, at));
            (isDetail && !wanted ? skipped : counts).add(column);
        }
        counts.addAll(header.voids());
        return new TableColumns(rows, label, details, counts, skipped);
    }

    private static @Nullable Rows toldRows(ReadOptions options, boolean hasDetails) {
        boolean species = options.rows() == Rows.SPECIES || options.has(ReadOption.SPECIES_COLUMN);
        boolean samples = options.rows() == Rows.SAMPLES || options.has(ReadOption.SAMPLE_COLUMN) || hasDetails;
        if (species && samples) {
            throw new Refusal("a table's rows are either species (--rows species, --species-column) or samples (--rows"
                    + " samples, --sample-column, --group-column). Leave out one kind, or give --layout records.");
        }
        return species ? Rows.SPECIES : samples ? Rows.SAMPLES : null;
    }

    /** rank,freq,word / 1,40,the / 2,22,of */
    private static boolean numbersRows(ColumnProfile column, ColumnProfile label, ColumnProfile next) {
        return column.index() < label.index() && column.isRowNumbers() && !next.isEmpty();
    }

    /** document,the,year,of / d1,9,0,4: in a table of words, "year" is one of them. */
    private static boolean standsAmongCounts(List<ColumnProfile> columns, int at) {
        return at > 0
                && at + 1 < columns.size()
                && columns.get(at).cells().contains("0")
                && columns.get(at).looksLikeCounts()
                && isPlainWord(columns.get(at - 1))
                && isPlainWord(columns.get(at + 1));
    }

    private static boolean isPlainWord(ColumnProfile column) {
        return column.heading() == HeadingKind.UNKNOWN
                && column.looksLikeCounts()
                && column.name().chars().allMatch(Character::isLowerCase);
    }

    private static boolean isNamedAsDetail(ColumnProfile column, @Nullable ColumnProfile label, Rows rows) {
        boolean beforeLabel = label != null && column.index() < label.index();
        return switch (column.heading()) {
            case DETAIL, GENUS, RANK -> true;
            case ROW_NUMBER -> beforeLabel || column.isRising() || rows == Rows.SAMPLES;
            case SAMPLE, CIRCUMSTANCE -> rows == Rows.SAMPLES;
            // "species_id" is no count, although it is a number.
            case FEATURE, SPECIES, SCIENTIFIC_NAME, TAXON ->
                beforeLabel || !column.isNumeric() || Wording.key(column.name()).matches(".*(id|code)");
            case UNKNOWN ->
                beforeLabel
                        && column.name().isEmpty()
                        && label != null
                        && !label.name().isEmpty();
            case ITEM, COUNT, AMOUNT -> false;
        };
    }
}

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
        List<ColumnProfile> skipped = first == null ? new ArrayList<>() : numberingRows(first, others, options);
        others.removeAll(skipped);
        Rows rows = told != null ? told : Orientation.choose(first, others, header, context);
        context.markup().setTable(rows, first == null ? -1 : first.index());
        for (ColumnProfile column : label) {
            context.markup().markColumn(column.index(), rows == Rows.SPECIES ? Role.SPECIES_NAMES : Role.SAMPLE_NAMES);
        }
        List<ColumnProfile> counts = new ArrayList<>();
        for (int at = 0; at < others.size(); at++) {
            ColumnProfile column = others.get(at);
            boolean isDetail = isNamedAsDetail(column, first, rows) && !standsAmongCounts(others, at);
            (isDetail && !isWanted(column, options) ? skipped : counts).add(column);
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

    private static boolean isWanted(ColumnProfile column, ReadOptions options) {
        return options.names(ReadOption.SAMPLES).contains(column.name());
    }

    /** The first column, if it numbers the rows: rank,freq,word / 1,40,the; or: Lp.,site,oak / 101,P1,3 / 104,P2,0 */
    private static List<ColumnProfile> numberingRows(
            ColumnProfile label, List<ColumnProfile> others, ReadOptions options) {
        List<ColumnProfile> numbering = new ArrayList<>();
        if (others.size() > 1 && others.get(0).index() < label.index()) {
            ColumnProfile first = others.get(0);
            boolean standsApart = label.isText() && others.get(1).index() > label.index();
            boolean numbers =
                    first.isRowNumbers() || (standsApart && first.isRising() && !options.has(ReadOption.KEEP_ALL));
            if (numbers && !first.heading().isCount() && !others.get(1).isEmpty() && !isWanted(first, options)) {
                numbering.add(first);
            }
        }
        return numbering;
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

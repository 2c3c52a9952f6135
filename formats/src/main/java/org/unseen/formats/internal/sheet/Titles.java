package org.unseen.formats.internal.sheet;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.unseen.formats.Role;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.grid.Numerals;
import org.unseen.formats.internal.grid.Row;

/** Finds where the header or the data begin, below any titles, comments and notes. In the examples, "/" ends a line. */
final class Titles {
    /** A header is sought so many lines below a row that may be a title. */
    private static final int MOST_TITLE_LINES = 20;

    /** The same for the one heading of a list. */
    private static final int MOST_TITLES_OF_A_LIST = 5;

    private final List<TopRow> rows;
    private final TopRow last;
    private final boolean spaceSeparated;

    /** The usual number of cells in a row of data. */
    private final int width;

    private final int mostCells;

    private Titles(Grid grid, ReadOptions options) {
        List<Row> head = grid.head();
        this.rows = Lists.transform(head, row -> new TopRow(row, options));
        this.last = rows.get(rows.size() - 1);
        this.spaceSeparated = grid.isSpaceSeparated();
        this.width = Math.max(medianExtent(head), medianExtent(head.subList(head.size() / 2, head.size())));
        int most = 0;
        for (Row row : head) {
            most = Math.max(most, row.startsWith('#') ? 0 : row.size());
        }
        this.mostCells = most;
    }

    /** Passes over the titles, and returns those that are no comments. */
    static List<Row> skip(Grid grid, ReadContext context) {
        List<Row> head = grid.head();
        Titles titles = new Titles(grid, context.options());
        IgnoredRows ignored = new IgnoredRows(context);
        List<Row> unmarked = new ArrayList<>();
        int count = 0;
        for (; count < head.size() - 1; count++) {
            Row row = head.get(count);
            if (ignored.skips(row, new int[0])) {
                continue;
            }
            if (!titles.isTitle(count)) {
                break;
            }
            context.markup().markRow(row.line(), "", Role.NOTE, "above the header");
            if (!row.startsWith('#') && !Dialect.isDeclaration(row)) {
                unmarked.add(row);
            }
        }
        grid.skip(count);
        if (!unmarked.isEmpty()) {
            context.warn("Skipped " + Wording.count(unmarked.size(), "title line") + " above "
                    + head.get(count).place() + ".");
        }
        return unmarked;
    }

    private static int medianExtent(List<Row> rows) {
        List<Integer> extents = new ArrayList<>();
        for (Row row : rows) {
            if (!row.startsWith('#')) {
                extents.add(row.extent());
            }
        }
        Collections.sort(extents);
        return extents.isEmpty() ? 0 : extents.get(extents.size() / 2);
    }

    private boolean isTitle(int index) {
        TopRow top = rows.get(index);
        TopRow next = rows.get(index + 1);
        if (Dialect.isDeclaration(top.row)) {
            return true;
        }
        if (top.isComment()) {
            return !isCommentedHeader(top, next);
        }
        if (top.row.extent() == 1) {
            return width == 1 ? isTitleOfList(index) : !namesOnlySample(top, next);
        }
        return isRowOfGroups(top, next) || (!isSureHeader(top) && (isSentence(top, next) || hasHeaderBelow(index)));
    }

    /** #OTU ID,P1,P2 / OTU_1,3,0 */
    private boolean isCommentedHeader(TopRow top, TopRow next) {
        boolean fits = top.row.filled() > 1 && top.row.extent() >= width && top.row.extent() <= mostCells;
        if (!fits || next.hasHeading) {
            return false;
        }
        return isSureHeader(top)
                ? !next.isComment() || next.hasValues
                : !next.isComment() && next.hasValues && (top.hasHeading || next.isText(0));
    }

    /** Spring trees / species / oak; or: Spring trees / found / 3 / 1 */
    private boolean isTitleOfList(int index) {
        TopRow top = rows.get(index);
        if (!top.isText(0) || top.hasHeading) {
            return false;
        }
        List<TopRow> near = rows.subList(index, Math.min(index + MOST_TITLES_OF_A_LIST, rows.size()));
        return last.isText(0)
                ? Iterables.any(near, later -> later.hasHeading)
                : rows.get(index + 1).isText(0);
    }

    /** P1 / oak,3: R writes no corner cell, so the header of a table of one sample is a single name. */
    private static boolean namesOnlySample(TopRow top, TopRow next) {
        boolean isNameAndCount = next.row.size() == 2 && next.isText(0) && Numerals.isNumber(next.row, 1);
        return top.row.size() == 1 && next.isRightBelow(top) && isNameAndCount && !next.hasHeading;
    }

    /** ,Grazed,Grazed / species,P1,P2: a row of groups has fewer names than the header below it. */
    private boolean isRowOfGroups(TopRow top, TopRow next) {
        boolean bodyHasValues = last.hasValues || rows.get(rows.size() / 2).hasValues;
        boolean isSparse = top.row.filled() < top.row.extent() - 1;
        boolean nextIsNames = !next.hasValues || (isSparse && next.hasNumbersAsNames());
        if (spaceSeparated || next.row.extent() < width || !bodyHasValues || !nextIsNames) {
            return false;
        }
        int groups = top.distinctNames();
        return groups > 1
                && (top.hasClearHeadings ? 3 * groups <= 2 * next.distinctNames() : groups < next.distinctNames());
    }

    private boolean isSureHeader(TopRow top) {
        return top.row.extent() >= width && top.hasClearHeadings && !top.isCaption();
    }

    /** Birds of the valley / species P1: where spaces separate, a title falls into words. */
    private boolean isSentence(TopRow top, TopRow next) {
        boolean standsAboveHeader = !top.hasHeading && !next.isRightBelow(top) && next.hasHeading;
        boolean isTooWide = !top.hasClearHeadings && top.row.size() > last.row.size();
        return spaceSeparated && top.isText(0) && top.isText(1) && (standsAboveHeader || isTooWide);
    }

    /** Observer,Jones / species,P1,P2 */
    private boolean hasHeaderBelow(int index) {
        TopRow top = rows.get(index);
        if (isFullRowOfData(top)) {
            return false;
        }
        for (TopRow later : rows.subList(index + 1, rows.size())) {
            boolean isFull = later.row.extent() >= width;
            if (isFull && later.row.filled() > 1 && isBetterHeader(later, top)) {
                return true;
            }
            if (isFullRowOfData(later) || (isFull && later.row.line() > top.row.line() + MOST_TITLE_LINES)) {
                return false;
            }
        }
        return false;
    }

    /** Two cells may as well be a caption and its value: Year,2024 */
    private boolean isFullRowOfData(TopRow top) {
        return top.row.filled() > 2 && top.row.extent() >= width && top.hasValues && !top.hasHeading;
    }

    private boolean isBetterHeader(TopRow later, TopRow top) {
        boolean isWider = later.row.extent() > top.row.extent() || top.row.filled() == 1;
        if (later.hasValues) {
            // Observer,Jones / bird,2019,2020,2021; but not R's P1,P2 / oak,2019,2020
            boolean lacksOnlyCorner =
                    top.row.filled() > 1 && top.row.filled() + 1 == later.row.size() && later.isRightBelow(top);
            boolean hasBlankCorner = later.row.isBlank(0) && later.row.filled() > top.row.extent();
            boolean isHeader = later.hasClearHeadings
                    || (!lacksOnlyCorner && (later.hasHeading || later.hasNumbersAsNames() || hasBlankCorner));
            return isHeader && isWider && !top.hasClearHeadings;
        }
        // Site:,Moor / Tegund,P1,P2 / Lóa,3,0: a caption's heading counts for nothing.
        boolean hasMoreHeadings = top.isCaption() ? later.hasHeading : later.hasMoreHeadingsThan(top);
        return hasMoreHeadings || (isWider && last.hasValues && (top.isCaption() || !top.hasClearHeadings));
    }
}

package org.unseen.formats.internal.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.unseen.formats.Role;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.grid.Numeral;
import org.unseen.formats.internal.grid.Numerals;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.vocabulary.HeadingKind;
import org.unseen.formats.internal.vocabulary.Vocabulary;

/** Finds where the header or the data begin, below any titles, comments and notes. */
final class Titles {
    /** A title has no more cells than this, and a header shows what it is within as many. */
    private static final int TELLING_CELLS = 64;

    private final List<Row> rows;
    private final ReadOptions options;
    private final boolean spaceSeparated;
    private final int width;

    private Titles(Grid grid, ReadOptions options) {
        this.rows = grid.head();
        this.spaceSeparated = grid.isSpaceSeparated();
        this.options = options;
        this.width = Math.max(medianExtent(rows), medianExtent(rows.subList(rows.size() / 2, rows.size())));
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
        Row row = rows.get(index);
        Row next = rows.get(index + 1);
        if (Dialect.isDeclaration(row)) {
            return true;
        }
        if (row.startsWith('#')) {
            return !isCommentedHeader(row, next);
        }
        if (row.extent() == 1 && width > 1) {
            return !namesOnlySample(row, next);
        }
        if (width == 1 && row.extent() == 1) {
            return isTitleOfList(index);
        }
        return isUpperHeader(row, next) || (!isSureHeader(row) && (isSentence(index) || hasHeaderBelow(index)));
    }

    /** A row of groups has fewer names than the header below it: {@code ,Grazed,Grazed} above {@code species,P1,P2}. */
    private boolean isUpperHeader(Row row, Row next) {
        boolean bodyHasNumbers = hasNumbers(rows.get(rows.size() / 2)) || hasNumbers(rows.get(rows.size() - 1));
        if (spaceSeparated || next.extent() < width || !bodyHasNumbers) {
            return false;
        }
        boolean nextNames = !hasNumbers(next) || (row.filled() < row.extent() - 1 && hasNumbersAsNames(next));
        return nextNames
                && names(row) > 1
                && (score(row) < 2 ? names(row) < names(next) : 3 * names(row) <= 2 * names(next));
    }

    /** The number of different cells, a blank corner included. */
    private static int names(Row row) {
        Set<String> names = new HashSet<>(Set.of(row.text(0)));
        for (int cell = 1; cell < Math.min(row.size(), TELLING_CELLS); cell++) {
            names.add(row.isBlank(cell) ? row.text(0) : row.text(cell));
        }
        return names.size();
    }

    private static boolean hasNumbersAsNames(Row row) {
        List<Long> numbers = new ArrayList<>();
        for (int cell = 1; cell < Math.min(row.extent(), TELLING_CELLS); cell++) {
            numbers.add(row.plainCount(cell));
        }
        return FirstRow.namesByNumber(numbers);
    }

    /** Where spaces separate, a title falls into words, and may have more than any row has cells. */
    private boolean isSentence(int index) {
        Row row = rows.get(index);
        if (!spaceSeparated || !Numerals.isText(row, 0) || !Numerals.isText(row, 1)) {
            return false;
        }
        Row next = rows.get(index + 1);
        boolean headerFollows = score(row) == 0 && next.line() > row.line() + 1 && score(next) > 0;
        return headerFollows
                || (score(row) < 2 && row.size() > rows.get(rows.size() - 1).size());
    }

    /** Such as QIIME's "#OTU ID". */
    private boolean isCommentedHeader(Row row, Row next) {
        int widest = 0;
        for (Row other : rows) {
            widest = Math.max(widest, other.startsWith('#') ? 0 : other.size());
        }
        if (row.filled() < 2 || row.extent() < width || row.extent() > widest) {
            return false;
        }
        if (isSureHeader(row) && score(next) == 0) {
            return !next.startsWith('#') || hasNumbers(next);
        }
        return !next.startsWith('#')
                && hasNumbers(next)
                && score(next) == 0
                && (score(row) > 0 || Numerals.isText(next, 0));
    }

    /** R writes no corner cell, so the header of a table of one sample is a single name. */
    private boolean namesOnlySample(Row row, Row next) {
        return row.size() == 1
                && next.line() == row.line() + 1
                && next.size() == 2
                && score(next) == 0
                && Numerals.isText(next, 0)
                && Numerals.isNumber(next, 1);
    }

    private boolean isTitleOfList(int index) {
        if (!Numerals.isText(rows.get(index), 0)) {
            return false;
        }
        if (!Numerals.isText(rows.get(rows.size() - 1), 0)) {
            return Numerals.isText(rows.get(index + 1), 0) && score(rows.get(index)) == 0;
        }
        for (Row later : rows.subList(index, Math.min(index + 5, rows.size()))) {
            if (score(later) > 0) {
                return later != rows.get(index);
            }
        }
        return false;
    }

    private boolean isSureHeader(Row row) {
        return row.extent() >= width && score(row) >= 2 && !row.text(0).endsWith(":");
    }

    private boolean hasHeaderBelow(int index) {
        Row row = rows.get(index);
        if (isFullRowOfData(row)) {
            return false;
        }
        for (Row later : rows.subList(index + 1, rows.size())) {
            if (later.extent() >= width && later.filled() >= 2 && isBetterHeader(later, row)) {
                return true;
            }
            if (isFullRowOfData(later) || (later.extent() >= width && later.line() > row.line() + 20)) {
                return false;
            }
        }
        return false;
    }

    private boolean isBetterHeader(Row later, Row row) {
        boolean wider = later.extent() > row.extent() || row.filled() == 1;
        if (hasNumbers(later)) {
            boolean lacksOnlyCorner = row.filled() + 1 == later.size() && later.line() == row.line() + 1;
            if (lacksOnlyCorner && row.filled() > 1 && score(later) < 2) {
                return false;
            }
            return wider
                    && score(row) < 2
                    && (score(later) > 0
                            || hasNumbersAsNames(later)
                            || (later.isBlank(0) && later.filled() > row.extent()));
        }
        boolean isCaption = row.text(0).endsWith(":");
        return score(later) > (isCaption ? 0 : score(row))
                || (wider && (isCaption || score(row) < 2) && hasNumbers(rows.get(rows.size() - 1)));
    }

    /** Two cells may as well be a caption and its value, as in "Year, 2024". */
    private boolean isFullRowOfData(Row row) {
        return row.filled() > 2 && row.extent() >= width && hasNumbers(row) && score(row) == 0;
    }

    private static boolean hasNumbers(Row row) {
        for (int cell = 0; cell < Math.min(row.size(), TELLING_CELLS); cell++) {
            Numeral numeral = Numerals.glance(row, cell);
            if (numeral.isNumber()
                    || numeral.kind() == Numeral.Kind.MISSING
                    || (cell > 0 && Vocabulary.isTick(row.text(cell)))) {
                return true;
            }
        }
        return false;
    }

    /** How much a row looks like a header: 2 for each name of a species column, 1 for a sample or count column. */
    private int score(Row row) {
        int score = 0;
        for (int cell = 0; cell < Math.min(row.size(), TELLING_CELLS); cell++) {
            if (row.plainCount(cell) == Row.NOT_PLAIN) {
                score += score(row.text(cell));
            }
        }
        return score;
    }

    private int score(String name) {
        HeadingKind heading = HeadingKind.of(name);
        if (heading.namesSpecies() || name.equalsIgnoreCase(options.name(ReadOption.SPECIES_COLUMN))) {
            return 2;
        }
        return heading == HeadingKind.SAMPLE
                        || heading == HeadingKind.COUNT
                        || name.equalsIgnoreCase(options.name(ReadOption.SAMPLE_COLUMN))
                ? 1
                : 0;
    }
}

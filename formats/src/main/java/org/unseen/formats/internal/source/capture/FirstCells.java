package org.unseen.formats.internal.source.capture;

import com.google.common.primitives.Longs;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.unseen.formats.internal.file.Heading;

/** The first rows of a table of captures, and what their values show of its columns. */
record FirstCells(List<List<String>> rows) {
    /** It takes this many rows and occasions to show that strings of 0 and 1 are no numbers. */
    static final int TELLING = 3;

    private static final double UNLIKELY = 0.05;

    List<String> column(int column) {
        return rows.stream()
                .filter(row -> column < row.size())
                .map(row -> row.get(column))
                .toList();
    }

    /** The first column in which all cells are strings of 0 and 1 of one length, and some start with 0; or none. */
    int findHistories() {
        List<String> first = rows.isEmpty() ? List.of() : rows.get(0);
        for (int column = 0; column < first.size(); column++) {
            int occasions = first.get(column).length();
            if (occasions >= TELLING && Captures.isHistory(first.get(column))) {
                List<String> cells = column(column);
                if (cells.stream().allMatch(cell -> cell.length() == occasions && Captures.isHistory(cell))
                        && cells.stream().anyMatch(cell -> cell.startsWith("0"))
                        && Set.copyOf(cells).size() > 1) {
                    return column;
                }
            }
        }
        return Heading.NONE;
    }

    /** A few cells may be spoilt, or lose their leading zeros: then the file must be refused, not read as counts. */
    boolean holdsMostlyHistories(int column) {
        List<String> cells = column(column);
        long histories = cells.stream()
                .filter(cell -> Captures.isHistory(cell) || cell.equals("1"))
                .count();
        // The further lines of a note are no rows.
        long numbers = cells.stream().filter(cell -> cell.matches("\\d.*")).count();
        return 5 * histories >= 4 * numbers
                && 2 * histories >= cells.size()
                && cells.stream()
                        .anyMatch(cell -> Captures.isHistory(cell) && (cell.length() > 2 || cell.startsWith("0")));
    }

    /** Whole numbers, other than those of the rows. */
    boolean mayCount(int column) {
        List<String> cells = column(column);
        return cells.stream().allMatch(cell -> Longs.tryParse(cell) != null)
                && IntStream.range(0, cells.size())
                        .anyMatch(row -> !cells.get(row).equals(String.valueOf(row + 1)));
    }

    boolean mayBeTags(int column) {
        return column != Heading.NONE && rows.size() > TELLING && areDistinct(column(column));
    }

    /** Whether a history repeats within its group, sex, site or the like. A tally would list it once. */
    boolean repeatsHistory(int history, int group) {
        List<Integer> telling = IntStream.range(
                        0, rows.isEmpty() ? 0 : rows.get(0).size())
                .filter(column -> column == history || column == group || isFactor(column))
                .boxed()
                .toList();
        return !areDistinct(rows.stream()
                .map(row -> telling.stream()
                        .filter(column -> column < row.size())
                        .map(row::get)
                        .toList())
                .toList());
    }

    private boolean isFactor(int column) {
        return !mayCount(column) && 2 * Set.copyOf(column(column)).size() <= rows.size();
    }

    /** Whether each row is a history and then its animals in each group, and surely no covariate. */
    boolean areCountsByGroup(int width) {
        return rows.stream().allMatch(row -> row.size() == width)
                && IntStream.range(1, width).allMatch(this::mayCount)
                && (areTallied(column(0)) || rows.stream().allMatch(FirstCells::isOneAnimal));
    }

    private static boolean isOneAnimal(List<String> row) {
        return row.stream().skip(1).filter(cell -> !cell.equals("0")).toList().equals(List.of("1"));
    }

    /** Whether so many histories differ that, were each one animal's, two would almost surely be alike. */
    private static boolean areTallied(List<String> histories) {
        double chance = 1;
        for (int earlier = 1; earlier < histories.size(); earlier++) {
            chance *= 1 - earlier / (Math.pow(2, histories.get(0).length()) - 1);
        }
        return chance < UNLIKELY && areDistinct(histories);
    }

    private static boolean areDistinct(List<?> cells) {
        return Set.copyOf(cells).size() == cells.size();
    }
}

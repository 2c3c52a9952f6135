package org.unseen.report.internal.text;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of rounded figures for people, which the terminal and the report each lay out in their own way. */
public record DisplayTable(List<Column> columns, List<List<String>> rows) {
    public record Column(String heading, boolean isNumeric) {}

    /** A heading that starts with {@code >} is of a column of numbers. */
    public static DisplayTable of(String... headings) {
        return new DisplayTable(
                Stream.of(headings)
                        .map(heading -> heading.startsWith(">")
                                ? new Column(heading.substring(1), true)
                                : new Column(heading, false))
                        .toList(),
                new ArrayList<>());
    }

    public void add(String... cells) {
        checkArgument(cells.length == columns.size(), "%s cells for %s columns", cells.length, columns.size());
        rows.add(List.of(cells));
    }

    /** The indexes of the columns that have something in them. */
    public int[] shownColumns() {
        return IntStream.range(0, columns.size())
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                .toArray();
    }
}

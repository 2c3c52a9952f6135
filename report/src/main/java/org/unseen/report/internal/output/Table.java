package org.unseen.report.internal.output;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;

/** Results for programs: one row per result, at full precision. */
public record Table(List<String> columns, List<List<Cell>> rows) {
    /** An empty table with columns named by words. */
    public static Table of(String columns) {
        return new Table(Splitter.on(' ').splitToList(columns), new ArrayList<>());
    }

    public void add(Cell... cells) {
        add(List.of(cells));
    }

    public void add(List<Cell> cells) {
        checkArgument(cells.size() == columns.size(), "%s cells for %s columns", cells.size(), columns.size());
        rows.add(cells);
    }
}

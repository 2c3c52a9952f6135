package org.unseen.formats.internal;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.Layout;
import org.unseen.formats.Role;
import org.unseen.formats.Rows;

/** The top corner of a grid, and the roles that the reader has so far given to its rows and columns. */
public final class Markup {
    public static final int CORNER_ROWS = 20;
    public static final int CORNER_COLUMNS = 40;
    private static final int MOST_MARKS = 1000;

    /**
     * What a row or column is.
     *
     * @param reason empty unless it is left out or in doubt
     */
    public record Mark(String name, Role role, String reason) {}

    private final SortedMap<Long, List<String>> corner = new TreeMap<>();
    private final SortedMap<Long, Mark> rows = new TreeMap<>();
    private final SortedMap<Integer, Mark> columns = new TreeMap<>();
    private final List<String> evidence = new ArrayList<>();
    private final Set<String> details = new LinkedHashSet<>();
    private List<String> columnNames = List.of();
    private int labelColumn = -1;
    private Role otherRows = Role.UNKNOWN;
    private Role otherColumns = Role.UNKNOWN;
    private @Nullable Layout layout;
    private @Nullable Rows orientation;

    /** Keeps the first cells of the first rows, by their lines. */
    public void setCorner(Map<Long, List<String>> cells) {
        corner.clear();
        corner.putAll(cells);
    }

    public void setColumnNames(List<String> names) {
        columnNames = names;
    }

    /** Notes a header that is written one cell to the left of its columns. */
    public void shiftRight(long line) {
        corner.computeIfPresent(
                line,
                (unused, cells) -> Stream.concat(Stream.of(""), cells.stream())
                        .limit(cells.size())
                        .toList());
    }

    public void setLayout(Layout chosen) {
        layout = chosen;
        otherRows = chosen == Layout.TABLE ? Role.UNKNOWN : Role.RECORD;
    }

    /** Notes which way a table runs, and the index of the column that names its rows, or -1. */
    public void setTable(Rows chosen, int label) {
        orientation = chosen;
        labelColumn = label;
        otherRows = chosen == Rows.SPECIES ? Role.SPECIES : Role.SAMPLE;
        otherColumns = chosen == Rows.SPECIES ? Role.SAMPLE : Role.SPECIES;
    }

    /** Notes the name of a row or column by which the samples could be grouped. */
    public void addDetail(String name) {
        if (!name.isEmpty() && details.size() < CORNER_COLUMNS) {
            details.add(name);
        }
    }

    public Set<String> details() {
        return Collections.unmodifiableSet(details);
    }

    public void addEvidence(String sentence) {
        evidence.add(sentence);
    }

    public void markRow(long line, String name, Role role, String reason) {
        if (rows.size() < MOST_MARKS) {
            rows.put(line, new Mark(Wording.shorten(name), role, reason));
        }
    }

    public void markColumn(int index, Role role) {
        markColumn(index, role, "");
    }

    public void markColumn(int index, Role role, String reason) {
        if (columns.size() < MOST_MARKS || index < CORNER_COLUMNS) {
            columns.put(index, new Mark(columnName(index), role, reason));
        }
    }

    public SortedMap<Long, List<String>> corner() {
        return Collections.unmodifiableSortedMap(corner);
    }

    /** The mark of a row of the corner. */
    public Mark ofRow(long line) {
        List<String> cells = corner.getOrDefault(line, List.of());
        String name = labelColumn >= 0 && labelColumn < cells.size() ? cells.get(labelColumn) : "";
        return rows.getOrDefault(line, new Mark(name, otherRows, ""));
    }

    public Mark ofColumn(int index) {
        return columns.getOrDefault(index, new Mark(columnName(index), otherColumns, ""));
    }

    private String columnName(int index) {
        return index < columnNames.size() ? Wording.shorten(columnNames.get(index)) : "";
    }

    public Map<Long, Mark> rowsLeftOut() {
        return Maps.filterValues(rows, mark -> !mark.reason().isEmpty());
    }

    public Map<Integer, Mark> columnsLeftOut() {
        return Maps.filterValues(columns, mark -> !mark.reason().isEmpty());
    }

    public @Nullable Layout layout() {
        return layout;
    }

    public @Nullable Rows orientation() {
        return orientation;
    }

    public List<String> evidence() {
        return List.copyOf(evidence);
    }
}

package org.unseen.formats.internal.source;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.unseen.formats.internal.file.Heading;
import org.unseen.formats.internal.grid.Row;

/** The table that records refer to: a Darwin Core archive's events, or a camera-trap package's deployments. */
public final class Events {
    /** Shows a visitor each row of the table. */
    public interface Visits {
        void forEach(Consumer<Row> visitor) throws IOException;
    }

    private final String fileName;
    private final Heading heading;
    private final int idColumn;
    private final int referringColumn;
    private final Visits rows;
    private final Map<String, List<String>> values = new LinkedHashMap<>();
    private final Set<String> parents = new HashSet<>();

    /** A table whose {@code idColumn} holds what the records have in their {@code referringColumn}. */
    public Events(String fileName, Heading heading, int idColumn, int referringColumn, Visits rows) {
        this.fileName = fileName;
        this.heading = heading;
        this.idColumn = idColumn;
        this.referringColumn = referringColumn;
        this.rows = rows;
    }

    String fileName() {
        return fileName;
    }

    public boolean has(String column) {
        return heading.find(column) != Heading.NONE;
    }

    /** Keeps each event's values in the named columns, and tells whether the table has any of them. */
    boolean load(List<String> columnNames) throws IOException {
        List<Integer> columns = columnNames.stream().map(heading::find).toList();
        if (columns.stream().allMatch(column -> column == Heading.NONE)) {
            return false;
        }
        int parent = heading.first("parenteventid");
        rows.forEach(row -> {
            values.put(
                    row.text(idColumn),
                    columns.stream()
                            .map(column -> column == Heading.NONE ? "" : row.text(column))
                            .toList());
            if (parent != Heading.NONE) {
                parents.add(row.text(parent));
            }
        });
        return true;
    }

    /** The loaded values of a record's event; none if there is no such event. */
    List<String> valuesFor(Row record) {
        return values.isEmpty() ? List.of() : values.getOrDefault(record.text(referringColumn), List.of());
    }

    /** The values of the events that hold no others. A cruise that holds hauls is not a haul in which nothing was found. */
    List<List<String>> leaves() {
        return values.entrySet().stream()
                .filter(event -> !parents.contains(event.getKey()))
                .map(Map.Entry::getValue)
                .toList();
    }
}

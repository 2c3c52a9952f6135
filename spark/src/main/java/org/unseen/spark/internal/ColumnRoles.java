package org.unseen.spark.internal;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Which of a table's columns hold what. Only incidence has a unit. */
public record ColumnRoles(
        List<String> groups,
        String species,
        @Nullable String unit,
        @Nullable String count) {
    public ColumnRoles withGroups(List<String> groups) {
        return new ColumnRoles(groups, species, unit, count);
    }

    public ColumnRoles withCount(String count) {
        return new ColumnRoles(groups, species, unit, count);
    }

    public SampleKind kind() {
        return unit == null ? SampleKind.ABUNDANCE : SampleKind.INCIDENCE;
    }

    void checkFits(StructType table) {
        List<String> present = List.of(table.fieldNames());
        Set<String> used = new HashSet<>();
        for (String name : columns()) {
            checkArgument(
                    present.contains(name),
                    "There is no column '%s'. There are: %s.",
                    name,
                    String.join(", ", present));
            checkArgument(used.add(name), "Column '%s' is named twice, but can serve only one purpose.", name);
        }
        for (String group : groups) {
            checkArgument(
                    Stream.of(ResultRow.SCHEMA.fieldNames()).noneMatch(group::equalsIgnoreCase),
                    "Group column '%s' has the name of a column of the result; rename it with withColumnRenamed.",
                    group);
        }
    }

    private List<String> columns() {
        return Stream.concat(groups.stream(), Stream.of(species, unit, count))
                .filter(Objects::nonNull)
                .toList();
    }
}

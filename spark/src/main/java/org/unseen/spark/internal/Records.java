package org.unseen.spark.internal;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;

/** A user's records, checked and under names of our own, which none of theirs can clash with. */
final class Records {
    static final String SPECIES = "species";
    static final String UNIT = "unit";
    static final String COUNT = "count";

    private final Dataset<?> table;
    private final ColumnRoles roles;

    Records(Dataset<?> table, ColumnRoles roles) {
        roles.checkFits(table.schema());
        this.table = table;
        this.roles = roles;
    }

    /** The group columns of {@link #checked}, followed by others. */
    Column[] groupsAnd(Column... others) {
        List<Column> columns = new ArrayList<>();
        IntStream.range(0, roles.groups().size()).forEach(index -> columns.add(col(groupName(index))));
        columns.addAll(List.of(others));
        return columns.toArray(Column[]::new);
    }

    Dataset<Row> checked() {
        List<Column> columns = new ArrayList<>();
        for (String group : roles.groups()) {
            columns.add(column(group).as(groupName(columns.size())));
        }
        Column count = count();
        columns.add(count.as(COUNT));
        columns.add(identifier(
                        roles.species(),
                        count.gt(0),
                        "Filter out such records, or give them a count of 0 to say that nothing was found.")
                .as(SPECIES));
        if (roles.unit() != null) {
            columns.add(identifier(roles.unit(), lit(true), "Every record needs its sampling unit.")
                    .as(UNIT));
        }
        return table.select(columns.toArray(Column[]::new));
    }

    private Column count() {
        String name = roles.count();
        return name == null ? lit(1L) : Checks.wholeNumber(column(name), type(name), "Column '" + name + "'");
    }

    private Column identifier(String name, Column needed, String remedy) {
        return Checks.identifier(
                column(name), type(name), needed, "Column '" + name + "' is null or blank in a record. " + remedy);
    }

    private DataType type(String name) {
        return table.schema().apply(name).dataType();
    }

    /** Quoted, so that a dot is part of the name. */
    private static Column column(String name) {
        return col("`" + name.replace("`", "``") + "`");
    }

    private static String groupName(int index) {
        return "group" + index;
    }
}

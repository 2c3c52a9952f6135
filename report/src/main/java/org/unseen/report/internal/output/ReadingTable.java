package org.unseen.report.internal.output;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.unseen.SingleSample;
import org.unseen.formats.Dataset;
import org.unseen.formats.GridLine;
import org.unseen.formats.Reading;
import org.unseen.report.internal.text.ReadingView;

/** How a file was read, for programs: a row for each row and column that is shown or left out, and for each sample. */
public final class ReadingTable {
    private static final String COLUMNS = "file kind number name role reason observed total units";

    private ReadingTable() {}

    public static Table of(Dataset data) {
        Table table = Table.of(COLUMNS);
        data.readings().forEach(reading -> add(reading, table));
        int number = 0;
        for (String name : data.names()) {
            SingleSample sample = data.sample(name);
            table.add(
                    Cell.MISSING,
                    Cell.of("sample"),
                    Cell.of(++number),
                    Cell.of(name),
                    Cell.MISSING,
                    Cell.MISSING,
                    Cell.of((double) sample.observed()),
                    Cell.of((double) sample.total()),
                    data.isIncidence() ? Cell.of((double) sample.effort()) : Cell.MISSING);
        }
        return table;
    }

    public static Table of(Reading reading) {
        Table table = Table.of(COLUMNS);
        add(reading, table);
        return table;
    }

    private static void add(Reading reading, Table table) {
        Set<List<Object>> listed = new HashSet<>();
        for (List<GridLine> lines : List.of(reading.columns(), reading.rows(), reading.leftOut())) {
            for (GridLine line : lines) {
                if (listed.add(List.of(line.isRow(), line.number()))) {
                    table.add(
                            Cell.of(reading.file()),
                            Cell.of(line.isRow() ? "row" : "column"),
                            Cell.of((double) line.number()),
                            Cell.of(line.name()),
                            Cell.of(ReadingView.word(line.role())),
                            Cell.of(line.reason()),
                            Cell.MISSING,
                            Cell.MISSING,
                            Cell.MISSING);
                }
            }
        }
    }
}

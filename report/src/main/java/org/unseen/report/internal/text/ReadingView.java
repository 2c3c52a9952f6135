package org.unseen.report.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.unseen.SingleSample;
import org.unseen.formats.Dataset;
import org.unseen.formats.GridLine;
import org.unseen.formats.Reading;
import org.unseen.formats.Role;

/** How a file was read, for people: the top corner of its grid with each role, what was left out, and the samples. */
public final class ReadingView {
    private static final int ROWS = 8;
    private static final int COLUMNS = 7;
    private static final int LONGEST_CELL = 18;

    /** Of a folder of files that are all alike, a few show enough. */
    private static final int READINGS = 3;

    private ReadingView() {}

    public static void write(Page page, Dataset data) {
        List<Reading> readings = data.readings();
        for (int at = 0; at < readings.size(); at++) {
            Reading reading = readings.get(at);
            if (readings.size() > 1) {
                page.paragraph(reading.toString());
            }
            if (at < READINGS) {
                page.table(corner(reading));
            }
            explain(page, reading, at < READINGS);
        }
        DisplayTable samples =
                DisplayTable.of("Sample", ">Species", data.isIncidence() ? ">Detections" : ">Individuals", ">Units");
        for (String name : data.names()) {
            SingleSample sample = data.sample(name);
            samples.add(
                    name,
                    Words.whole((double) sample.observed()),
                    Words.whole((double) sample.total()),
                    data.isIncidence() ? Words.whole((double) sample.effort()) : "");
        }
        page.table(samples);
    }

    public static void write(Page page, Reading reading) {
        page.table(corner(reading));
        explain(page, reading, true);
    }

    private static void explain(Page page, Reading reading, boolean withEvidence) {
        if (withEvidence && !reading.evidence().isEmpty()) {
            page.paragraph(String.join(" ", reading.evidence()));
        }
        DisplayTable leftOut = DisplayTable.of("Not counted", "Name", "Role", "Why");
        for (GridLine line : reading.leftOut()) {
            leftOut.add(
                    (line.isRow() ? "line " : "column ") + line.number(),
                    line.name(),
                    word(line.role()),
                    line.reason());
        }
        page.table(leftOut);
    }

    /** The columns' roles are its headings, and each row starts with its line and role. */
    private static DisplayTable corner(Reading reading) {
        List<DisplayTable.Column> columns = new ArrayList<>();
        columns.add(new DisplayTable.Column("Line", true));
        columns.add(new DisplayTable.Column("", false));
        int width = Math.min(reading.columns().size(), COLUMNS);
        for (GridLine column : reading.columns().subList(0, width)) {
            columns.add(new DisplayTable.Column(tag(column.role()), false));
        }
        DisplayTable table = new DisplayTable(columns, new ArrayList<>());
        for (int at = 0; at < Math.min(reading.rows().size(), ROWS); at++) {
            GridLine row = reading.rows().get(at);
            List<String> cells = new ArrayList<>(List.of(Long.toString(row.number()), tag(row.role())));
            reading.cells().get(at).subList(0, width).forEach(cell -> cells.add(Words.shorten(cell, LONGEST_CELL)));
            table.rows().add(cells);
        }
        return table;
    }

    private static String tag(Role role) {
        return role == Role.UNKNOWN ? "" : "[" + word(role) + "]";
    }

    public static String word(Role role) {
        return role.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

package org.unseen.formats.internal.file;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.layout.DataLikeness;
import org.unseen.formats.internal.xlsx.SheetRows;
import org.unseen.formats.internal.xlsx.Spreadsheet;
import org.unseen.formats.internal.xlsx.Worksheet;

/** Reads the sheet of an Excel workbook that was asked for, or the only one that holds counts. */
final class Workbook {
    private Workbook() {}

    static Contents read(Spreadsheet workbook, ReadContext reading) throws IOException {
        reading.honour(ReadOption.SHEET);
        String wanted = reading.options().name(ReadOption.SHEET);
        return read(
                wanted != null ? named(wanted, workbook.sheets()) : withCounts(workbook.sheets(), reading), reading);
    }

    /** Reads one sheet, in a known format or as a plain grid. */
    static Contents read(Worksheet sheet, ReadContext reading) throws IOException {
        reading.enterSheet(sheet.name());
        try (SheetRows rows = sheet.preview()) {
            Contents known =
                    FormatCatalogue.of(reading.options()).read(Document.ofSheet(Grid.ofWorksheet(rows), reading));
            if (known != null) {
                rows.warn(reading);
                return known;
            }
        }
        try (SheetRows rows = sheet.rows()) {
            Contents contents = PlainGrid.read(Grid.ofWorksheet(rows), reading);
            rows.warn(reading);
            return contents;
        }
    }

    private static Worksheet named(String name, List<Worksheet> sheets) {
        for (Worksheet sheet : sheets) {
            if (sheet.name().strip().equalsIgnoreCase(name.strip())) {
                return sheet;
            }
        }
        throw new Refusal("no sheet is named " + Wording.quote(name) + ". Give --sheet one of " + names(sheets) + ".");
    }

    private static Worksheet withCounts(List<Worksheet> sheets, ReadContext reading) throws IOException {
        List<Worksheet> used = new ArrayList<>();
        List<Worksheet> best = new ArrayList<>();
        DataLikeness most = DataLikeness.TEXT;
        for (Worksheet sheet : sheets) {
            DataLikeness promise = promiseOf(sheet);
            if (promise != DataLikeness.EMPTY) {
                used.add(sheet);
            }
            if (sheet.isVisible() && promise.compareTo(most) >= 0) {
                if (promise != most) {
                    best.clear();
                }
                best.add(sheet);
                most = promise;
            }
        }
        if (used.isEmpty()) {
            throw new Refusal("every sheet is empty. Check that it is the right file.");
        }
        if (best.size() != 1) {
            throw new Refusal("it is not clear which sheet holds the counts. Give --sheet one of " + names(used) + ".");
        }
        used.remove(best.get(0));
        if (!used.isEmpty()) {
            reading.warn("Skipped " + Wording.count(used.size(), "sheet") + ", hidden or without counts: " + names(used)
                    + ".");
        }
        return best.get(0);
    }

    private static DataLikeness promiseOf(Worksheet sheet) throws IOException {
        try (SheetRows rows = sheet.preview()) {
            return DataLikeness.of(Grid.ofWorksheet(rows));
        }
    }

    private static String names(List<Worksheet> sheets) {
        return Wording.list(sheets.stream().map(Worksheet::name).toList());
    }
}

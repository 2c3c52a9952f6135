package org.unseen.formats.internal.file;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.assembly.Merging;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.sheet.DataLikeness;
import org.unseen.formats.internal.xlsx.SheetRows;
import org.unseen.formats.internal.xlsx.Spreadsheet;
import org.unseen.formats.internal.xlsx.Worksheet;

/** Reads the sheet of an Excel workbook that was asked for, the only one that holds counts, or all that do. */
final class Workbook {
    private Workbook() {}

    /** A sheet that is not empty, at a glance. */
    private record Glance(Worksheet sheet, DataLikeness likeness, List<String> firstRow) {}

    static Contents read(Spreadsheet workbook, ReadContext reading) throws IOException {
        String wanted = reading.options().name(ReadOption.SHEET);
        if (wanted != null) {
            reading.honour(ReadOption.SHEET);
            return read(named(wanted, workbook.sheets()), reading);
        }
        List<Glance> sheets = withCounts(workbook.sheets(), reading);
        if (reading.options().has(ReadOption.ALL_SHEETS)) {
            reading.honour(ReadOption.ALL_SHEETS);
            Merging merging = new Merging(reading);
            for (Glance glance : sheets) {
                ReadContext part = reading.startPart(reading.file());
                merging.add(glance.sheet().name(), read(glance.sheet(), part), part);
            }
            reading.describeParts("sheet");
            return merging.merged();
        }
        if (sheets.size() > 1) {
            throw whichSheet(sheets);
        }
        return read(sheets.get(0).sheet(), reading);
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

    /** The visible sheets that look most like data, and those that start with the same row as one of them. */
    private static List<Glance> withCounts(List<Worksheet> sheets, ReadContext reading) throws IOException {
        List<Glance> used = new ArrayList<>();
        DataLikeness most = DataLikeness.TEXT;
        for (Worksheet sheet : sheets) {
            try (SheetRows rows = sheet.preview()) {
                Grid grid = Grid.ofWorksheet(rows);
                if (!grid.head().isEmpty()) {
                    Glance glance = new Glance(
                            sheet, DataLikeness.of(grid), grid.head().get(0).texts());
                    used.add(glance);
                    most = sheet.isVisible() && glance.likeness().compareTo(most) > 0 ? glance.likeness() : most;
                }
            }
        }
        Set<List<String>> headers = new HashSet<>();
        for (Glance glance : used) {
            if (glance.likeness() == most && glance.firstRow().size() > 1) {
                headers.add(glance.firstRow());
            }
        }
        List<Glance> best = new ArrayList<>();
        List<Worksheet> skipped = new ArrayList<>();
        for (Glance glance : used) {
            boolean isLike = glance.likeness() == most
                    || (glance.likeness() != DataLikeness.TEXT && headers.contains(glance.firstRow()));
            if (glance.sheet().isVisible() && isLike) {
                best.add(glance);
            } else {
                skipped.add(glance.sheet());
            }
        }
        if (best.isEmpty()) {
            throw new Refusal(
                    used.isEmpty()
                            ? "every sheet is empty. Check that it is the right file."
                            : "only hidden sheets hold anything. Give --sheet one of " + names(skipped) + ".");
        }
        if (!skipped.isEmpty()) {
            reading.warn("Skipped " + Wording.count(skipped.size(), "sheet") + ", hidden or without counts: "
                    + names(skipped) + ".");
        }
        return best;
    }

    private static Refusal whichSheet(List<Glance> sheets) {
        List<ReadOptions> answers = new ArrayList<>();
        Set<Integer> widths = new HashSet<>();
        for (Glance glance : sheets) {
            answers.add(ReadOptions.of(ReadOption.SHEET, glance.sheet().name()));
            widths.add(glance.firstRow().size());
        }
        // Sheets of one shape are most likely a sample each.
        answers.add(2 * widths.size() <= sheets.size() ? 0 : 2, ReadOptions.NONE.with(ReadOption.ALL_SHEETS));
        return new Refusal("several sheets hold counts. Give --all-sheets, or --sheet one of "
                        + names(Lists.transform(sheets, Glance::sheet)) + ".")
                .withAnswers(answers);
    }

    private static String names(List<Worksheet> sheets) {
        return Wording.list(sheets.stream().map(Worksheet::name).toList());
    }
}

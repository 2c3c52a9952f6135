package org.unseen.formats.internal.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.unseen.formats.internal.Limits;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.layout.DataLikeness;
import org.unseen.formats.internal.layout.Layouts;

/** Reads the sheet of an Excel workbook that was asked for, or the only one that holds counts. */
final class Workbook {
    private Workbook() {}

    static Contents read(Path file, Archive archive, ReadContext reading) throws IOException {
        for (String part : archive.fileNames()) {
            archive.verify(part, part.endsWith(".xml") ? new DigitCounter() : (bytes, count) -> {});
        }
        try (ReadableWorkbook workbook = open(file)) {
            reading.honour(ReadOption.SHEET);
            String wanted = reading.options().name(ReadOption.SHEET);
            List<Sheet> sheets = workbook.getSheets().toList();
            Sheet sheet = wanted != null ? named(wanted, sheets) : withCounts(sheets, reading);
            reading.enterSheet(nameOf(sheet));
            try (Worksheet rows = new Worksheet(sheet)) {
                return Layouts.read(Grid.ofWorksheet(rows), reading);
            }
        } catch (OutOfMemoryError e) {
            throw Heap.blameFile(file, "the workbook", e);
        }
    }

    private static ReadableWorkbook open(Path file) {
        try {
            boolean withCellFormats = true;
            return new ReadableWorkbook(file.toFile(), new ReadingOptions(withCellFormats, false));
        } catch (IOException | RuntimeException e) {
            throw Refusal.damaged("the workbook", e);
        }
    }

    private static Sheet named(String name, List<Sheet> sheets) {
        for (Sheet sheet : sheets) {
            if (nameOf(sheet).strip().equalsIgnoreCase(name.strip())) {
                return sheet;
            }
        }
        throw new Refusal("no sheet is named " + Wording.quote(name) + ". Give --sheet one of " + names(sheets) + ".");
    }

    private static Sheet withCounts(List<Sheet> sheets, ReadContext reading) throws IOException {
        List<Sheet> used = new ArrayList<>();
        List<Sheet> best = new ArrayList<>();
        DataLikeness most = DataLikeness.TEXT;
        for (Sheet sheet : sheets) {
            DataLikeness promise = promiseOf(sheet);
            if (promise != DataLikeness.EMPTY) {
                used.add(sheet);
            }
            if (sheet.getVisibility() == SheetVisibility.VISIBLE && promise.compareTo(most) >= 0) {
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

    private static DataLikeness promiseOf(Sheet sheet) throws IOException {
        try (Worksheet rows = new Worksheet(sheet)) {
            return DataLikeness.of(Grid.ofWorksheet(rows));
        }
    }

    private static String names(List<Sheet> sheets) {
        return Wording.list(sheets.stream().map(Workbook::nameOf).toList());
    }

    private static String nameOf(Sheet sheet) {
        return String.valueOf(sheet.getName());
    }

    /** Refuses a run of digits that is too long to be handed to the library. */
    private static final class DigitCounter implements ObjIntConsumer<byte[]> {
        private int digits;

        @Override
        public void accept(byte[] bytes, int count) {
            for (int at = 0; at < count; at++) {
                digits = bytes[at] >= '0' && bytes[at] <= '9' ? digits + 1 : 0;
                if (digits > Limits.WORKBOOK_DIGITS) {
                    throw new Refusal("a cell has more than " + Limits.WORKBOOK_DIGITS
                            + " digits. Delete it, or save the sheet as CSV.");
                }
            }
        }
    }
}

package org.unseen.formats.internal.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** One sheet of a workbook. Its rows can be read any number of times. */
public final class Worksheet {
    private final Spreadsheet workbook;
    private final String name;
    private final boolean visible;
    private final String part;

    Worksheet(Spreadsheet workbook, String name, boolean visible, String part) {
        this.workbook = workbook;
        this.name = name;
        this.visible = visible;
        this.part = part;
    }

    public String name() {
        return name;
    }

    public boolean isVisible() {
        return visible;
    }

    /** The rows. Merged cells are listed after the last, so this first searches the whole sheet. */
    public SheetRows rows() throws IOException {
        try (InputStream in = workbook.open(part)) {
            MergedCells merged = MergedCells.find(in);
            return new SheetRows(workbook, workbook.open(part), merged);
        }
    }

    /** The rows with no regard for merged cells, for a quick look at the first. */
    public SheetRows preview() throws IOException {
        return new SheetRows(workbook, workbook.open(part), new MergedCells(List.of()));
    }
}

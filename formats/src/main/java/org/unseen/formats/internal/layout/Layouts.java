package org.unseen.formats.internal.layout;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.Layout;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.grid.Grid;

/** Decides which layout a grid has, and reads it. Delimited text and worksheets both come here. */
public final class Layouts {
    private Layouts() {}

    public static Contents read(Grid grid, ReadContext reading) throws IOException {
        if (grid.head().isEmpty()) {
            throw Body.noData();
        }
        Titles.skip(grid, reading);
        Header header = Header.read(grid, reading);
        if (header.firstRows().isEmpty()) {
            throw Body.noData();
        }
        reading.honour(ReadOption.LAYOUT);
        Layout layout = toldOrEvident(header, reading);
        if (layout == Layout.FREQUENCIES) {
            return FrequenciesLayout.read(grid, header, reading);
        }
        if (layout == Layout.COUNTS) {
            return CountsLayout.read(grid, header, reading);
        }
        RecordShape records = layout == Layout.TABLE ? null : RecordShape.of(header, reading);
        return records != null
                ? RecordsLayout.read(grid, header, records, reading)
                : TableLayout.read(grid, header, reading);
    }

    /** The layout, or null if the columns' roles are left to decide between records and a table. */
    private static @Nullable Layout toldOrEvident(Header header, ReadContext reading) {
        ReadOptions options = reading.options();
        if (options.has(ReadOption.LAYOUT)) {
            return options.layout();
        }
        if (options.has(ReadOption.ROWS)) {
            return Layout.TABLE;
        }
        if (options.has(ReadOption.SPECIES_COLUMN) || options.has(ReadOption.COUNT_COLUMN)) {
            return null;
        }
        if (FrequenciesLayout.isHeader(header)) {
            return Layout.FREQUENCIES;
        }
        for (Field field : header.fields()) {
            if (field.isText() || field.role().namesSpecies()) {
                return null;
            }
        }
        return ofNumbers(header, reading);
    }

    private static Layout ofNumbers(Header header, ReadContext reading) {
        List<Field> fields = header.fields();
        Field first = fields.get(0);
        if (looksLikeHistories(first)) {
            throw new Refusal("its strings of 0 and 1 may be capture histories or counts. Give --layout histories or"
                    + " --layout counts.");
        }
        boolean isPair = fields.size() == 2 && !first.role().isLabel() && !SpeciesNames.areSpecies(Field.names(fields));
        if (isPair
                && reading.fileName()
                        .toLowerCase(Locale.ROOT)
                        .replace("histor", "")
                        .contains("hist")) {
            return Layout.FREQUENCIES;
        }
        if (CountsLayout.fits(header)) {
            return Layout.COUNTS;
        }
        boolean namesRows = header.isPresent() && (first.name().isEmpty() || first.role() == Role.ROW_NUMBER);
        if (isPair && !namesRows && (first.isRising() || !header.isPresent())) {
            throw new Refusal("its two columns of numbers may be frequency counts, or species' numbers and their"
                    + " counts. Give --layout frequencies or --layout table.");
        }
        return Layout.TABLE;
    }

    private static boolean looksLikeHistories(Field field) {
        List<String> cells = field.firstCells();
        boolean leadingZero = false;
        for (String cell : cells) {
            if (cell.length() < 2 || !cell.replace("0", "").replace("1", "").isEmpty()) {
                return false;
            }
            leadingZero |= cell.startsWith("0");
        }
        return leadingZero && !field.role().isLabel();
    }
}

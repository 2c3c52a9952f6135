package org.unseen.formats.internal.layout;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.unseen.formats.Layout;
import org.unseen.formats.internal.Option;
import org.unseen.formats.internal.Options;
import org.unseen.formats.internal.Reading;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.grid.Grid;

/** Decides which layout a grid has, and reads it. Delimited text and worksheets both come here. */
public final class Layouts {
    private Layouts() {}

    public static Contents read(Grid grid, Reading reading) throws IOException {
        if (reading.options().layout() == Layout.HISTORIES) {
            return HistoriesLayout.read(grid, reading);
        }
        if (grid.head().isEmpty()) {
            throw Body.noData();
        }
        Titles.skip(grid, reading);
        if (MothurLayout.fits(grid.head().get(0), reading)) {
            return MothurLayout.read(grid, reading);
        }
        Header header = Header.read(grid, reading);
        if (header.firstRows().isEmpty()) {
            throw Body.noData();
        }
        reading.honour(Option.LAYOUT);
        return switch (choose(header, reading)) {
            case FREQUENCIES -> FrequenciesLayout.read(grid, header, reading);
            case COUNTS -> CountsLayout.read(grid, header, reading);
            case TABLE -> TableLayout.read(grid, header, reading);
            case RECORDS, HISTORIES -> recordsOrTable(grid, header, reading);
        };
    }

    /** The layout, where RECORDS means only that the columns' names are still to be asked. */
    private static Layout choose(Header header, Reading reading) {
        Options options = reading.options();
        Layout told = options.layout();
        if (told != null) {
            return told;
        }
        if (options.has(Option.ROWS)) {
            return Layout.TABLE;
        }
        if (options.has(Option.SPECIES_COLUMN) || options.has(Option.COUNT_COLUMN)) {
            return Layout.RECORDS;
        }
        if (FrequenciesLayout.isHeader(header)) {
            return Layout.FREQUENCIES;
        }
        List<Field> fields = header.fields();
        for (Field field : fields) {
            if (field.isText() || field.role().namesSpecies()) {
                return Layout.RECORDS;
            }
        }
        if (looksLikeHistories(fields.get(0))) {
            throw new Refusal("its strings of 0 and 1 may be capture histories or counts. Give --layout histories or"
                    + " --layout counts.");
        }
        if (CountsLayout.fits(header)) {
            return Layout.COUNTS;
        }
        if (fields.size() == 2 && !fields.get(0).role().isLabel() && !SpeciesNames.areSpecies(Field.names(fields))) {
            if (reading.fileName().toLowerCase(Locale.ROOT).contains("hist")) {
                return Layout.FREQUENCIES;
            }
            if (!header.isPresent()
                    || (fields.get(0).isRising()
                            && fields.get(0).role() != Role.ROW_NUMBER
                            && !fields.get(0).name().isEmpty())) {
                throw new Refusal("its two columns of numbers may be frequency counts, or species' numbers and their"
                        + " counts. Give --layout frequencies or --layout table.");
            }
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

    private static Contents recordsOrTable(Grid grid, Header header, Reading reading) throws IOException {
        RecordShape records = RecordShape.of(header, reading.options());
        return records != null
                ? RecordsLayout.read(grid, header, records, reading)
                : TableLayout.read(grid, header, reading);
    }
}

package org.unseen.formats.internal.file;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.internal.Limits;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.grid.RowSource;

/** The rows of an Excel sheet, with each cell as the text that a CSV export would hold. */
final class Worksheet implements RowSource, AutoCloseable {
    /** Excel shows 15 digits, and a formula's result may be off in the 17th. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final int LARGEST_PLAIN_EXPONENT = 30;
    private static final String UNCOMPUTED = "(a formula that was never calculated)";

    private final Stream<org.dhatim.fastexcel.reader.Row> stream;
    private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
    private final Map<String, Boolean> dateFormats = new HashMap<>();

    private long cellsSoFar;

    Worksheet(Sheet sheet) {
        try {
            this.stream = sheet.openStream();
            this.rows = stream.iterator();
        } catch (IOException | RuntimeException e) {
            throw Refusal.damaged("the workbook", e);
        }
    }

    @Override
    public boolean next(Row row) {
        try {
            if (!rows.hasNext()) {
                return false;
            }
            var source = rows.next();
            cellsSoFar += source.getCellCount();
            if (cellsSoFar > Limits.WORKSHEET_CELLS) {
                throw new Refusal("the sheet spans more than " + Limits.WORKSHEET_CELLS + " cells. Save it as CSV.");
            }
            List<String> cells = new ArrayList<>(source.getCellCount());
            for (Cell cell : source) {
                cells.add(text(cell));
            }
            row.set(source.getRowNum(), cells);
            return true;
        } catch (RuntimeException e) {
            throw Refusal.damaged("the workbook", e);
        }
    }

    private String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        Object value = cell.getValue();
        if (value == null) {
            return cell.getType() == CellType.FORMULA ? UNCOMPUTED : "";
        }
        if (!(value instanceof BigDecimal number)) {
            return value.toString();
        }
        if (Math.abs((long) number.scale()) > LARGEST_PLAIN_EXPONENT) {
            return number.toString();
        }
        if (cell.getType() == CellType.NUMBER && isDate(cell)) {
            LocalDateTime date = cell.asDate();
            return (date.toLocalTime().equals(LocalTime.MIDNIGHT) ? date.toLocalDate() : date).toString();
        }
        return (number.scale() > 0 ? number.round(SHOWN).stripTrailingZeros() : number).toPlainString();
    }

    /** A date is stored as a number, and would pass for a count. */
    private boolean isDate(Cell cell) {
        Integer id = cell.getDataFormatId();
        if (id != null && ((id >= 14 && id <= 22) || (id >= 45 && id <= 47))) {
            return true;
        }
        String format = cell.getDataFormatString();
        return format != null && dateFormats.computeIfAbsent(format, Worksheet::isDateFormat);
    }

    private static boolean isDateFormat(String format) {
        String codes = format.replaceAll("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].", "");
        return codes.chars().anyMatch(code -> "dyhDYH".indexOf(code) >= 0);
    }

    @Override
    public void close() {
        stream.close();
    }
}

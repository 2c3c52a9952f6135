package org.unseen.formats.internal.xlsx;

import static java.util.Objects.requireNonNullElse;

import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.unseen.formats.internal.Limits;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.XmlCursor;
import org.unseen.formats.internal.grid.LineCounter;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.grid.RowSource;

/** The rows of a sheet, with each cell as the text that a CSV export would hold. */
public final class SheetRows implements RowSource, Closeable {
    /** Excel shows 15 digits, and a formula's result may be off in the 17th. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final int LARGEST_PLAIN_EXPONENT = 30;
    private static final String UNCOMPUTED = "(a formula that was never calculated)";

    private final Spreadsheet workbook;
    private final InputStream in;
    private final XmlCursor xml;
    private final MergedCells merged;
    private final List<String> cells = new ArrayList<>();
    private final LineCounter hiddenRows = new LineCounter();
    private final LineCounter zeroFormulas = new LineCounter();
    private final BitSet hiddenColumns = new BitSet();
    private final BitSet filledColumns = new BitSet();

    private int line;
    private long cellsSoFar;
    private boolean ended;

    SheetRows(Spreadsheet workbook, InputStream in, MergedCells merged) {
        this.workbook = workbook;
        this.in = in;
        this.xml = XmlCursor.of(in, Spreadsheet.WHAT);
        this.merged = merged;
    }

    @Override
    public boolean next(Row row) {
        while (!ended && xml.nextElement()) {
            if (xml.is("row")) {
                readRow(row);
                return true;
            }
            if (xml.is("col") && xml.flag("hidden")) {
                int end = Math.min(number("max", 0), Limits.COLUMNS);
                hiddenColumns.set(Math.min(Math.max(number("min", 1), 1) - 1, end), end);
            }
        }
        ended = true;
        return false;
    }

    private void readRow(Row row) {
        line = number("r", line + 1);
        if (line > Limits.WORKSHEET_ROWS) {
            throw Refusal.damaged(Spreadsheet.WHAT, null);
        }
        boolean hidden = xml.flag("hidden");
        cells.clear();
        int column = -1;
        for (int depth = xml.depth(); xml.nextElementWithin(depth); ) {
            if (xml.is("c")) {
                String reference = xml.attribute("r", "");
                column = reference.isEmpty() ? column + 1 : MergedCells.columnOf(reference);
                put(column, readCell());
            }
        }
        if (hidden && !cells.isEmpty()) {
            hiddenRows.add(line);
        }
        cellsSoFar += merged.set(row, line, cells);
        if (cellsSoFar > Limits.WORKSHEET_CELLS) {
            throw new Refusal("the sheet spans more than " + Limits.WORKSHEET_CELLS + " cells. Save it as CSV.");
        }
    }

    private void put(int column, String text) {
        if (!text.isEmpty()) {
            MergedCells.put(cells, column, text);
            filledColumns.set(column);
        }
    }

    private String readCell() {
        String type = xml.attribute("t", "n");
        int style = number("s", 0);
        boolean isFormula = false;
        String value = "";
        for (int depth = xml.depth(); xml.nextElementWithin(depth); ) {
            if (xml.is("v")) {
                value = xml.text();
            } else if (xml.is("is")) {
                value = RichText.read(xml);
                type = "inlineStr";
            } else {
                isFormula |= xml.is("f");
            }
        }
        if (value.isEmpty()) {
            // A formula that gives "" has been calculated, or its type would not be known.
            return isFormula && type.equals("n") ? UNCOMPUTED : "";
        }
        if (isFormula && value.equals("0") && workbook.awaitsCalculation()) {
            zeroFormulas.add(line);
        }
        return switch (type) {
            case "n" -> number(value.strip(), workbook.isDateStyle(style));
            case "s" -> workbook.sharedString(requireNonNullElse(Ints.tryParse(value.strip()), -1));
            case "b" -> value.equals("1") || value.equals("true") ? "TRUE" : "FALSE";
            case "d" -> Dates.withoutMidnight(value);
            case "str" -> RichText.unescape(value);
            default -> value;
        };
    }

    private String number(String value, boolean isDate) {
        if (value.length() > Limits.WORKBOOK_DIGITS) {
            throw new Refusal(
                    "line " + line,
                    "a cell has more than " + Limits.WORKBOOK_DIGITS + " digits. Delete it, or save the sheet as CSV.");
        }
        if (!isDate && Longs.tryParse(value) != null) {
            return value;
        }
        try {
            BigDecimal number = new BigDecimal(value);
            if (Math.abs((long) number.scale()) > LARGEST_PLAIN_EXPONENT) {
                return number.toString();
            }
            return isDate
                    ? Dates.text(number.doubleValue(), workbook.countsFrom1904())
                    : (number.scale() > 0 ? number.round(SHOWN).stripTrailingZeros() : number).toPlainString();
        } catch (NumberFormatException e) {
            // Such as NaN, which the reader of counts will place and explain.
            return value;
        }
    }

    private int number(String attribute, int otherwise) {
        Integer number = Ints.tryParse(xml.attribute(attribute, ""));
        return number == null || number < 0 ? otherwise : number;
    }

    /** Says what the rows so far held that the user may not have seen. */
    public void warn(ReadContext reading) {
        hiddenRows.report(
                reading, "Read ", "hidden row", ", as a filter leaves them; delete any that should not count");
        hiddenColumns.and(filledColumns);
        if (!hiddenColumns.isEmpty()) {
            reading.warn("Read " + Wording.count(hiddenColumns.cardinality(), "hidden column") + ", like the others.");
        }
        zeroFormulas.report(
                reading,
                "Read 0 for ",
                "formula",
                " that may await calculation; to be sure, open and save the workbook");
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}

package org.unseen.report.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.unseen.report.internal.Failure;
import org.unseen.report.internal.text.Words;

/** Writes tables as the sheets of an Excel workbook. A name stays text, even one such as 007, MARCH1 or =1+1. */
public final class Xlsx {
    private static final String TEXT_FORMAT = "@";
    private static final int NUMBER_WIDTH = 12;
    private static final int MAX_WIDTH = 100;

    /** Excel reads _x0041_ as the letter A, unless its first underscore is itself written so. */
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private Xlsx() {}

    /** The sheets come in the map's order, under its keys. */
    public static void write(Map<String, Table> sheets, OutputStream out) throws IOException {
        for (Table table : sheets.values()) {
            if (table.rows().size() >= Worksheet.MAX_ROWS) {
                throw Failure.usage("A sheet of a workbook holds " + Words.whole(Worksheet.MAX_ROWS - 1)
                        + " rows, and these results have "
                        + Words.whole(table.rows().size()) + ". Write them as CSV.");
            }
        }
        Workbook workbook = new Workbook(out, "Unseen", null);
        sheets.forEach((name, table) -> fill(workbook.newWorksheet(name), table));
        workbook.finish();
    }

    private static void fill(Worksheet sheet, Table table) {
        sheet.freezePane(0, 1);
        for (int column = 0; column < table.columns().size(); column++) {
            String heading = table.columns().get(column);
            sheet.value(0, column, heading);
            sheet.style(0, column).bold().set();
            int width = Math.max(NUMBER_WIDTH, heading.length());
            int row = 1;
            for (List<Cell> cells : table.rows()) {
                width = Math.max(width, put(sheet, row++, column, cells.get(column)));
            }
            sheet.width(column, Math.min(MAX_WIDTH, width + 2));
        }
    }

    /** Returns the length of the cell's text. */
    private static int put(Worksheet sheet, int row, int column, Cell cell) {
        if (cell instanceof Cell.Figure figure && Double.isFinite(figure.value())) {
            sheet.value(row, column, figure.value());
            return 0;
        }
        String text = Cell.plain(cell);
        if (!text.isEmpty()) {
            sheet.value(row, column, ESCAPE.matcher(text).replaceAll("_x005F_"));
            // Excel shows long text in the text format as ####.
            if (text.length() > MAX_WIDTH) {
                sheet.style(row, column).wrapText(true).set();
            } else {
                sheet.style(row, column).format(TEXT_FORMAT).set();
            }
        }
        return text.length();
    }
}

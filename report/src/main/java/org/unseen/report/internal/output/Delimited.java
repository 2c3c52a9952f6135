package org.unseen.report.internal.output;

import com.google.common.collect.Lists;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;

/** Writes a table as CSV or TSV. */
public final class Delimited {
    private Delimited() {}

    public static void write(Table table, char separator, Writer out) throws IOException {
        write(List.of(table).iterator(), separator, out);
    }

    /** Writes the parts of one table, under the first one's header. */
    public static void write(Iterator<Table> parts, char separator, Writer out) throws IOException {
        CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(LineDelimiter.LF)
                .build(out);
        for (boolean isFirst = true; parts.hasNext(); isFirst = false) {
            Table part = parts.next();
            if (isFirst) {
                csv.writeRecord(part.columns());
            }
            for (List<Cell> row : part.rows()) {
                csv.writeRecord(Lists.transform(row, Delimited::text));
            }
        }
        csv.flush();
    }

    private static String text(Cell cell) {
        return cell instanceof Cell.Text text && isFormula(text.value()) ? "'" + text.value() : Cell.plain(cell);
    }

    /** Whether a spreadsheet might run the text. Some skip leading white space first. */
    private static boolean isFormula(String text) {
        String start = text.stripLeading();
        return text.startsWith("\t")
                || text.startsWith("\r")
                || (!start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0);
    }
}

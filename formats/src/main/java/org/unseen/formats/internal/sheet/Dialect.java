package org.unseen.formats.internal.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.grid.Separator;
import org.unseen.formats.internal.grid.Splitter;

/**
 * How a text file is divided into cells.
 *
 * @param quoting whether quotation marks enclose cells
 */
public record Dialect(Separator separator, boolean quoting) {
    private static final String DECLARATION = "sep=";

    /** Tells the dialect from the start of a file, by trying each separator on it. */
    public static Dialect of(byte[] start) throws IOException {
        List<Row> lines = rows(start, Separator.NONE, false);
        if (lines.isEmpty()) {
            return new Dialect(Separator.NONE, true);
        }
        if (isDeclaration(lines.get(0))) {
            return new Dialect(declared(lines.get(0)), true);
        }
        SeparatorFit best = null;
        for (Separator separator : Separator.values()) {
            if (separator == Separator.NONE || !occurs(separator, lines)) {
                continue;
            }
            List<Row> unquoted = rows(start, separator, false);
            List<Row> quoted = rows(start, separator, true);
            SeparatorFit trial = new SeparatorFit(separator, quoted.isEmpty() ? unquoted : quoted);
            if (trial.fits() && (best == null || trial.beats(best))) {
                best = trial;
            }
        }
        return new Dialect(best == null ? Separator.NONE : best.separator(), true);
    }

    /** Whether a row is the "sep=;" that spreadsheets obey. */
    static boolean isDeclaration(Row row) {
        String text = row.line() == 1 && row.extent() == 1 ? row.text(0) : "";
        return text.regionMatches(true, 0, DECLARATION, 0, DECLARATION.length());
    }

    private static Separator declared(Row line) {
        String symbol = line.text(0).substring(DECLARATION.length());
        for (Separator separator : Separator.values()) {
            if (symbol.isEmpty() ? separator == Separator.TAB : symbol.charAt(0) == separator.symbol()) {
                return separator;
            }
        }
        throw new Refusal(
                line.place(),
                "the separator " + Wording.quote(symbol) + " is not supported. Use a comma, semicolon or tab.");
    }

    private static boolean occurs(Separator separator, List<Row> lines) {
        for (Row line : lines) {
            if (line.contains(separator.symbol())) {
                return true;
            }
        }
        return false;
    }

    private static List<Row> rows(byte[] start, Separator separator, boolean quoting) throws IOException {
        return Grid.preview(new Splitter(new ByteArrayInputStream(start), separator, quoting));
    }
}

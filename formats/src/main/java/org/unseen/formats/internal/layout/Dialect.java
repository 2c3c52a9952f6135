package org.unseen.formats.internal.layout;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.grid.Numerals;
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
    private static final int TELLING_CELLS = 16;

    /** Tells the dialect from the start of a file, by trying each separator on it. */
    public static Dialect of(byte[] start) throws IOException {
        List<Row> lines = rows(start, Separator.NONE, false);
        if (lines.isEmpty()) {
            return new Dialect(Separator.NONE, true);
        }
        if (isDeclaration(lines.get(0))) {
            return new Dialect(declared(lines.get(0)), true);
        }
        Separator best = Separator.NONE;
        long bestFit = 0;
        for (Separator separator : Separator.values()) {
            if (separator == Separator.NONE || !occurs(separator, lines)) {
                continue;
            }
            List<Row> unquoted = rows(start, separator, false);
            if (separator == Separator.TAB && isDarwinCore(unquoted)) {
                return new Dialect(separator, false);
            }
            List<Row> quoted = rows(start, separator, true);
            long fit = fit(quoted.isEmpty() ? unquoted : quoted, separator);
            if (fit > bestFit) {
                best = separator;
                bestFit = fit;
            }
        }
        return new Dialect(best, true);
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

    /** The first rows, or none if they cannot be split in this way. */
    private static List<Row> rows(byte[] start, Separator separator, boolean quoting) throws IOException {
        try {
            return Grid.ofText(new Splitter(new ByteArrayInputStream(start), separator, quoting), separator)
                    .head();
        } catch (Refusal unpairedQuote) {
            return List.of();
        }
    }

    /** GBIF and Darwin Core archives never quote, and their free text holds stray quotation marks. */
    private static boolean isDarwinCore(List<Row> rows) {
        return !rows.isEmpty() && !rows.get(0).startsWith('"') && DarwinCore.isHeader(Header.cells(rows.get(0)));
    }

    /** Ranks a separator by the rows to which it gives one width, then by the numbers it sets free; 0 if unfit. */
    private static long fit(List<Row> rows, Separator separator) {
        List<Row> body = new ArrayList<>();
        Row title = null;
        for (Row row : rows) {
            if (body.isEmpty() && row.size() < 2) {
                title = row;
            } else if (!row.startsWith('#') || rows.size() == 1) {
                body.add(row);
            }
        }
        Map<Integer, Integer> rowsByWidth = new HashMap<>();
        int divided = 0;
        int even = 0;
        int numbers = 0;
        int rowsWithNumbers = 0;
        for (Row row : body) {
            if (row.size() > 1) {
                int alike = rowsByWidth.getOrDefault(row.size(), 0) + 1;
                rowsByWidth.put(row.size(), alike);
                even = Math.max(even, alike);
                divided++;
                numbers += numbers(row);
                rowsWithNumbers += Integer.signum(numbers(row));
            }
        }
        if (2 * divided <= body.size() || (rowsWithNumbers == 0 && isList(title, body))) {
            return 0;
        }
        if (separator == Separator.SPACES && !spacesSeparate(title, body, rowsWithNumbers)) {
            return 0;
        }
        // R's header is one cell short of its rows.
        if (body.size() > 1 && body.get(0).size() + 1 == body.get(1).size()) {
            even++;
        }
        return (long) even << Integer.SIZE | numbers;
    }

    /** Whether the rows stand under one heading such as "species", so that a comma in them is part of a name. */
    private static boolean isList(@Nullable Row title, List<Row> body) {
        return title != null && Role.of(title.text(0)).namesSpecies() && labels(body.get(0)) == 0;
    }

    /** Names hold spaces too, so spaces separate only where they set numbers or known headings apart. */
    private static boolean spacesSeparate(@Nullable Row title, List<Row> body, int rowsWithNumbers) {
        Row first = body.get(0);
        if (labels(first) >= 2) {
            return true;
        }
        boolean isOneHeading = Role.of(String.join("", Header.cells(first))).namesSpecies();
        return 2 * rowsWithNumbers >= body.size() && !isOneHeading && !isList(title, body);
    }

    private static int numbers(Row row) {
        int numbers = 0;
        for (int cell = 0; cell < Math.min(row.size(), TELLING_CELLS); cell++) {
            numbers += Numerals.isNumber(row, cell) ? 1 : 0;
        }
        return numbers;
    }

    private static int labels(Row row) {
        int labels = 0;
        for (int cell = 0; cell < Math.min(row.size(), TELLING_CELLS); cell++) {
            labels += Role.of(row.text(cell)).isLabel() ? 1 : 0;
        }
        return labels;
    }
}

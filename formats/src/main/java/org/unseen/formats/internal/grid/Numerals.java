package org.unseen.formats.internal.grid;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the numbers of one file, in any locale. A number such as 1.200 is read only if the file's other numbers, or
 * its separator, show which mark is the decimal one.
 */
public final class Numerals {
    private static final int LONGEST_NUMBER = 64;
    private static final Set<String> MISSING =
            Set.of("na", "n/a", "#n/a", "<na>", "nan", "null", "-", "\u2013", "\u2014", ".");

    private final boolean impliesDecimalPoint;
    private boolean sawDecimalPoint;
    private boolean sawDecimalComma;
    private boolean reliedOnPoint;
    private boolean reliedOnComma;

    /** Compiled only for a file with a number that is more than digits. */
    private static final class Forms {
        static final Pattern PLAIN = Pattern.compile("(?=[.,]?\\d)\\d*(?<mark>[.,])?\\d*(?:[eE][+-]?\\d{1,3})?");
        static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}(?<group>[., '\u2019])(?:\\d{2,3}\\k<group>)*"
                + "\\d{3}(?:(?!\\k<group>)(?<mark>[.,])\\d+)?");
    }

    public Numerals(boolean impliesDecimalPoint) {
        this.impliesDecimalPoint = impliesDecimalPoint;
    }

    /** What a cell holds, judged without the rest of its file. */
    public static Numeral glance(Row row, int cell) {
        return new Numerals(true).read(row, cell);
    }

    public static boolean isNumber(Row row, int cell) {
        return glance(row, cell).isNumber();
    }

    public static boolean isText(Row row, int cell) {
        return glance(row, cell).kind() == Numeral.Kind.TEXT;
    }

    /** Learns the decimal mark from a cell that will be read later. */
    public void preview(Row row, int cell) {
        if (row.end(cell) - row.start(cell) > 2) {
            parse(row.text(cell));
            reliedOnPoint = false;
            reliedOnComma = false;
        }
    }

    public Numeral read(Row row, int cell) {
        long count = row.plainCount(cell);
        if (count == Row.NOT_PLAIN) {
            return parse(row.text(cell));
        }
        return row.isBlank(cell) ? Numeral.EMPTY : new Numeral(Numeral.Kind.COUNT, count);
    }

    public Numeral parse(String text) {
        if (text.isEmpty()) {
            return Numeral.EMPTY;
        }
        if (text.length() > LONGEST_NUMBER) {
            return Numeral.TEXT;
        }
        if (MISSING.contains(text.toLowerCase(Locale.ROOT))) {
            return Numeral.MISSING;
        }
        boolean negative = text.charAt(0) == '-' || text.charAt(0) == '\u2212';
        String digits = negative || text.charAt(0) == '+' ? text.substring(1) : text;
        if (digits.isEmpty() || digits.charAt(0) > '9') {
            return Numeral.TEXT;
        }
        return parseUnsigned(digits, negative ? "-" : "");
    }

    private Numeral parseUnsigned(String digits, String sign) {
        Matcher plain = Forms.PLAIN.matcher(digits);
        Matcher grouped = Forms.GROUPED.matcher(digits);
        boolean isPlain = plain.matches();
        boolean isGrouped = grouped.matches();
        if (isPlain && isGrouped) {
            if (sawDecimalPoint == sawDecimalComma && (sawDecimalPoint || !impliesDecimalPoint)) {
                return Numeral.AMBIGUOUS;
            }
            reliedOnComma |= sawDecimalComma;
            reliedOnPoint |= !sawDecimalComma;
            isPlain = plain.group("mark").equals(sawDecimalComma ? "," : ".");
        } else if (isPlain || isGrouped) {
            String mark = (isPlain ? plain : grouped).group("mark");
            String group = isPlain ? "" : grouped.group("group");
            boolean point = ".".equals(mark) || group.equals(",");
            boolean comma = ",".equals(mark) || group.equals(".");
            sawDecimalPoint |= point;
            sawDecimalComma |= comma;
            if ((point && reliedOnComma) || (comma && reliedOnPoint)) {
                return Numeral.AMBIGUOUS;
            }
        } else {
            return Numeral.TEXT;
        }
        String ungrouped = isPlain ? digits : digits.replace(grouped.group("group"), "");
        return Numeral.of(new BigDecimal(sign + ungrouped.replace(',', '.')));
    }
}

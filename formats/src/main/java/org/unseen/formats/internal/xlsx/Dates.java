package org.unseen.formats.internal.xlsx;

import static java.util.Objects.requireNonNullElse;

import com.google.common.primitives.Ints;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.unseen.formats.internal.XmlCursor;

/** A date or a time is stored as a number, and would pass for a count. Only its cell's style tells. */
final class Dates {
    /** The built-in formats of dates and times, first and last, with those of East Asia and Thailand (ECMA-376, 18.8.30). */
    private static final int[][] BUILT_IN = {{14, 22}, {27, 36}, {45, 47}, {50, 58}, {71, 81}};

    private static final Pattern ELAPSED = Pattern.compile("(?i)\\[(h+|m+|s+)]");
    private static final Pattern NO_CODES = Pattern.compile("(?i)\"[^\"]*\"|\\[[^\\[\\]]*]|[\\\\_*].|General|Standard");

    private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
    private static final LocalDateTime DAY_ZERO_OF_1904 = LocalDateTime.of(1904, 1, 1, 0, 0);

    /** Excel takes 1900 for a leap year, so the days before this one are counted from a day later. */
    private static final int FIRST_OF_MARCH_1900 = 61;

    private static final int LAST_DAY = 2_958_465;
    private static final int SECONDS_IN_DAY = 86_400;

    private Dates() {}

    /** The cell styles that show a date or a time, from a workbook's styles part. */
    static BitSet styles(XmlCursor xml) {
        Map<String, Boolean> custom = new HashMap<>();
        List<String> formats = new ArrayList<>();
        while (xml.nextElement()) {
            boolean definesFormats = xml.is("numFmts");
            if (definesFormats || xml.is("cellXfs")) {
                for (int depth = xml.depth(); xml.nextElementWithin(depth); ) {
                    if (definesFormats) {
                        custom.put(xml.attribute("numFmtId", ""), isDate(xml.attribute("formatCode", "")));
                    } else if (xml.is("xf")) {
                        formats.add(xml.attribute("numFmtId", "0"));
                    }
                }
            }
        }
        BitSet styles = new BitSet();
        for (int style = 0; style < formats.size(); style++) {
            styles.set(style, custom.computeIfAbsent(formats.get(style), Dates::isBuiltIn));
        }
        return styles;
    }

    private static boolean isBuiltIn(String format) {
        int id = requireNonNullElse(Ints.tryParse(format), 0);
        return Arrays.stream(BUILT_IN).anyMatch(range -> id >= range[0] && id <= range[1]);
    }

    private static boolean isDate(String code) {
        return ELAPSED.matcher(code).find()
                || NO_CODES.matcher(code).replaceAll("").chars().anyMatch(letter -> "dmyhsDMYHS".indexOf(letter) >= 0);
    }

    /** ISO 8601 text, which is never read as a number. */
    static String text(double days, boolean from1904) {
        if (!(days >= 0 && days <= LAST_DAY)) {
            return "(no date: " + days + ")";
        }
        LocalDateTime zero = from1904 ? DAY_ZERO_OF_1904 : DAY_ZERO.plusDays(days < FIRST_OF_MARCH_1900 ? 1 : 0);
        return withoutMidnight(
                zero.plusSeconds(Math.round(days * SECONDS_IN_DAY)).toString());
    }

    static String withoutMidnight(String moment) {
        int time = moment.indexOf('T');
        return time > 0 && moment.chars().skip(time).noneMatch(digit -> digit >= '1' && digit <= '9')
                ? moment.substring(0, time)
                : moment;
    }
}

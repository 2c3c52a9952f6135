package org.unseen.formats.internal.xlsx;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unseen.formats.internal.Limits;
import org.unseen.formats.internal.XmlCursor;

/** The text of a cell, which may come in runs of different fonts. */
final class RichText {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private RichText() {}

    /** Reads the string whose element has just started, without its phonetic guide. */
    static String read(XmlCursor xml) {
        StringBuilder text = new StringBuilder();
        for (int depth = xml.depth(); xml.nextElementWithin(depth); ) {
            if (xml.is("t")) {
                text.append(xml.text());
                Limits.checkCell(text.length());
            } else if (xml.is("rPh")) {
                xml.text();
            }
        }
        return unescape(text.toString());
    }

    /** Turns an escape such as {@code _x000D_} into its character. */
    static String unescape(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))))
                : text;
    }
}

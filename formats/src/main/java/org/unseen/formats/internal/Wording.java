package org.unseen.formats.internal;

import static java.util.Objects.requireNonNullElse;

import com.google.common.primitives.Longs;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;

/** Phrases for messages. What comes from a file is cut short and cleared of control characters. */
public final class Wording {
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LIST = 8;
    private static final String LINE = "line ";
    private static final String COLUMN = "column ";

    private Wording() {}

    /** A number with its noun: "1 row", "2 rows", "2 species". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 || noun.endsWith("species") ? "" : "s");
    }

    /** A name without case, spaces or punctuation, so that "Site ID" and "site_id" are one word. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder(name.length());
        for (int at = 0; at < name.length(); at++) {
            if (Character.isLetterOrDigit(name.charAt(at))) {
                key.append(Character.toLowerCase(name.charAt(at)));
            }
        }
        return key.toString();
    }

    public static String quote(String text) {
        return '"' + shorten(text) + '"';
    }

    public static String shorten(String text) {
        StringBuilder shown = new StringBuilder();
        for (int at = 0; at < Math.min(text.length(), LONGEST_QUOTE); at++) {
            char letter = text.charAt(at);
            shown.append(Character.isISOControl(letter) ? ' ' : letter);
        }
        return shown.append(text.length() > LONGEST_QUOTE ? "..." : "").toString();
    }

    /** What to call a row or column in an option: its name if that survives a command line, or else its place. */
    public static String reference(String name, boolean isRow, long number) {
        boolean survives = !name.isEmpty()
                && name.equals(shorten(name))
                && !name.endsWith("...")
                && !name.startsWith("-")
                && !name.contains(",")
                && !name.contains("  ");
        return survives ? name : (isRow ? LINE : COLUMN) + number;
    }

    /** The number in a reference such as "line 7" or "column 3"; 0 if it is no such. */
    public static long position(String reference, boolean isRow) {
        String prefix = isRow ? LINE : COLUMN;
        boolean isPlace = reference.regionMatches(true, 0, prefix, 0, prefix.length());
        return isPlace ? requireNonNullElse(Longs.tryParse(reference.substring(prefix.length())), 0L) : 0;
    }

    /** Words as they are typed into a POSIX shell. */
    public static String commandLine(List<String> words) {
        StringJoiner line = new StringJoiner(" ");
        for (String word : words) {
            line.add(word.matches("[\\w.=/-]+") ? word : "'" + word.replace("'", "'\\''") + "'");
        }
        return line.toString();
    }

    /** The first few names in quotes, and the number of the others. */
    public static String list(Collection<String> names) {
        StringJoiner list = new StringJoiner(", ");
        int listed = 0;
        for (String name : names) {
            if (listed++ == LONGEST_LIST) {
                return list + " and " + (names.size() - LONGEST_LIST) + " more";
            }
            list.add(quote(name));
        }
        return list.toString();
    }
}

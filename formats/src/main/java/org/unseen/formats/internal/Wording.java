package org.unseen.formats.internal;

import java.util.Collection;
import java.util.StringJoiner;

/** Phrases for messages. What comes from a file is cut short and cleared of control characters. */
public final class Wording {
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LIST = 8;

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
        StringBuilder quoted = new StringBuilder("\"");
        for (int at = 0; at < Math.min(text.length(), LONGEST_QUOTE); at++) {
            char letter = text.charAt(at);
            quoted.append(Character.isISOControl(letter) ? ' ' : letter);
        }
        return quoted.append(text.length() > LONGEST_QUOTE ? "...\"" : "\"").toString();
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

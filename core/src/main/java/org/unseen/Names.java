package org.unseen;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The rule for names of estimators, options, notes and details, and help with misspelt ones. */
final class Names {
    private Names() {}

    /** Names appear between {@code , : = ;} on the command line and in tables, so they hold none of these. */
    static String check(String name, String what) {
        boolean valid = !name.isEmpty() && name.charAt(0) >= 'a';
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            valid &= (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '-';
        }
        checkArgument(valid, "%s must be a-z, then any of a-z, 0-9 and hyphens, but is '%s'", what, name);
        return name;
    }

    static List<String> near(String typed, Collection<String> known) {
        String name = typed.toLowerCase(Locale.ROOT);
        return known.stream()
                .filter(other -> distance(name, other) <= Math.max(1, name.length() / 3)
                        || (name.length() >= 3 && other.contains(name)))
                .sorted(Comparator.comparingInt(other -> distance(name, other)))
                .toList();
    }

    /** Levenshtein's edit distance. */
    private static int distance(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replace = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}

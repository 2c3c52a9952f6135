package org.unseen.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Help with misspelt names. */
public final class Spelling {
    private Spelling() {}

    /** The known names that may have been meant, likeliest first. */
    public static List<String> near(String typed, Collection<String> known) {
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

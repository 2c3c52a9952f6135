package org.unseen.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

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

    /** The number of slips between two words: a letter added, left out, changed, or swapped with the next. */
    private static int distance(String from, String to) {
        int[][] slips = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    slips[i][j] = i + j;
                    continue;
                }
                boolean swapped = i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1);
                int change = slips[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                int addOrDrop = Math.min(slips[i - 1][j], slips[i][j - 1]) + 1;
                slips[i][j] = Math.min(Math.min(change, addOrDrop), swapped ? slips[i - 2][j - 2] + 1 : change);
            }
        }
        return slips[from.length()][to.length()];
    }
}

package org.unseen.formats.internal.choice;

import org.unseen.formats.Layout;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;

/**
 * One way to read some aspect of a grid: its layout, its orientation, or the roles of some rows or columns.
 *
 * @param claim what it takes the grid for, to follow "may be" or "is": "a table"
 * @param evidence why it has its support; empty if there is nothing to say
 * @param answer the options that ask for it
 */
public record Candidate<T>(T value, String claim, Support support, String evidence, ReadOptions answer) {
    /** A candidate for which nothing speaks yet. */
    public static <T> Candidate<T> of(T value, String claim, ReadOptions answer) {
        return new Candidate<>(value, claim, Support.POSSIBLE, "", answer);
    }

    public static Candidate<Layout> of(Layout layout, String claim) {
        return of(layout, claim, ReadOptions.of(ReadOption.LAYOUT, layout));
    }

    /** This candidate, with a piece of evidence if it holds and is the strongest so far. */
    public Candidate<T> supportedIf(boolean holds, Support strength, String reason) {
        return holds && strength.compareTo(support) > 0
                ? new Candidate<>(value, claim, strength, reason, answer)
                : this;
    }

    /** This candidate, as one that is only offered unless something speaks for it. */
    public Candidate<T> unlikely() {
        return support == Support.POSSIBLE ? new Candidate<>(value, claim, Support.UNLIKELY, "", answer) : this;
    }
}

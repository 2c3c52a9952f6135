package org.unseen.formats.internal.counts;

import org.unseen.Tally;
import org.unseen.formats.internal.Refusal;

/** Keeps sums within the range in which a double is exact. */
public final class ExactSums {
    private ExactSums() {}

    public static long add(long total, long count) {
        if (count > Tally.MAX_TOTAL - total) {
            throw tooLarge("the counts");
        }
        return total + count;
    }

    public static Refusal tooLarge(String counts) {
        return new Refusal(counts + " add up to more than 2^53, the largest total that stays exact. Check that they"
                + " are counts, and not identifiers.");
    }
}

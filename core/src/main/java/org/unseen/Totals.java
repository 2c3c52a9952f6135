package org.unseen;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.math.LongMath;

/** Sums of counts that refuse to pass the range in which a double is exact. */
final class Totals {
    private Totals() {}

    static long add(long total, long count) {
        checkArgument(count >= 0, "a count cannot be negative: %s", count);
        checkSum(total, count);
        return total + count;
    }

    static void checkSum(long total, long count) {
        checkArgument(count <= Tally.MAX_TOTAL - total, "the counts add up to more than 2^53, the largest total");
    }

    static long addProduct(long total, long count, long species) {
        boolean bothSmall = (count | species) >>> 31 == 0;
        return add(total, bothSmall ? count * species : LongMath.saturatedMultiply(count, species));
    }

    /** Checks that no species of one part of a tally was found in more units than there are. */
    static void checkUnits(long units, Tally tally, int part) {
        checkArgument(units >= 0 && units <= Tally.MAX_TOTAL, "units must be from 0 to 2^53, not %s", units);
        for (int pattern = 0; pattern < tally.size(); pattern++) {
            long count = tally.count(pattern, part);
            checkArgument(
                    count <= units,
                    "a species was found in %s units, but there are only %s; is this abundance data?",
                    count,
                    units);
        }
    }

    static void checkWidth(Tally tally, int width) {
        checkArgument(tally.width() == width, "the tally's patterns have %s counts, not %s", tally.width(), width);
    }
}

package org.unseen;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkElementIndex;

import com.google.common.math.LongMath;
import com.google.common.primitives.Longs;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * How many species showed each detection pattern. A pattern has one count per community or subsample, so the tally of a
 * single community is its frequency counts f<sub>1</sub>, f<sub>2</sub>, &hellip;
 *
 * <pre>{@code
 * Tally tally = Tally.builder(1).add(1, 43).add(2, 16).build(); // 43 species seen once, 16 twice
 * for (int pattern = 0; pattern < tally.size(); pattern++) {
 *     System.out.println(tally.count(pattern) + " " + tally.species(pattern));
 * }
 * }</pre>
 *
 * <p>A tally is immutable. Its patterns are distinct, in ascending lexicographic order, never all zero, and each has at
 * least one species.
 */
public final class Tally {
    /** The largest total of species, individuals or units: 2<sup>53</sup>, up to which a double is exact. */
    public static final long MAX_TOTAL = 1L << 53;

    private final int width;
    private final long[] counts;
    private final long[] species;
    private final long observed;
    private final long[] totals;

    private Tally(int width, long[] counts, long[] species) {
        this.width = width;
        this.counts = counts;
        this.species = species;
        this.totals = new long[width];
        long seen = 0;
        for (int pattern = 0; pattern < species.length; pattern++) {
            seen = Totals.add(seen, species[pattern]);
            for (int part = 0; part < width; part++) {
                totals[part] = Totals.addProduct(totals[part], counts[pattern * width + part], species[pattern]);
            }
        }
        this.observed = seen;
    }

    /** Starts a tally whose patterns have {@code width} counts each. */
    public static Builder builder(int width) {
        checkArgument(width >= 1, "a pattern needs at least one count, but width is %s", width);
        return new Builder(width);
    }

    /** Tallies {@code counts[part][species]}, where an index means the same species in every part. */
    static Tally ofColumns(long[]... counts) {
        Builder builder = builder(counts.length);
        int species = counts[0].length;
        for (long[] column : counts) {
            checkArgument(
                    column.length == species,
                    "counts must list the same species, but one has %s entries and another %s",
                    species,
                    column.length);
        }
        long[] pattern = new long[counts.length];
        for (int row = 0; row < species; row++) {
            for (int part = 0; part < pattern.length; part++) {
                pattern[part] = counts[part][row];
            }
            builder.add(pattern, 1);
        }
        return builder.build();
    }

    /** The number of counts in each pattern: one per community or subsample. */
    public int width() {
        return width;
    }

    /** The number of distinct patterns. */
    public int size() {
        return species.length;
    }

    /** The sum of a pattern's counts; in a single community, its only count. */
    public long count(int pattern) {
        if (width == 1) {
            return counts[pattern];
        }
        long sum = 0;
        for (int part = 0; part < width; part++) {
            sum = LongMath.saturatedAdd(sum, counts[pattern * width + part]);
        }
        return sum;
    }

    /** A pattern's count in one community or subsample. */
    public long count(int pattern, int part) {
        return counts[pattern * width + checkElementIndex(part, width, "part")];
    }

    /** The number of species that showed a pattern. */
    public long species(int pattern) {
        return species[pattern];
    }

    /** The number of species over all patterns. */
    public long observed() {
        return observed;
    }

    /** The sum of all species' counts in one community or subsample. */
    public long total(int part) {
        return totals[part];
    }

    /** The same patterns with other numbers of species, one for each. Patterns left with none are dropped. */
    public Tally withSpecies(long[] speciesByPattern) {
        checkArgument(
                speciesByPattern.length == size(),
                "the tally has %s patterns, but %s numbers of species were given",
                size(),
                speciesByPattern.length);
        long[] keptCounts = new long[counts.length];
        long[] keptSpecies = new long[size()];
        int kept = 0;
        for (int pattern = 0; pattern < size(); pattern++) {
            if (speciesByPattern[pattern] != 0) {
                System.arraycopy(counts, pattern * width, keptCounts, kept * width, width);
                keptSpecies[kept++] = speciesByPattern[pattern];
            }
        }
        return new Tally(width, Arrays.copyOf(keptCounts, kept * width), Arrays.copyOf(keptSpecies, kept));
    }

    /** The number of species whose only count is {@code count}; for a tally of width 1. */
    long frequency(long count) {
        int pattern = Arrays.binarySearch(counts, count);
        return pattern < 0 ? 0 : species[pattern];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tally that
                && width == that.width
                && Arrays.equals(counts, that.counts)
                && Arrays.equals(species, that.species);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(counts) + Arrays.hashCode(species);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        for (int pattern = 0; pattern < size(); pattern++) {
            long[] row = Arrays.copyOfRange(counts, pattern * width, (pattern + 1) * width);
            text.add(Longs.join("/", row) + "=" + species[pattern]);
        }
        return text.toString();
    }

    /** Collects species in any order. Memory follows the distinct patterns. Not safe for several threads. */
    public static final class Builder {
        /** Most species of a single community have a count below this, and are tallied by one array access. */
        private static final int SMALL = 256;

        private final int width;
        private final long[] bySmallCount;
        private final PatternCounter byPattern;

        private Builder(int width) {
            this.width = width;
            this.byPattern = new PatternCounter(width);
            this.bySmallCount = new long[width == 1 ? SMALL : 0];
        }

        /** Adds {@code species} species that were each seen {@code count} times, to a tally of width 1. */
        @CanIgnoreReturnValue
        public Builder add(long count, long species) {
            if (count < 0 || count >= bySmallCount.length) {
                return add(new long[] {count}, species);
            }
            if (count > 0 || species < 0) {
                bySmallCount[(int) count] = Totals.add(bySmallCount[(int) count], species);
            }
            return this;
        }

        /** Adds {@code species} species that each showed a pattern. An all-zero pattern was not seen, and is ignored. */
        @CanIgnoreReturnValue
        public Builder add(long[] pattern, long species) {
            checkArgument(pattern.length == width, "a pattern has %s counts, not %s", pattern.length, width);
            checkArgument(species >= 0, "a number of species cannot be negative: %s", species);
            boolean seen = false;
            for (long count : pattern) {
                checkArgument(count >= 0, "a count cannot be negative: %s", count);
                seen |= count > 0;
            }
            if (pattern[0] < bySmallCount.length) {
                return add(pattern[0], species);
            }
            if (seen && species > 0) {
                byPattern.add(pattern, species);
            }
            return this;
        }

        /**
         * The tally so far.
         *
         * @throws IllegalArgumentException if a total is above {@link Tally#MAX_TOTAL}
         */
        public Tally build() {
            int small = 0;
            for (long seen : bySmallCount) {
                small += seen > 0 ? 1 : 0;
            }
            long[] species = new long[small + byPattern.size()];
            long[] counts = new long[Math.multiplyExact(species.length, width)];
            for (int count = 1, next = 0; next < small; count++) {
                if (bySmallCount[count] > 0) {
                    counts[next] = count;
                    species[next++] = bySmallCount[count];
                }
            }
            byPattern.copyInOrder(counts, species, small);
            return new Tally(width, counts, species);
        }
    }
}

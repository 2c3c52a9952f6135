package org.unseen;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Longs;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Counts of individuals from one community.
 *
 * <pre>{@code
 * Abundance.ofCounts(1, 1, 1, 1, 2, 3, 7); // seven species
 * Abundance.ofFrequencies(4, 1, 1, 0, 0, 0, 1); // the same, as f1, f2, ...
 * }</pre>
 *
 * <p>The factories throw {@link IllegalArgumentException} for a negative count, or a total above {@link
 * Tally#MAX_TOTAL}.
 */
public final class Abundance extends SingleSample {
    private Abundance(Tally tally) {
        super(tally);
    }

    /** A sample with the given frequency counts, as a tally of width 1. */
    public static Abundance of(Tally tally) {
        return new Abundance(tally);
    }

    /** A sample whose species are the distinct elements of a multiset. */
    public static Abundance of(Multiset<?> individuals) {
        return ofCounts(individuals.entrySet().stream()
                .mapToLong(Multiset.Entry::getCount)
                .toArray());
    }

    /** A sample from the number of individuals of each species. Zeros are ignored. */
    public static Abundance ofCounts(long... counts) {
        return of(tallyCounts(counts));
    }

    /** A sample from the numbers of species seen once, twice, and so on. */
    public static Abundance ofFrequencies(long... frequencies) {
        return of(tallyFrequencies(frequencies));
    }

    /** Starts counting a stream of observations, whose species are told apart by {@code equals}. */
    public static <T> Accumulator<T> accumulator() {
        return new Accumulator<>();
    }

    @Override
    public long effort() {
        return total();
    }

    @Override
    public Abundance withTally(Tally tally) {
        return of(tally);
    }

    /**
     * Counts individuals as they arrive. Not safe for several threads: give each its own, and {@link #merge} them.
     *
     * @param <T> what identifies a species
     */
    public static final class Accumulator<T> {
        private final Map<T, Long> counts = new LinkedHashMap<>();

        private Accumulator() {}

        /** Adds one individual. */
        @CanIgnoreReturnValue
        public Accumulator<T> add(T species) {
            return add(species, 1);
        }

        /** Adds several individuals of one species. */
        @CanIgnoreReturnValue
        public Accumulator<T> add(T species, long individuals) {
            counts.put(requireNonNull(species), Totals.add(counts.getOrDefault(species, 0L), individuals));
            return this;
        }

        /** Adds all that another accumulator has counted. */
        @CanIgnoreReturnValue
        public Accumulator<T> merge(Accumulator<? extends T> other) {
            other.counts.forEach(this::add);
            return this;
        }

        /** The individuals of each species so far, as {@link PairedAbundance#ofNamedCounts} takes them. */
        public Map<T, Long> counts() {
            return ImmutableMap.copyOf(counts);
        }

        /** The sample so far. */
        public Abundance snapshot() {
            return ofCounts(Longs.toArray(counts.values()));
        }
    }
}

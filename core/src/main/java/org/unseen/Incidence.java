package org.unseen;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.ImmutableLongArray;
import com.google.common.primitives.Longs;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * In how many of a community's sampling units (plots, traps, nights) each species was detected.
 *
 * <pre>{@code
 * Incidence.ofCounts(18, new long[] {1, 1, 2, 6}); // four species in 18 units
 * Incidence.ofFrequencies(18, new long[] {43, 16, 8, 6, 0, 2, 1}); // 43 in one unit, 16 in two, ...
 * }</pre>
 *
 * <p>A sample made from a matrix or by an accumulator also knows its {@link #uniquesByUnit()}, which show whether the units
 * are alike. They play no part in {@code equals}.
 *
 * <p>The factories throw {@link IllegalArgumentException} for a negative count, a count above the number of units, or
 * a total above {@link Tally#MAX_TOTAL}.
 */
public final class Incidence extends SingleSample {
    private final long units;
    private final @Nullable List<Long> uniquesByUnit;

    private Incidence(long units, Tally tally, @Nullable List<Long> uniquesByUnit) {
        super(tally);
        Totals.checkUnits(units, tally, 0);
        this.units = units;
        this.uniquesByUnit = uniquesByUnit;
    }

    /** A sample of {@code units} units with the given frequency counts, as a tally of width 1. */
    public static Incidence of(long units, Tally tally) {
        return new Incidence(units, tally, null);
    }

    /** A sample from the number of units in which each species was detected. Zeros are ignored. */
    public static Incidence ofCounts(long units, long[] counts) {
        return of(units, tallyCounts(counts));
    }

    /** A sample from the numbers of species detected in one unit, in two, and so on. */
    public static Incidence ofFrequencies(long units, long[] frequencies) {
        return of(units, tallyFrequencies(frequencies));
    }

    /** A sample from a matrix with a row per species and a column per unit. Any value above 0 is a detection. */
    public static Incidence ofMatrix(int[][] speciesByUnit) {
        int units = speciesByUnit.length == 0 ? 0 : speciesByUnit[0].length;
        long[] counts = new long[speciesByUnit.length];
        long[] uniques = new long[units];
        for (int species = 0; species < counts.length; species++) {
            int[] row = speciesByUnit[species];
            checkArgument(row.length == units, "row %s has %s units, but row 0 has %s", species, row.length, units);
            int lastFound = -1;
            for (int unit = 0; unit < units; unit++) {
                checkArgument(row[unit] >= 0, "row %s holds the negative value %s", species, row[unit]);
                if (row[unit] > 0) {
                    counts[species]++;
                    lastFound = unit;
                }
            }
            if (counts[species] == 1) {
                uniques[lastFound]++;
            }
        }
        return ofCounts(units, counts).withUniquesByUnit(uniques);
    }

    /** Starts collecting a stream of detections, whose species and units are told apart by {@code equals}. */
    public static <T, U> Accumulator<T, U> accumulator() {
        return new Accumulator<>();
    }

    @Override
    public long effort() {
        return units;
    }

    /**
     * This sample, knowing how many species each unit alone found.
     *
     * @param uniques a number for each unit, in any order; zeros may be left out. They add up to {@link #singletons()}.
     */
    public Incidence withUniquesByUnit(long... uniques) {
        long total = Arrays.stream(uniques).reduce(0, Totals::add);
        checkArgument(
                total == singletons(),
                "the units' uniques add up to %s, but %s species were found in one unit",
                total,
                singletons());
        long[] kept = Arrays.stream(uniques).filter(count -> count > 0).sorted().toArray();
        checkArgument(kept.length <= units, "%s units have uniques, but there are only %s", kept.length, units);
        return new Incidence(units, tally(), ImmutableLongArray.copyOf(kept).asList());
    }

    /**
     * Q<sub>j</sub>: the number of species found in unit j alone, for each unit that has any, in ascending order. Empty if
     * the sample was made from counts, which do not say which unit found what.
     */
    public Optional<List<Long>> uniquesByUnit() {
        return Optional.ofNullable(uniquesByUnit);
    }

    /** {@inheritDoc} It does not know its {@link #uniquesByUnit()}. */
    @Override
    public Incidence withTally(Tally tally) {
        return of(units, tally);
    }

    /**
     * Collects detections as they arrive; a repeated one counts once. Not safe for several threads: give each its own,
     * and {@link #merge} them.
     *
     * @param <T> what identifies a species
     * @param <U> what identifies a sampling unit
     */
    public static final class Accumulator<T, U> {
        private final Set<U> units = new HashSet<>();
        private final Map<T, Set<U>> unitsBySpecies = new LinkedHashMap<>();

        private Accumulator() {}

        /** Records that a species was detected in a unit. */
        @CanIgnoreReturnValue
        public Accumulator<T, U> add(T species, U unit) {
            requireNonNull(species);
            addUnit(unit);
            unitsBySpecies.computeIfAbsent(species, unused -> new HashSet<>()).add(unit);
            return this;
        }

        /** Records that a unit was sampled, so that it counts even if nothing was found there. */
        @CanIgnoreReturnValue
        public Accumulator<T, U> addUnit(U unit) {
            units.add(requireNonNull(unit));
            return this;
        }

        /** Adds all that another accumulator has collected. */
        @CanIgnoreReturnValue
        public Accumulator<T, U> merge(Accumulator<? extends T, ? extends U> other) {
            units.addAll(other.units);
            other.unitsBySpecies.forEach((species, found) -> found.forEach(unit -> add(species, unit)));
            return this;
        }

        /** The number of units of each species so far, as {@link PairedIncidence#ofNamedCounts} takes them. */
        public Map<T, Long> counts() {
            ImmutableMap.Builder<T, Long> counts = ImmutableMap.builder();
            unitsBySpecies.forEach((species, found) -> counts.put(species, (long) found.size()));
            return counts.buildOrThrow();
        }

        /** The sample so far. */
        public Incidence snapshot() {
            Map<U, Long> uniques = new HashMap<>();
            for (Set<U> found : unitsBySpecies.values()) {
                if (found.size() == 1) {
                    uniques.merge(found.iterator().next(), 1L, Long::sum);
                }
            }
            return ofCounts(units.size(), Longs.toArray(counts().values()))
                    .withUniquesByUnit(Longs.toArray(uniques.values()));
        }
    }
}

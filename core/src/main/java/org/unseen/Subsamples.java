package org.unseen;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Several incidence samples of one assemblage, such as one per trapping method, for estimating its total richness. A
 * species may be easy to detect in one subsample and out of reach of another, so they are not pooled (Mao 2007).
 *
 * <pre>{@code
 * long[] units = {40, 62};
 * Subsamples.ofCounts(units, new long[][] {{1, 0, 3}, {0, 2, 1}}); // three species, by two methods
 * }</pre>
 */
public final class Subsamples implements Sample {
    private final long[] units;
    private final Tally tally;

    private Subsamples(long[] units, Tally tally) {
        Totals.checkWidth(tally, units.length);
        for (int part = 0; part < units.length; part++) {
            Totals.checkUnits(units[part], tally, part);
        }
        this.units = units;
        this.tally = tally;
    }

    /** Subsamples with the given numbers of units, from a tally with a count for each. */
    public static Subsamples of(long[] units, Tally tally) {
        return new Subsamples(units.clone(), tally);
    }

    /** Subsamples from {@code counts[subsample][species]}, the number of units in which a species was detected. */
    public static Subsamples ofCounts(long[] units, long[][] counts) {
        return of(units, Tally.ofColumns(counts));
    }

    /** Subsamples from each one's counts of units by species. */
    public static <T> Subsamples ofNamedCounts(long[] units, List<Map<T, Long>> counts) {
        return of(units, NamedCounts.tally(counts));
    }

    /** The number of subsamples. */
    public int size() {
        return units.length;
    }

    /** The number of sampling units in one subsample. */
    public long effort(int subsample) {
        return units[subsample];
    }

    @Override
    public Tally tally() {
        return tally;
    }

    @Override
    public Subsamples withTally(Tally tally) {
        return new Subsamples(units, tally);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Subsamples that && Arrays.equals(units, that.units) && tally.equals(that.tally);
    }

    @Override
    public int hashCode() {
        return 31 * tally.hashCode() + Arrays.hashCode(units);
    }

    @Override
    public String toString() {
        return "Subsamples[efforts=" + Longs.join("/", units) + ", " + tally + "]";
    }
}

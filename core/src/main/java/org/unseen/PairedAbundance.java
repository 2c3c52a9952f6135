package org.unseen;

import java.util.List;
import java.util.Map;

/**
 * Counts of individuals from two communities, for estimating the species that they share.
 *
 * <pre>{@code
 * PairedAbundance.ofNamedCounts(Map.of("oak", 5L, "ash", 1L), Map.of("oak", 2L, "elm", 1L));
 * }</pre>
 */
public final class PairedAbundance extends PairedSample {
    private PairedAbundance(Tally all) {
        super(all);
    }

    private PairedAbundance(Tally shared, Tally unshared) {
        super(shared, unshared);
    }

    /** A pair from a tally of width 2 that holds every observed species, shared or not. */
    public static PairedAbundance of(Tally tally) {
        return new PairedAbundance(tally);
    }

    /** A pair from two arrays of counts in which an index means the same species. */
    public static PairedAbundance ofCounts(long[] first, long[] second) {
        return of(Tally.ofColumns(first, second));
    }

    /** A pair from each community's counts by species. */
    public static <T> PairedAbundance ofNamedCounts(Map<T, Long> first, Map<T, Long> second) {
        return of(NamedCounts.tally(List.of(first, second)));
    }

    @Override
    public Abundance first() {
        return Abundance.of(margin(0));
    }

    @Override
    public Abundance second() {
        return Abundance.of(margin(1));
    }

    @Override
    public PairedAbundance withTally(Tally tally) {
        return new PairedAbundance(tally, unshared());
    }
}

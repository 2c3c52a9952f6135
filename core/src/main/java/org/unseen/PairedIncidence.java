package org.unseen;

import java.util.List;
import java.util.Map;

/**
 * Detections by sampling unit in two communities, for estimating the species that they share. The two may have
 * different numbers of units.
 *
 * <pre>{@code
 * PairedIncidence.ofCounts(19, new long[] {1, 4, 0}, 20, new long[] {2, 1, 3});
 * }</pre>
 */
public final class PairedIncidence extends PairedSample {
    private final long firstUnits;
    private final long secondUnits;

    private PairedIncidence(long firstUnits, long secondUnits, Tally all) {
        super(all);
        this.firstUnits = checkedUnits(firstUnits, all, 0);
        this.secondUnits = checkedUnits(secondUnits, all, 1);
    }

    private PairedIncidence(PairedIncidence design, Tally shared) {
        super(shared, design.unshared());
        this.firstUnits = checkedUnits(design.firstUnits, shared, 0);
        this.secondUnits = checkedUnits(design.secondUnits, shared, 1);
    }

    private static long checkedUnits(long units, Tally tally, int part) {
        Totals.checkUnits(units, tally, part);
        return units;
    }

    /** A pair from a tally of width 2 that holds every observed species, shared or not. */
    public static PairedIncidence of(long firstUnits, long secondUnits, Tally tally) {
        return new PairedIncidence(firstUnits, secondUnits, tally);
    }

    /** A pair from two arrays of counts of units in which an index means the same species. */
    public static PairedIncidence ofCounts(long firstUnits, long[] first, long secondUnits, long[] second) {
        return of(firstUnits, secondUnits, Tally.ofColumns(first, second));
    }

    /** A pair from each community's counts of units by species. */
    public static <T> PairedIncidence ofNamedCounts(
            long firstUnits, Map<T, Long> first, long secondUnits, Map<T, Long> second) {
        return of(firstUnits, secondUnits, NamedCounts.tally(List.of(first, second)));
    }

    @Override
    public Incidence first() {
        return Incidence.of(firstUnits, margin(0));
    }

    @Override
    public Incidence second() {
        return Incidence.of(secondUnits, margin(1));
    }

    @Override
    public PairedIncidence withTally(Tally tally) {
        return new PairedIncidence(this, tally);
    }
}

package org.unseen;

import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Detections by sampling unit in three or more communities, for estimating the species that all of them share. Each has
 * its own number of units.
 *
 * <pre>{@code
 * MultiIncidence.ofCounts(new long[] {19, 20, 12}, new long[][] {{1, 4}, {2, 1}, {1, 0}}); // two species
 * }</pre>
 */
public final class MultiIncidence extends MultiSample {
    private final List<Incidence> communities;

    private MultiIncidence(long[] units, Tally all) {
        super(all);
        Totals.checkWidth(all, units.length);
        this.communities = margins(part -> units[part]);
    }

    private MultiIncidence(MultiIncidence design, Tally shared) {
        super(shared, design.unshared());
        this.communities = margins(part -> design.communities.get(part).effort());
    }

    private List<Incidence> margins(IntToLongFunction units) {
        return IntStream.range(0, tally().width())
                .mapToObj(part -> Incidence.of(units.applyAsLong(part), margin(part)))
                .toList();
    }

    /** From each community's number of units, and a tally that holds every observed species, shared or not. */
    public static MultiIncidence of(long[] units, Tally tally) {
        return new MultiIncidence(units, tally);
    }

    /** From {@code counts[community][species]}, the number of units in which a species was detected. */
    public static MultiIncidence ofCounts(long[] units, long[][] counts) {
        return of(units, Tally.ofColumns(counts));
    }

    @Override
    public List<Incidence> communities() {
        return communities;
    }

    @Override
    public MultiIncidence withTally(Tally tally) {
        return new MultiIncidence(this, tally);
    }
}

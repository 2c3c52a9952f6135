package org.unseen;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Counts of individuals from three or more communities, for estimating the species that all of them share.
 *
 * <pre>{@code
 * MultiAbundance.ofCounts(new long[][] {{5, 1, 0}, {2, 1, 1}, {1, 2, 4}}); // three species, at three sites
 * }</pre>
 */
public final class MultiAbundance extends MultiSample {
    private final List<Abundance> communities = IntStream.range(0, tally().width())
            .mapToObj(part -> Abundance.of(margin(part)))
            .toList();

    private MultiAbundance(Tally all) {
        super(all);
    }

    private MultiAbundance(Tally shared, Tally unshared) {
        super(shared, unshared);
    }

    /** From a tally with a count for each community, that holds every observed species, shared or not. */
    public static MultiAbundance of(Tally tally) {
        return new MultiAbundance(tally);
    }

    /** From {@code counts[community][species]}. */
    public static MultiAbundance ofCounts(long[][] counts) {
        return of(Tally.ofColumns(counts));
    }

    @Override
    public List<Abundance> communities() {
        return communities;
    }

    @Override
    public MultiAbundance withTally(Tally tally) {
        return new MultiAbundance(tally, unshared());
    }
}

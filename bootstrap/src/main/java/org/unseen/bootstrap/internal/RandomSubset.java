package org.unseen.bootstrap.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** Chooses items from groups without replacement, in a time that does not grow with the groups' sizes. */
final class RandomSubset {
    private RandomSubset() {}

    /**
     * How many of each group are among {@code size} items chosen at random. Each round marks items independently. If too
     * few were marked, they are taken and the rest are sought among the others; if too many, the search narrows to them.
     * Every item is treated alike throughout, so the draw is exact.
     */
    static long[] of(UniformRandomProvider random, long[] groups, long size) {
        int[] filled =
                IntStream.range(0, groups.length).filter(at -> groups[at] > 0).toArray();
        long[] chosen = new long[groups.length];
        long[] candidates = Arrays.stream(filled).mapToLong(at -> groups[at]).toArray();
        for (long wanted = size; wanted > 0; ) {
            double chance = (double) wanted / Arrays.stream(candidates).sum();
            long[] marked = new long[filled.length];
            Arrays.setAll(marked, group -> Binomial.draw(random, candidates[group], chance));
            long total = Arrays.stream(marked).sum();
            if (total > wanted) {
                System.arraycopy(marked, 0, candidates, 0, marked.length);
                continue;
            }
            for (int group = 0; group < filled.length; group++) {
                chosen[filled[group]] += marked[group];
                candidates[group] -= marked[group];
            }
            wanted -= total;
        }
        return chosen;
    }
}

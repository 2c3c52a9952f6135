package org.unseen.formats.internal.counts;

import com.google.common.math.LongMath;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unseen.Tally;

/**
 * Samples of which only the frequency counts are known.
 *
 * @param names distinct
 * @param units each sample's number of sampling units, if the file gives them
 * @param uniquesByUnit for each sample, how many species each unit alone holds; empty if the file does not show it
 */
public record Frequencies(
        List<String> names, List<Tally> tallies, @Nullable List<Long> units, List<long[]> uniquesByUnit)
        implements Contents {
    public Frequencies(List<String> names, List<Tally> tallies, @Nullable List<Long> units) {
        this(names, tallies, units, List.of());
    }

    /** Builds one sample's tally, refusing a total that is too large. */
    public static final class Counter {
        private final Tally.Builder tally = Tally.builder(1);
        private long total;

        public void add(long frequency, long species) {
            total = ExactSums.add(total, LongMath.saturatedMultiply(frequency, species));
            tally.add(frequency, species);
        }

        public Tally tally() {
            return tally.build();
        }
    }
}

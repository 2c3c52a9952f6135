package org.unseen.bootstrap.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.math.StatsAccumulator;
import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.PairedAbundance;
import org.unseen.PairedIncidence;
import org.unseen.PairedSample;
import org.unseen.SingleSample;
import org.unseen.Tally;
import org.unseen.testkit.internal.Papers;

class JointAssemblageTest {
    private static final int DRAWS = 4000;
    private final UniformRandomProvider random = Streams.of(3, 0);

    /** The chance that a new sample holds a species with this count in the old one, or one of so many unseen for 0. */
    private static LongToDoubleFunction found(SingleSample sample, long unseen) {
        double n = sample.effort();
        double missing = sample.singletons()
                / n
                * (n - 1)
                * sample.singletons()
                / ((n - 1) * sample.singletons() + 2 * sample.doubletons());
        double atRisk = 0;
        for (int x = 1; x <= 9; x++) {
            atRisk += sample.frequency(x) * x / n * Math.pow(1 - x / n, n);
        }
        double shrinkage = missing / atRisk;
        return x -> 1 - Math.pow(1 - (x == 0 ? missing / unseen : x / n * (1 - shrinkage * Math.pow(1 - x / n, n))), n);
    }

    /**
     * Worked by hand. Among the shared species f1+ = 12, f2+ = 5, f+1 = 10, f+2 = 7, f11 = 8 and f22 = 3. For abundance,
     * sample 1 missed 15 of them, of which only 6 can be among sample 2's own; sample 2 missed 8 of sample 1's 30; and both
     * missed 6 + 9. Chao's bound finds 69 unseen in community 1, and 12 in community 2, which is less than 8 + 15.
     */
    @ParameterizedTest
    @CsvSource({"0, 8, 15, 69, 23", "10, 7, 12, 62, 19"})
    void replicatesShareAsManySpeciesAsTheEstimatedCommunitiesWould(
            long units, int alsoInSecond, int missedByBoth, int unseenInFirst, int unseenInSecond) {
        Tally all = Papers.patterns("1/1=8 1/2=4 2/1=2 2/2=3 6/5=4 1/0=25 2/0=5 0/1=4 0/2=2");
        PairedSample pair = units == 0 ? PairedAbundance.of(all) : PairedIncidence.of(units, units, all);
        LongToDoubleFunction first = found(pair.first(), unseenInFirst);
        LongToDoubleFunction second = found(pair.second(), unseenInSecond);
        double shared = missedByBoth * first.applyAsDouble(0) * second.applyAsDouble(0);
        double inFirst = unseenInFirst * first.applyAsDouble(0);
        for (int i = 0; i < all.size(); i++) {
            double living = all.count(i, 1) == 0 ? alsoInSecond / 30.0 : 1;
            shared += all.species(i)
                    * living
                    * first.applyAsDouble(all.count(i, 0))
                    * second.applyAsDouble(all.count(i, 1));
            inFirst += all.count(i, 0) == 0 ? 0 : all.species(i) * first.applyAsDouble(all.count(i, 0));
        }

        JointAssemblage communities = new JointAssemblage(pair);
        StatsAccumulator drawnShared = new StatsAccumulator();
        StatsAccumulator drawnInFirst = new StatsAccumulator();
        for (int draw = 0; draw < DRAWS; draw++) {
            PairedSample drawn = pair.withAllSpecies(communities.draw(random));
            assertThat(drawn.second().effort()).isEqualTo(pair.second().effort());
            drawnShared.add(drawn.observed());
            drawnInFirst.add(drawn.first().observed());
        }
        assertThat(drawnShared.mean())
                .isCloseTo(shared, within(4 * drawnShared.sampleStandardDeviation() / Math.sqrt(DRAWS)));
        assertThat(drawnInFirst.mean())
                .isCloseTo(inFirst, within(4 * drawnInFirst.sampleStandardDeviation() / Math.sqrt(DRAWS)));
    }

    @Test
    void costFollowsThePatterns() {
        Tally huge = Tally.builder(2)
                .add(new long[] {1, 1}, 4_000_000_000L)
                .add(new long[] {2, 2}, 3_000_000_000L)
                .add(new long[] {1, 0}, 9_000_000_000L)
                .add(new long[] {0, 2}, 5_000_000_000L)
                .build();
        Tally drawn = new JointAssemblage(PairedAbundance.of(huge)).draw(random);
        assertThat(new long[] {drawn.total(0), drawn.total(1)}).containsExactly(huge.total(0), huge.total(1));
    }

    @ParameterizedTest
    @CsvSource({"1", "1000000000"})
    void aRandomSubsetIsHypergeometric(long scale) {
        StatsAccumulator first = new StatsAccumulator();
        for (int draw = 0; draw < 20_000; draw++) {
            long[] chosen = RandomSubset.of(random, new long[] {3 * scale, 0, 7 * scale}, 4 * scale);
            assertThat(Arrays.stream(chosen).sum()).isEqualTo(4 * scale);
            first.add(chosen[0]);
        }
        double variance = 4 * scale * 0.3 * 0.7 * 6 * scale / (10 * scale - 1.0);
        assertThat(first.mean()).isCloseTo(1.2 * scale, within(4 * Math.sqrt(variance / 20_000)));
        assertThat(first.sampleVariance()).isCloseTo(variance, withinPercentage(4));
    }
}

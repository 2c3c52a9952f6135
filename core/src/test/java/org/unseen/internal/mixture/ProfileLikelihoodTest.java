package org.unseen.internal.mixture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.unseen.Abundance;
import org.unseen.Incidence;
import org.unseen.SingleSample;

class ProfileLikelihoodTest {
    private static final double ENDLESS = Double.POSITIVE_INFINITY;
    private static final double THRESHOLD = 4.231;
    private static final Incidence RABBITS = Incidence.ofFrequencies(18, new long[] {43, 16, 8, 6, 0, 2, 1});

    /** Frequency counts with Poisson noise, of so many species at each of some rates. */
    private static Abundance poisson(double species, double... rates) {
        Random random = new Random(1);
        double[] expected = new double[30];
        for (double rate : rates) {
            double chance = Math.exp(-rate);
            for (int count = 1; count <= expected.length; count++) {
                chance *= rate / count;
                expected[count - 1] += species * chance;
            }
        }
        return Abundance.ofFrequencies(Arrays.stream(expected)
                .mapToLong(mean -> Math.max(0, Math.round(mean + Math.sqrt(mean) * random.nextGaussian())))
                .toArray());
    }

    /** A sample, a multiple of its effort, the rates in the grid, and the error in 2ℓ that such a grid makes. */
    static Stream<Arguments> samples() {
        return Stream.of(
                arguments(Abundance.ofCounts(1, 1, 1, 1, 1, 1, 2, 40), 3, 500, 0.005),
                arguments(Abundance.ofFrequencies(30, 3), ENDLESS, 500, 0.005),
                arguments(RABBITS, ENDLESS, 500, 0.005),
                arguments(RABBITS, 3, 500, 0.005),
                arguments(Incidence.ofFrequencies(2, new long[] {200, 20}), ENDLESS, 500, 0.005),
                arguments(Incidence.ofFrequencies(4, new long[] {900, 300, 200, 250}), 100, 500, 0.01),
                arguments(Abundance.ofFrequencies(1434, 253, 71, 33, 11, 6, 2, 3, 1, 2, 9), 10, 1000, 0.01),
                arguments(poisson(1e6, 1.5), ENDLESS, 2000, 0.03),
                arguments(poisson(1e6, 0.1, 1, 4, 12), 10, 2000, 0.03),
                arguments(poisson(2e9, 0.3, 2, 9), ENDLESS, 8000, 0.2),
                arguments(poisson(2e9, 0.3, 2, 9), 2, 8000, 0.2));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void theLimitsAreThoseOfASlowGrid(SingleSample sample, double multiple, int rates, double tolerance) {
        double effort = multiple * sample.effort();
        ProfileLikelihood fast = new ProfileLikelihood(sample, 10, effort);
        PlainProfile slow = new PlainProfile(sample, effort, rates);
        double best = fast.mostLikely();
        double lower = fast.lowerLimit(THRESHOLD);
        double highest = slow.logLikelihood(best);

        assertThat(fast.converged()).isTrue();
        assertThat(2 * (highest - slow.logLikelihood(lower))).isCloseTo(THRESHOLD, within(tolerance));
        if (multiple != ENDLESS) {
            assertThat(2 * (highest - slow.logLikelihood(fast.upperLimit(THRESHOLD))))
                    .isCloseTo(THRESHOLD, within(tolerance));
        }
        for (double other : new double[] {best - (best - lower) / 5, best + (best - lower) / 5, 10 * best}) {
            assertThat(slow.logLikelihood(other)).isLessThan(highest + tolerance / 2);
        }
    }

    @Test
    void onlySingletonsRiseForEverYetHaveALimit() {
        // One rate fits best, and then ℓ* − ℓ(u) is close to f1²/2u.
        ProfileLikelihood profile = new ProfileLikelihood(Abundance.ofFrequencies(1_000_000_000), 10, ENDLESS);
        assertThat(profile.converged()).isTrue();
        assertThat(profile.mostLikely()).isInfinite();
        assertThat(profile.lowerLimit(THRESHOLD) / (1e18 / THRESHOLD)).isCloseTo(1, within(1e-3));
    }

    @Test
    void aCompleteSampleClaimsNothingAndRulesOutNoHiddenTail() {
        Abundance complete = Abundance.ofCounts(20, 30, 50, 80);
        assertThat(new ProfileLikelihood(complete, 10, ENDLESS).lowerLimit(0.1)).isZero();

        // A tail with 3 singletons expected shows none in 5% of samples, and gives 297 species at 100 times the effort.
        ProfileLikelihood far = new ProfileLikelihood(complete, 10, 100.0 * complete.effort());
        assertThat(far.upperLimit(5.537)).isLessThan(297);
        assertThat(far.raisedByMisfit(far.upperLimit(5.537), 3.841)).isBetween(297.0, 400.0);
    }

    @Test
    void aFitThatRoundingDefeatsSaysSo() {
        // No mixture comes near these counts, and the fit needs more digits than a double has.
        Abundance absurd = Abundance.ofFrequencies(40_000_000_000_000L, 0, 30_000_000_000L, 1_000_000_000);
        assertThat(new ProfileLikelihood(absurd, 10, ENDLESS).converged()).isFalse();
    }

    @Property(seed = "1", tries = 60)
    void limitsNestAndDoNotDependOnTheOrderOfAsking(
            @ForAll @Size(min = 1, max = 14) List<@LongRange(max = 3000) Long> frequencies,
            @ForAll @IntRange(min = 2, max = 1000) int multiple) {
        frequencies.add(1L);
        Abundance sample = Abundance.ofFrequencies(
                frequencies.stream().mapToLong(Long::longValue).toArray());
        ProfileLikelihood profile = new ProfileLikelihood(sample, 10, (double) multiple * sample.effort());
        double widest = profile.lowerLimit(6);

        assertThat(profile.converged()).isTrue();
        assertThat(new double[] {
                    widest, profile.lowerLimit(1), profile.mostLikely(), profile.upperLimit(1), profile.upperLimit(6)
                })
                .isSorted();
        assertThat(profile.lowerLimit(6)).isEqualTo(widest);
    }
}

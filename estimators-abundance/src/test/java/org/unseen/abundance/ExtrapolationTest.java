package org.unseen.abundance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.Abundance;
import org.unseen.Curve;
import org.unseen.Estimate;
import org.unseen.Estimators;
import org.unseen.Interval;
import org.unseen.Tally;
import org.unseen.testkit.internal.Papers;

/** The curves for far extrapolation. */
class ExtrapolationTest {
    private final Estimators estimators = Estimators.load();

    private Curve curve(String spec, Abundance sample) {
        return estimators.getCurve(spec, Abundance.class).fit(sample);
    }

    private Estimate at(String spec, Abundance sample, double multiple) {
        return curve(spec, sample).richness(multiple * sample.effort());
    }

    @ParameterizedTest
    @ValueSource(strings = {"rational", "good-toulmin", "negative-binomial", "profile"})
    void upToTheSampleEachIsTheRarefaction(String name) {
        for (double effort : new double[] {1, 700.5, Papers.TOMATO.effort()}) {
            assertThat(curve(name, Papers.TOMATO).richness(effort).value())
                    .isEqualTo(curve("chao", Papers.TOMATO).richness(effort).value());
        }
    }

    /** Exponential rates with mean b leave (bt/(1 + bt))^r of the species seen at least r times: a rational function. */
    private static double seenAtLeast(int times, double multiple) {
        return 6e12 * Math.pow(multiple / (2 + multiple), times) + 1e12 * Math.pow(multiple / (1 + multiple), times);
    }

    @ParameterizedTest
    @CsvSource({"1, 2", "1, 100", "3, 10"})
    void rationalRecoversAMixtureOfExponentialRates(int times, double multiple) {
        // The counts stop at 5, which leaves order 2 as the highest.
        Abundance sample = Abundance.ofFrequencies(IntStream.rangeClosed(1, 5)
                .mapToLong(count -> Math.round(seenAtLeast(count, 1) - (count < 5 ? seenAtLeast(count + 1, 1) : 0)))
                .toArray());
        Estimate estimate = at("rational:times=" + times, sample, multiple);
        assertThat(estimate.value()).isCloseTo(seenAtLeast(times, multiple), withinPercentage(1e-6));
        assertThat(estimate.hasNote("band-omits-bias")).isTrue();
    }

    @Test
    void rationalFallsBackToOrderOne() {
        Abundance sample = Abundance.ofFrequencies(6, 0, 4);
        assertThat(at("rational", sample, 10).value()).isCloseTo(10 * 10 / (1 + 0.4 * 9), within(1e-9));
        assertThat(at("rational", Abundance.ofFrequencies(0, 3, 4), 10).value()).isEqualTo(7);
        assertThat(at("rational", Abundance.ofFrequencies(8), 10).hasNote("only-singletons"))
                .isTrue();
    }

    @Test
    void speciesSeenSeveralTimesAreRarefiedExactlyAndMayBeFewerThanAllSeen() {
        Abundance sample = Abundance.ofCounts(1, 2, 4, 3);
        int[] individuals = {0, 1, 1, 2, 2, 2, 2, 3, 3, 3};
        for (int size = 1; size <= 10; size++) {
            int drawn = size;
            double mean = IntStream.range(0, 1 << 10)
                    .filter(subset -> Integer.bitCount(subset) == drawn)
                    .mapToLong(subset -> IntStream.range(0, 4)
                            .filter(species -> IntStream.range(0, 10)
                                            .filter(i -> (subset >> i & 1) == 1 && individuals[i] == species)
                                            .count()
                                    >= 3)
                            .count())
                    .average()
                    .orElseThrow();
            assertThat(curve("rational:times=3", sample).richness(size).value()).isCloseTo(mean, within(1e-12));
        }
        assertThat(at("rational:times=3", sample, 1.1).hasNote("below-observed"))
                .isFalse();
    }

    @Test
    void goodToulminIsTheAlternatingSumAndThenItsSmoothing() {
        Abundance sample = Abundance.ofFrequencies(30, 10, 5, 4);
        Estimate doubled = at("good-toulmin", sample, 2);
        assertThat(doubled.value()).isEqualTo(49 + 30 - 10 + 5 - 4);
        assertThat(doubled.standardError()).hasValue(7);

        // At s = 2, N s²/(s − 1) = 324 gives two trials with the chance ½.
        assertThat(at("good-toulmin", sample, 3).value()).isCloseTo(49 + 2 * 0.75 * 30 - 4 * 0.25 * 10, within(1e-9));
        assertThat(at("good-toulmin", sample, Double.POSITIVE_INFINITY).hasNote("no-asymptote"))
                .isTrue();

        Estimate negative = at("good-toulmin", Abundance.ofFrequencies(1, 5), 2);
        assertThat(negative.value()).isEqualTo(6);
        assertThat(negative.hasNote("impossible-sum")).isTrue();
    }

    @Test
    void theProfileBandHoldsRationalAndWidensWithTheEffort() {
        Interval near = at("profile", Papers.TOMATO, 2).interval(0.95).orElseThrow();
        Interval far = at("profile", Papers.TOMATO, 10).interval(0.95).orElseThrow();
        assertThat(at("profile", Papers.TOMATO, 10).value())
                .isEqualTo(at("rational", Papers.TOMATO, 10).value());
        assertThat(near.contains(at("good-toulmin", Papers.TOMATO, 2).value())).isTrue();
        assertThat(far.upper() / far.lower()).isGreaterThan(near.upper() / near.lower());
        assertThat(at("profile", Papers.TOMATO, Double.POSITIVE_INFINITY).interval(0.95))
                .isEqualTo(estimators.estimate("profile", Papers.TOMATO).interval(0.95));
    }

    @Test
    void oneMoreIndividualAddsOneSpeciesAtMost() {
        Interval band = curve("profile", Abundance.ofFrequencies(20, 2))
                .richness(25)
                .interval(0.95)
                .orElseThrow();
        assertThat(new double[] {band.lower(), band.upper()}).containsExactly(22, 23);
    }

    /** The worst case for the band: common species, and an endless tail that shows only as a few singletons. */
    @ParameterizedTest
    @ValueSource(ints = {2, 10, 100})
    void theProfileBandHoldsForAHiddenTail(int multiple) {
        Interval[] bands = IntStream.range(0, 40)
                .mapToObj(singletons -> Abundance.of(
                        Tally.builder(1).add(1, singletons).add(50, 500).build()))
                .map(sample -> at("profile", sample, multiple).interval(0.95).orElseThrow())
                .toArray(Interval[]::new);
        for (double expected = 0.1; expected < 12; expected += 0.1) {
            double held = 0;
            double logChance = -expected;
            for (int singletons = 0; singletons < bands.length; singletons++) {
                double logJoint = logChance - expected * (multiple - 1);
                for (int added = 0; 500 + singletons + added <= bands[singletons].upper(); added++) {
                    held += bands[singletons].contains(500 + singletons + added) ? Math.exp(logJoint) : 0;
                    logJoint += Math.log(expected * (multiple - 1) / (added + 1));
                }
                logChance += Math.log(expected / (singletons + 1));
            }
            assertThat(held).as("with %s singletons expected", expected).isGreaterThan(0.95);
        }
    }
}

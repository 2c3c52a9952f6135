package org.unseen.shared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unseen.Estimate;
import org.unseen.Estimators;
import org.unseen.Interval;
import org.unseen.PairedAbundance;
import org.unseen.PairedIncidence;
import org.unseen.Tally;
import org.unseen.testkit.internal.Papers;

class SharedEstimatorsTest {
    /** Chao, Shen and Hwang 2006, §5: Q1+ = 6, Q2+ = 4, Q+1 = 10, Q+2 = 7 and Q11 = 1 among 115. The paper does not print the other cells, on which the standard error depends; these are made up to match it. */
    private static final Tally BIRD_RACE = Papers.patterns("1/1=1 1/2=2 1/3=3 2/1=1 2/2=1 2/3=2 3/1=8 3/2=4 3/3=93");

    private final Estimators estimators = Estimators.load();

    /** Chao, Hwang, Chen and Kuo 2000, §5. One unshared species on each side makes up n1 = 3358 and n2 = 558. */
    private static PairedAbundance estuaries() {
        return PairedAbundance.of(
                Papers.patterns(
                        "1/1=4 1/2=2 1/5=2 2/1=1 3/1=2 5/1=1 9/1=1 3/2=2 3/7=1 5/9=1 6/4=1 8/10=1 9/3=1 9/4=1 50/50=90 3282/0=1 0/494=1"));
    }

    @Test
    void taiwanEstuaries() {
        assertThat(estimators.estimate("shared-homogeneous", estuaries()).value())
                .isCloseTo(90 + 24.43, within(0.005));
        Estimate estimate = estimators.estimate("shared-ace", estuaries());
        assertThat(estimate.observed()).isEqualTo(111);
        assertThat(estimate.value()).isCloseTo(134, within(0.5));
        assertThat(Stream.of("rare-coverage", "ccv1", "ccv2", "ccv12")
                        .mapToDouble(estimate.details()::get)
                        .toArray())
                .containsExactly(new double[] {0.8597, 0.7328, 1.0072, 0.4574}, within(6e-5));
    }

    @Test
    void bigBirdRace() {
        Estimate byTeams = estimators.estimate("shared-chao", PairedIncidence.of(19, 20, BIRD_RACE));
        Interval interval = byTeams.interval(0.95).orElseThrow();
        assertThat(new double[] {byTeams.value(), interval.lower(), interval.upper()})
                .containsExactly(new double[] {127, 119, 153}, within(0.5));
        assertThat(byTeams.standardError().orElseThrow()).isCloseTo(7.6, within(0.05));

        Estimate asAbundance = estimators.estimate("shared-chao", PairedAbundance.of(BIRD_RACE));
        assertThat(asAbundance.value()).isCloseTo(127, within(0.5));
        assertThat(asAbundance.standardError().orElseThrow()).isCloseTo(8.0, within(0.05));
    }

    @Test
    void correctedFormsAndPansBound() {
        // f1+ = 6, f2+ = 4, f+1 = 4, f+2 = 3, f11 = 3 and f22 = 2.
        PairedIncidence pair = PairedIncidence.of(5, 10, Papers.patterns("1/1=3 1/2=1 1/4=2 2/1=1 2/2=2 2/5=1 0/1=7"));
        Map<String, Double> expected = Map.of(
                "shared-chao-bc", 10 + 0.8 * 30 / 10 + 0.9 * 12 / 8 + 0.72 * 3 * 6 * 4 / (4 * 5 * 4),
                "shared-pan", 10 + 0.8 * 36 / 8 + 0.9 * 16 / 6 + 0.72 * 9 / 8,
                "shared-pan-bc", 10 + 0.8 * 30 / 10 + 0.9 * 12 / 8 + 0.72 * 6 / 12);
        expected.forEach((spec, value) ->
                assertThat(estimators.estimate(spec, pair).value()).as(spec).isCloseTo(value, within(1e-12)));
    }

    @Test
    void withoutDoubletonsTheCorrectedFormIsUsed() {
        PairedAbundance pair = PairedAbundance.of(Papers.patterns("1/1=3 1/2=1 3/1=1"));
        for (String name : List.of("shared-chao", "shared-pan")) {
            assertThat(estimators.estimate(name, pair).value())
                    .isEqualTo(estimators.estimate(name + "-bc", pair).value());
            assertThat(estimators.estimate(name, pair).hasNote("no-doubletons")).isTrue();
        }
    }

    @Test
    void disjointCommunitiesShareNothingAndHaveNoInterval() {
        for (String name : estimators.names(PairedAbundance.class)) {
            Estimate estimate = estimators.estimate(name, PairedAbundance.of(Papers.patterns("1/0=3 0/2=4")));
            assertThat(estimate.value()).isZero();
            assertThat(estimate.interval(0.95)).isEmpty();
            assertThat(estimate.hasNote("nothing-unseen")).isTrue();
        }
    }

    @Test
    void moreSharedSpeciesThanEitherCommunityHasGetsANote() {
        // The first community seems complete at 8 species, and the second met six of them only once.
        long[] complete = {9, 9, 9, 9, 9, 9, 9, 9};
        Estimators registry = Estimators.load();
        Estimate excessive = registry.estimate(
                "shared-chao", PairedAbundance.ofCounts(complete, new long[] {1, 1, 1, 1, 1, 1, 2, 0}));
        Estimate possible = registry.estimate(
                "shared-chao", PairedAbundance.ofCounts(complete, new long[] {1, 1, 2, 2, 5, 5, 0, 0}));

        assertThat(excessive.value()).isEqualTo(14.5);
        assertThat(excessive.hasNote("above-own-richness")).isTrue();
        assertThat(possible.value()).isBetween(6.1, 8.0);
        assertThat(possible.hasNote("above-own-richness")).isFalse();
    }
}

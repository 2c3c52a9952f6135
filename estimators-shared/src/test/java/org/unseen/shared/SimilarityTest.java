package org.unseen.shared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.unseen.Estimate;
import org.unseen.Estimators;
import org.unseen.PairedAbundance;
import org.unseen.PairedIncidence;
import org.unseen.testkit.internal.Papers;

class SimilarityTest {
    private static final long[] FIRST = {20, 9, 3, 1, 1, 2, 2, 6, 4, 2, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0};
    private static final long[] SECOND = {5, 2, 1, 1, 7, 2, 12, 0, 0, 0, 0, 0, 0, 0, 9, 2, 1, 1, 1, 1};

    private final Estimators estimators = Estimators.load();

    private static double sum(DoubleBinaryOperator term) {
        return IntStream.range(0, FIRST.length)
                .mapToDouble(i -> term.applyAsDouble(FIRST[i], SECOND[i]))
                .sum();
    }

    private static double entropy(double share) {
        return share == 0 ? 0 : -share * Math.log(share);
    }

    /** W1 = 54 and W2 = 45. Of the 7 shared species, f1+ = f2+ = f+1 = f+2 = 2 and f11 = f22 = 1. */
    private static Map<String, Double> byDefinition(double k1, double k2) {
        double shared = 7 + k1 + k2 + k1 * k2 / 4;
        double richness = 14 + k1 * 36 / 6 + 13 + k2 * 36 / 6;
        double u = 38.0 / 54 + k2 * 0.5 * 4 / 54;
        double v = 30.0 / 45 + k1 * 0.5 * 8 / 45;
        double products = sum((x, y) -> x / 54 * y / 45);
        // Horn's index is 1 less the Jensen-Shannon divergence in bits.
        double horn =
                1 - sum((x, y) -> entropy(x / 108 + y / 90) - entropy(x / 54) / 2 - entropy(y / 45) / 2) / Math.log(2);
        return Map.ofEntries(
                Map.entry("jaccard", 7.0 / 20),
                Map.entry("sorensen", 14.0 / 27),
                Map.entry("bray-curtis", 1 - sum((x, y) -> Math.abs(x - y)) / 99),
                Map.entry("observed-horn", horn),
                Map.entry("observed-morisita-horn", 2 * products / sum((x, y) -> x * x / 2916 + y * y / 2025)),
                Map.entry("estimated-jaccard", shared / (richness - shared)),
                Map.entry("estimated-sorensen", 2 * shared / richness),
                Map.entry("chao-jaccard", u * v / (u + v - u * v)),
                Map.entry("chao-sorensen", 2 * u * v / (u + v)),
                Map.entry("horn", horn + (2.0 / 54 + 4.0 / 45) / 2),
                Map.entry(
                        "morisita-horn",
                        2 * products / sum((x, y) -> x * (x - 1) / k1 / 2916 + y * (y - 1) / k2 / 2025)));
    }

    /** The shared species hold 0.8 of the first sample, and their unseen part would be 1.6. */
    @Test
    void hornAddsNoMoreThanWhatWasNotSeenToBeShared() {
        PairedAbundance pair = PairedAbundance.ofCounts(new long[] {1, 1, 1, 5, 2}, new long[] {1, 1, 1, 1, 0});
        double observed = estimators.estimate("observed-horn", pair).value();
        assertThat(estimators.estimate("horn", pair).value()).isCloseTo(observed + 0.2 / 2, within(1e-12));
    }

    @Test
    void everyIndexEqualsItsDefinition() {
        Map.of(
                        PairedAbundance.ofCounts(FIRST, SECOND), byDefinition(53.0 / 54, 44.0 / 45),
                        PairedIncidence.ofCounts(20, FIRST, 12, SECOND), byDefinition(19.0 / 20, 11.0 / 12))
                .forEach((pair, expected) -> {
                    assertThat(estimators.measureNames(pair.getClass())).hasSameElementsAs(expected.keySet());
                    expected.forEach((name, value) -> {
                        Estimate index = estimators.estimate(name, pair);
                        assertThat(index.value()).as(name).isCloseTo(value, within(1e-12));
                        assertThat(index.notes()).as(name).isEmpty();
                    });
                });
    }

    @Test
    void aSampleAndItsCopyHaveOneAndSayWhatWasCut() {
        PairedAbundance twins = PairedAbundance.ofCounts(FIRST, FIRST);
        for (String name : estimators.measureNames(PairedAbundance.class)) {
            Estimate index = estimators.estimate(name, twins);
            assertThat(index.value()).as(name).isCloseTo(1, within(1e-12));
            assertThat(index.hasNote("raised-to-shared")).as(name).isEqualTo(name.startsWith("estimated"));
            assertThat(index.hasNote("cut-at-limit")).as(name).isEqualTo(name.matches("chao.*|horn|morisita-horn"));
        }
    }

    @Test
    void disjointSamplesHaveZeroAndAnEmptyOneNothing() {
        for (String name : estimators.measureNames(PairedAbundance.class)) {
            Estimate apart = estimators.estimate(name, PairedAbundance.of(Papers.patterns("1/0=3 0/1=4")));
            assertThat(apart.value()).as(name).isZero();
            assertThat(apart.hasNote("no-shared-species")).as(name).isTrue();
            assertThat(estimators
                            .estimate(name, PairedAbundance.of(Papers.patterns("2/0=3")))
                            .notes()
                            .get(0)
                            .code())
                    .isEqualTo("empty-sample");
        }
    }

    @Test
    void anEffortOfOneHasOnlyTheObservedIndices() {
        PairedIncidence lists = PairedIncidence.of(1, 4, Papers.patterns("1/1=3 1/0=2 0/2=1"));
        assertThat(estimators.measureNames(PairedIncidence.class))
                .filteredOn(name -> estimators.estimate(name, lists).status() == Estimate.Status.OK)
                .containsExactly("bray-curtis", "jaccard", "observed-horn", "observed-morisita-horn", "sorensen");
    }

    @Test
    void singletonsAloneHaveNoMorisitaHornAndUnequalTotalsAreNoted() {
        PairedAbundance pair = PairedAbundance.of(Papers.patterns("1/1=2 1/0=2"));
        assertThat(estimators.estimate("morisita-horn", pair).notes().get(0).code())
                .isEqualTo("too-few-repeats");
        assertThat(estimators.estimate("bray-curtis", pair).hasNote("unequal-totals"))
                .isTrue();
    }
}

package org.unseen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class StatisticTest {
    private static final Quantity ANY = Quantity.of("any", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    private static final Abundance SAMPLE = Abundance.ofFrequencies(43, 16, 8);
    private static final Statistic SINGLETONS = Statistic.frequency(SAMPLE, 1);

    private static double error(Statistic unseen) {
        return Estimate.ofUnseen(SAMPLE, unseen).standardError().orElseThrow();
    }

    /** Each step uses the last one twice, so there are 2^200 paths back to the sample. */
    @Test
    void aValueMayBeReusedAnyNumberOfTimes() {
        Statistic root = SINGLETONS;
        for (int step = 0; step < 200; step++) {
            root = root.plus(SINGLETONS.over(root)).times(0.5);
        }
        assertThat(error(root))
                .isCloseTo(error(SINGLETONS.transform(Math.sqrt(43), 0.5 / Math.sqrt(43))), within(1e-12));
    }

    @Test
    void aSumMayHaveAnyNumberOfTerms() {
        Statistic sum = Statistic.constant(0);
        for (int term = 0; term < 200_000; term++) {
            sum = sum.plus(Statistic.frequency(SAMPLE, 1).times(1 / 200_000.0));
        }
        assertThat(error(sum)).isCloseTo(error(SINGLETONS), within(1e-8));
    }

    @Test
    void aWholeRichnessHasTheVarianceOfItsUnseenPart() {
        Statistic richness = Statistic.sumOverCounts(SAMPLE, count -> 1).plus(SINGLETONS);
        Estimate estimate = Estimate.of(Quantity.RICHNESS, SAMPLE, richness);
        assertThat(estimate.value()).isEqualTo(110);
        assertThat(estimate.standardError().orElseThrow()).isCloseTo(Math.sqrt(86), within(1e-12));
    }

    /** Basharin 1959: (Σ p ln² p − H²)/N. */
    @Test
    void anEntropyHasItsClassicalVariance() {
        long[] counts = {5000, 3000, 1500, 400, 100};
        Abundance sample = Abundance.ofCounts(counts);
        Statistic entropy = Statistic.sumOverCounts(sample, x -> -x / 1e4 * Math.log(x / 1e4));
        double squares = Arrays.stream(counts)
                .mapToDouble(x -> x / 1e4 * Math.pow(Math.log(x / 1e4), 2))
                .sum();
        assertThat(Estimate.of(ANY, sample, entropy).standardError().orElseThrow())
                .isCloseTo(Math.sqrt((squares - entropy.value() * entropy.value()) / 1e4), withinPercentage(0.2));
    }

    @Test
    void theTotalIsFixedForIndividualsAndBinomialForUnits() {
        assertThat(Estimate.of(ANY, SAMPLE, Statistic.sumOverCounts(SAMPLE, x -> x))
                        .standardError()
                        .orElseThrow())
                .isCloseTo(0, within(1e-12));
        Incidence plots = Incidence.ofCounts(10, new long[] {1, 5, 10});
        assertThat(Estimate.of(ANY, plots, Statistic.sumOverCounts(plots, x -> x))
                        .standardError()
                        .orElseThrow())
                .isCloseTo(Math.sqrt(0.9 + 2.5), within(1e-12));
    }

    @Test
    void aFormulaThatCannotBeVariedIsLeftToTheBootstrap() {
        PairedAbundance pair = PairedAbundance.ofCounts(new long[] {1, 2, 0}, new long[] {3, 1, 1});
        Incidence oneUnit = Incidence.ofCounts(1, new long[] {1, 1});
        assertThat(Estimate.of(ANY, pair, Statistic.sumOverCounts(pair, x -> 1)).standardError())
                .isEmpty();
        assertThat(Estimate.of(ANY, oneUnit, Statistic.frequency(oneUnit, 1)).standardError())
                .isEmpty();
        assertThat(Estimate.of(ANY, SAMPLE, Statistic.sumOverPatterns(SAMPLE, pattern -> 1))
                        .standardError())
                .isEmpty();
    }
}

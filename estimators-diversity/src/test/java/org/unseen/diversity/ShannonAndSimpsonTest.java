package org.unseen.diversity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.unseen.Abundance;
import org.unseen.Estimate;
import org.unseen.Estimators;
import org.unseen.Incidence;
import org.unseen.Sample;

class ShannonAndSimpsonTest {
    private static final Estimators ESTIMATORS = Estimators.load();
    private static final long[] COUNTS = {1, 1, 1, 1, 2, 2, 3, 5, 9};
    private static final double TOTAL = 25;

    private static double value(String name, Sample sample) {
        return ESTIMATORS.estimate(name, sample).value();
    }

    /** The entropy of Chao, Wang and Jost 2013, with every sum taken term by term. */
    private static double slowEntropy(int effort) {
        double entropy = 0;
        for (long count : COUNTS) {
            for (long k = count; k < effort; k++) {
                entropy += (double) count / effort / k;
            }
        }
        double decay = (effort - 1) * 4.0 / ((effort - 1) * 4.0 + 2 * 2);
        for (int j = 1; j < 5000; j++) {
            entropy += 4.0 / effort * Math.pow(decay, j) / (effort - 1 + j);
        }
        return effort / TOTAL * entropy + Math.log(TOTAL / effort);
    }

    @Test
    void theObservedFormsArePlainSums() {
        double entropy = Arrays.stream(COUNTS)
                .mapToDouble(x -> -x / TOTAL * Math.log(x / TOTAL))
                .sum();
        for (Sample sample : new Sample[] {Abundance.ofCounts(COUNTS), Incidence.ofCounts(10, COUNTS)}) {
            assertThat(value("observed-shannon", sample)).isCloseTo(entropy, within(1e-14));
            assertThat(value("observed-simpson", sample)).isCloseTo(1 - 127 / 625.0, within(1e-14));
        }
    }

    @Test
    void shannonAddsTheUnseenSpecies() {
        assertThat(value("shannon", Abundance.ofCounts(COUNTS))).isCloseTo(slowEntropy(25), within(1e-10));
        assertThat(value("shannon", Incidence.ofCounts(10, COUNTS))).isCloseTo(slowEntropy(10), within(1e-10));
        assertThat(ESTIMATORS.estimate("shannon", Abundance.ofCounts(COUNTS)).hasNote("no-singletons"))
                .isFalse();
        assertThat(ESTIMATORS.estimate("shannon", Abundance.ofCounts(2, 3)).hasNote("no-singletons"))
                .isTrue();
    }

    @Test
    void simpsonDrawsWithoutReplacement() {
        assertThat(value("simpson", Abundance.ofCounts(COUNTS))).isCloseTo(1 - 102.0 / (25 * 24), within(1e-14));
        assertThat(value("simpson", Incidence.ofCounts(10, COUNTS))).isCloseTo(1 - 102 / (0.9 * 625), within(1e-14));
        assertThat(value("simpson", Abundance.ofCounts(2))).isZero();
    }

    @Test
    void aSingleUnitHasOnlyTheObservedForms() {
        Incidence unit = Incidence.ofCounts(1, new long[] {1, 1});
        assertThat(value("observed-simpson", unit)).isEqualTo(0.5);
        assertThat(ESTIMATORS.estimate("simpson", unit).status()).isEqualTo(Estimate.Status.NOT_ESTIMABLE);
        assertThat(ESTIMATORS.estimate("shannon", unit).status()).isEqualTo(Estimate.Status.NOT_ESTIMABLE);
        assertThat(value("shannon", Abundance.ofCounts(2))).isZero();
    }
}

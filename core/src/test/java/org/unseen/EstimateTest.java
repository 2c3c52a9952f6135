package org.unseen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;

class EstimateTest {
    private static final Abundance SAMPLE = Abundance.ofCounts(1, 1, 1, 1, 2, 3, 7);
    private static final double Z = 1.959963984540054;

    @Test
    void theLogIntervalStretchesTheUnseenPart() {
        Estimate estimate = Estimate.of(SAMPLE, 15).withVariance(36);
        double stretch = Math.exp(Z * Math.sqrt(Math.log(1 + 36.0 / 64)));
        Interval interval = estimate.interval(0.95).orElseThrow();
        assertThat(interval.lower()).isCloseTo(7 + 8 / stretch, within(1e-12));
        assertThat(interval.upper()).isCloseTo(7 + 8 * stretch, within(1e-12));

        Interval oneSided = estimate.oneSidedInterval(0.975).orElseThrow();
        assertThat(oneSided.lower()).isCloseTo(interval.lower(), within(1e-12));
        assertThat(oneSided.upper()).isInfinite();
    }

    @Test
    void aValueBelowTheObservedIsRaisedAndGetsTheIntervalForNothingUnseen() {
        Estimate estimate = Estimate.of(Abundance.ofCounts(2, 2, 3), 1).withVariance(1e6);
        double missed = 2 * Math.exp(-2) + Math.exp(-3);
        double variance =
                missed - 2 * Math.exp(-4) - Math.exp(-6) - Math.pow(4 * Math.exp(-2) + 3 * Math.exp(-3), 2) / 7;
        assertThat(estimate.value()).isEqualTo(3);
        assertThat(estimate.hasNote("raised-to-observed")).isTrue();
        assertThat(estimate.interval(0.95).orElseThrow().lower()).isEqualTo(3);
        assertThat(estimate.interval(0.95).orElseThrow().upper())
                .isCloseTo((3 + Z * Math.sqrt(variance)) / (1 - missed / 3), within(1e-12));
    }

    @Test
    void anIntervalHoldsItsOwnLimits() {
        Interval interval =
                Estimate.of(SAMPLE, 15).withVariance(36).interval(0.95).orElseThrow();
        assertThat(interval.contains(interval.lower()) && interval.contains(interval.upper()))
                .isTrue();
        assertThat(interval.contains(Math.nextDown(interval.lower()))
                        || interval.contains(Math.nextUp(interval.upper())))
                .isFalse();
    }

    @Test
    void nanIsAReasonAndNeverAValue() {
        Estimate estimate = Estimate.of(SAMPLE, Double.NaN).withVariance(4);
        assertThat(estimate.status()).isEqualTo(Estimate.Status.NOT_ESTIMABLE);
        assertThat(estimate.interval(0.95)).isEmpty();
        assertThatThrownBy(estimate::value)
                .isInstanceOf(NoSuchElementException.class)
                .hasMessageContaining("no value");
        assertThat(Estimate.of(SAMPLE, 9).withVariance(Double.NaN).standardError())
                .isEmpty();
    }

    @Test
    void anInfiniteErrorExcludesNothing() {
        for (IntervalRule rule : List.of(IntervalRule.LOG, IntervalRule.NORMAL, IntervalRule.LOG_TOTAL)) {
            Interval interval = Estimate.of(SAMPLE, Double.POSITIVE_INFINITY)
                    .withUncertainty(Double.POSITIVE_INFINITY, rule)
                    .interval(0.9)
                    .orElseThrow();
            assertThat(List.of(interval.lower(), interval.upper())).containsExactly(7.0, Double.POSITIVE_INFINITY);
        }
    }

    @Test
    void instabilityFollowsTheLatestStandardError() {
        Estimate estimate = Estimate.of(SAMPLE, 9).withVariance(9);
        assertThat(estimate.hasNote("unstable")).isTrue();
        assertThat(estimate.withUncertainty(1, IntervalRule.LOG).hasNote("unstable"))
                .isFalse();
    }

    @Test
    void theDeltaMethodGivesChaosPublishedVariance() {
        Abundance sample = Abundance.ofFrequencies(43, 16, 8);
        Statistic unseen = Statistic.frequency(sample, 1)
                .squared()
                .over(Statistic.frequency(sample, 2).times(2));
        double r = 43.0 / 16;
        assertThat(Estimate.ofUnseen(sample, unseen).standardError().orElseThrow())
                .isCloseTo(Math.sqrt(16 * (r * r / 2 + r * r * r + r * r * r * r / 4)), within(1e-10));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Estimate.ofUnseen(SAMPLE, unseen))
                .withMessageContaining("another sample");
    }

    @Test
    void theDeltaMethodKeepsItsPrecisionBesideHugeCounts() {
        Abundance sample = Abundance.ofFrequencies(3, 0, 1L << 50);
        // The variance of D + f1 is 2 f1.
        assertThat(Estimate.ofUnseen(sample, Statistic.frequency(sample, 1))
                        .standardError()
                        .orElseThrow())
                .isCloseTo(Math.sqrt(6), within(1e-12));
    }
}

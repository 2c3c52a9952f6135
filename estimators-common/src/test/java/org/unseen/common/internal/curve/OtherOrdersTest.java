package org.unseen.common.internal.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.math.BigIntegerMath;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.Abundance;
import org.unseen.Incidence;
import org.unseen.SingleSample;
import org.unseen.internal.Coverage;

/** Hill numbers of orders other than 0, 1 and 2. */
class OtherOrdersTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final long[] COUNTS = {1, 1, 1, 1, 1, 2, 2, 3, 5, 9, 12};
    private static final List<SingleSample> SAMPLES =
            List.of(Abundance.ofCounts(COUNTS), Incidence.ofCounts(14, COUNTS));

    private static double hill(SingleSample sample, double q, double effort) {
        return new HillCurve(sample).hillNumber(q, effort).value();
    }

    private static double choose(long n, long k) {
        return k < 0 || k > n ? 0 : BigIntegerMath.binomial((int) n, (int) k).doubleValue();
    }

    /** C(a, b) for a whole b, as a product. */
    private static double chooseReal(double a, long b) {
        return LongStream.rangeClosed(1, b).mapToDouble(i -> (a - b + i) / i).reduce(1, (x, y) -> x * y);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.5, 1.5, 3, 7.25, 100})
    void rarefactionEqualsTheDefinition(double q) {
        for (SingleSample sample : SAMPLES) {
            long n = sample.effort();
            for (long m = 1; m <= n; m++) {
                double sum = 0;
                for (long x : COUNTS) {
                    for (long j = 1; j <= m; j++) {
                        double share = (double) j * n / (m * sample.total());
                        sum += choose(x, j) * choose(n - x, m - j) / choose(n, m) * Math.pow(share, q);
                    }
                }
                assertThat(hill(sample, q, m)).isCloseTo(Math.pow(sum, 1 / (1 - q)), withinPercentage(1e-9));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.5, 1.5, 2.5, 3, 7.25})
    void theAsymptoteEqualsItsSeriesAndIsApproachedAtTheLastRate(double q) {
        for (SingleSample sample : SAMPLES) {
            long n = sample.effort();
            double sum = LongStream.of(COUNTS)
                    .mapToDouble(x -> chooseReal(n - q, n - x) / choose(n, x))
                    .sum();
            double decay = Math.exp(Coverage.logDecay(sample));
            for (long j = 1; j < 2000; j++) {
                sum += sample.singletons() * chooseReal(n - 1 + j - q, n - 1 + j) * Math.pow(decay, j) / n;
            }
            double asymptote = Math.pow(Math.pow((double) n / sample.total(), q) * sum, 1 / (1 - q));
            assertThat(hill(sample, q, INFINITY)).isCloseTo(asymptote, withinPercentage(1e-8));

            double observed = hill(sample, q, n);
            double before = hill(sample, q, n - 1);
            double rate = (observed - before) / (asymptote - before);
            assertThat(hill(sample, q, 2.0 * n))
                    .isCloseTo(observed + (asymptote - observed) * (1 - Math.pow(1 - rate, n)), withinPercentage(1e-8));
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 1e-9", "1, 2e-6", "1, -2e-6", "2, 1e-9"})
    void theCurveIsContinuousWhereAnOrderHasItsOwnFormula(double q, double nudge) {
        for (SingleSample sample : SAMPLES) {
            for (double effort : new double[] {6.5, sample.effort(), INFINITY}) {
                assertThat(hill(sample, q + nudge, effort)).isCloseTo(hill(sample, q, effort), withinPercentage(1e-3));
            }
        }
    }

    @Test
    void manyDoubletonsDoNotCancelTheUnseenPart() {
        Abundance sample = Abundance.ofFrequencies(2, 60, 20, 0, 0, 0, 0, 0, 5);
        assertThat(hill(sample, 0.5, INFINITY)).isCloseTo(91.074531, within(1e-6));
    }

    @Test
    void largeCountsAgreeWithTheClosedFormOfOrderTwo() {
        Abundance sample = Abundance.ofCounts(4_000_000_000_000L, 900_000_000_000L, 3_000_000_000L, 1, 1, 2);
        for (double effort : new double[] {10, 1200, 1300, 7000, 1e9, INFINITY}) {
            assertThat(hill(sample, 2 + 1e-11, effort)).isCloseTo(hill(sample, 2, effort), withinPercentage(1e-8));
        }
        assertThat(hill(sample, 100, INFINITY)).isCloseTo(Math.pow(4.903 / 4, 100.0 / 99), within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 4.5})
    void thereIsNoStepWhereMomentsTakeOverFromTheExactSum(double q) {
        Abundance sample = Abundance.ofCounts(500_000, 500_000);
        double last = Math.ceil(2000 * Math.max(1, q * q / 4)) - 1;
        double step = hill(sample, q, last) - hill(sample, q, last - 1);
        assertThat(hill(sample, q, last + 1) - hill(sample, q, last)).isCloseTo(step, within(2e-9));
    }

    @Test
    void anOrderThatTheCountsCannotSupportHasAReason() {
        HillCurve curve = new HillCurve(Abundance.ofCounts(1, 1, 2, 2));
        assertThat(curve.hillNumber(3, 6).value()).isCloseTo(Math.sqrt(12), within(1e-12));
        assertThat(curve.hillNumber(3, 7).hasNote("too-few-repeats")).isTrue();
        assertThat(curve.hillNumber(6.5, INFINITY).hasNote("too-few-repeats")).isTrue();
        assertThat(curve.hillNumber(101, 3).hasNote("order-too-high")).isTrue();
    }
}

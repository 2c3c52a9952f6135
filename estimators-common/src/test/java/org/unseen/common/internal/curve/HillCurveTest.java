package org.unseen.common.internal.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.math.BigIntegerMath;
import com.google.common.primitives.Longs;
import java.util.Random;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.Abundance;
import org.unseen.Incidence;
import org.unseen.SingleSample;
import org.unseen.Statistic;

class HillCurveTest {
    private final RarefiedEntropy remembered = new RarefiedEntropy();

    @Provide
    Arbitrary<SingleSample> samples() {
        Arbitrary<long[]> counts = Arbitraries.of(1L, 1L, 1L, 2L, 2L, 3L, 4L, 7L, 12L)
                .list()
                .ofMinSize(1)
                .ofMaxSize(20)
                .map(Longs::toArray);
        return Arbitraries.oneOf(counts.map(Abundance::ofCounts), counts.map(each -> Incidence.ofCounts(12, each)));
    }

    private static double choose(long n, long k) {
        return k < 0 || k > n ? 0 : BigIntegerMath.binomial((int) n, (int) k).doubleValue();
    }

    private static double sum(SingleSample sample, LongToDoubleFunction term) {
        return Statistic.sumOverCounts(sample, term).value();
    }

    private double hill(SingleSample sample, double q, double effort) {
        return new HillCurve(sample, remembered)
                .diversity(q, effort)
                .orElseThrow()
                .value();
    }

    @Property(seed = "2014", tries = 100)
    void rarefactionEqualsTheDefinition(@ForAll("samples") SingleSample sample, @ForAll Random random) {
        long n = sample.effort();
        long m = 1 + random.nextLong(n);
        double richness = 0;
        double entropy = 0;
        double concentration = 0;
        for (int count = 1; count <= m; count++) {
            long j = count;
            double species = sum(sample, x -> choose(x, j) * choose(n - x, m - j) / choose(n, m));
            double share = (double) j * n / (m * sample.total());
            richness += species;
            entropy -= species * share * Math.log(share);
            concentration += species * share * share;
        }
        assertThat(hill(sample, 0, m)).isCloseTo(richness, withinPercentage(1e-9));
        assertThat(hill(sample, 1, m)).isCloseTo(Math.exp(entropy), withinPercentage(1e-9));
        assertThat(hill(sample, 2, m)).isCloseTo(1 / concentration, withinPercentage(1e-9));
        if (m < n) {
            double missed = sum(sample, x -> (double) x / sample.total() * choose(n - x, m) / choose(n - 1, m));
            assertThat(sample.coverageAt(m)).isCloseTo(1 - missed, within(1e-12));
        }
    }

    @Property(seed = "2014", tries = 100)
    void richnessNeverFallsAndPassesThroughTheSample(@ForAll("samples") SingleSample sample) {
        double[] curve = IntStream.rangeClosed(2, 6 * (int) sample.effort())
                .mapToDouble(halves -> hill(sample, 0, halves / 2.0))
                .toArray();
        for (int i = 1; i < curve.length; i++) {
            assertThat(curve[i]).isBetween(curve[i - 1] - 1e-12, hill(sample, 0, Double.POSITIVE_INFINITY) + 1e-12);
        }
        assertThat(hill(sample, 0, sample.effort())).isEqualTo(sample.observed());
    }

    @Property(seed = "2014", tries = 100)
    void theLastGainIsTheDifferenceOfTwoEntropies(@ForAll("samples") SingleSample sample) {
        Assume.that(sample.effort() > 1);
        double difference = remembered.of(sample, sample.effort()) - remembered.of(sample, sample.effort() - 1);
        assertThat(RarefiedEntropy.lastGain(sample)).isCloseTo(difference, within(1e-12));
    }

    @Property(seed = "2014", tries = 200)
    void effortForInvertsCoverageAt(
            @ForAll("samples") SingleSample sample, @ForAll @DoubleRange(min = 0.01, max = 0.99) double coverage) {
        double effort = sample.effortFor(coverage);
        if (effort == 1) {
            assertThat(sample.coverageAt(1)).isGreaterThanOrEqualTo(coverage - 1e-12);
        } else {
            assertThat(sample.coverageAt(effort)).isCloseTo(coverage, within(1e-12));
        }
    }

    @Property(seed = "2014", tries = 1000)
    void theSeriesForLargeCountsEqualsTheExactSum(
            @ForAll @LongRange(min = 100, max = 50_000_000) long count,
            @ForAll @DoubleRange(min = 1, max = 500) double multiple,
            @ForAll @LongRange(min = 100, max = 999) long mean) {
        long size = (long) (count * multiple);
        long drawn = Math.min(size, mean * size / count);
        assertThat(RarefiedEntropy.byMoments(size, count, drawn))
                .isCloseTo(RarefiedEntropy.exact(size, count, drawn), withinPercentage(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"2, 0.3", "18, 0.958", "5000, 0.5", "1000, 0.9999", "3, 0.99999"})
    void theIntegralEqualsItsSeries(int effort, double decay) {
        double series = IntStream.rangeClosed(1, (int) (40 / (1 - decay)))
                .mapToDouble(j -> Math.pow(decay, j) / (effort - 1 + j))
                .sum();
        assertThat(UnseenSeries.integral(effort, Math.log(decay), 1, 0)).isCloseTo(series, withinPercentage(1e-9));
    }

    @Test
    void billionsOfIndividualsCostNoMoreThanTheirDistinctCounts() {
        Abundance sample = Abundance.ofCounts(4_000_000_000_000L, 4_000_000_000_000L, 1, 1, 2);
        for (int q = 1; q <= 2; q++) {
            for (double effort : new double[] {1e9, 7e12, 2e13, Double.POSITIVE_INFINITY}) {
                assertThat(hill(sample, q, effort)).isCloseTo(2, within(1e-8));
            }
        }
        // Half the sample keeps each singleton with chance 1/2, and the doubleton with 3/4.
        assertThat(hill(sample, 0, sample.effort() / 2.0)).isCloseTo(3.75, within(1e-9));
    }
}

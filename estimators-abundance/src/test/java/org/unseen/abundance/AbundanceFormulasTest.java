package org.unseen.abundance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.unseen.Abundance;
import org.unseen.Estimate;
import org.unseen.Estimators;

/** The estimators against their definitions, written as plainly as possible. */
class AbundanceFormulasTest {
    private final Estimators estimators = Estimators.load();

    /** f[i] species were seen i times, for i from 1 to 12. */
    private static double plain(String spec, double[] f, double n) {
        double d = sum(f, 12, i -> 1);
        double rare = sum(f, 10, i -> 1);
        double total = sum(f, 10, i -> i);
        double coverage = 1 - f[1] / total;
        double w = sum(f, 10, i -> i * (i - 1.0)) / (coverage * total * (total - 1));
        double cv2 = Math.max(rare * w - 1, 0);
        double chao1 = d + f[1] * f[1] / (2 * f[2]);
        return switch (spec) {
            case "chao1" -> chao1;
            case "chao1:small-sample=true" -> d + (n - 1) / n * (chao1 - d);
            case "ichao1" -> chao1 + f[3] / (4 * f[4]) * Math.max(f[1] - f[2] * f[3] / (2 * f[4]), 0);
            case "homogeneous" -> d - rare + rare / coverage;
            case "ace" -> d - rare + (rare + f[1] * cv2) / coverage;
            case "ace1" -> d - rare + (rare + f[1] * cv2 * (1 + f[1] * w)) / coverage;
            case "chao-bunge" -> d - rare + (rare - f[1]) / (1 - f[1] * sum(f, 10, i -> i * i) / (total * total));
            case "jackknife2" -> d + f[1] * (2 * n - 3) / n - f[2] * (n - 2) * (n - 2) / (n * (n - 1));
            default -> throw new IllegalArgumentException(spec);
        };
    }

    private static double sum(double[] f, int last, IntToDoubleFunction term) {
        return IntStream.rangeClosed(1, last)
                .mapToDouble(i -> f[i] * term.applyAsDouble(i))
                .sum();
    }

    @Property(seed = "1984", tries = 60)
    void valuesAndDeltaVariancesMatch(@ForAll Random random) {
        long[] frequencies = IntStream.rangeClosed(1, 12)
                .mapToLong(i -> 1 + 150 / (i * i) + random.nextInt(25))
                .toArray();
        Abundance sample = Abundance.ofFrequencies(frequencies);
        double[] f = LongStream.concat(LongStream.of(0), LongStream.of(frequencies))
                .asDoubleStream()
                .toArray();
        for (String spec : List.of(
                "chao1",
                "chao1:small-sample=true",
                "ichao1",
                "homogeneous",
                "ace",
                "ace1",
                "chao-bunge",
                "jackknife2")) {
            IntToDoubleFunction slope = i -> {
                double[] more = f.clone();
                double[] fewer = f.clone();
                more[i] += 1e-4;
                fewer[i] -= 1e-4;
                return (plain(spec, more, sample.effort()) - plain(spec, fewer, sample.effort())) / 2e-4;
            };
            double value = plain(spec, f, sample.effort());
            double variance =
                    sum(f, 12, i -> Math.pow(slope.applyAsDouble(i), 2)) - Math.pow(sum(f, 12, slope), 2) / value;
            Estimate estimate = estimators.estimate(spec, sample);
            assertThat(estimate.value()).as(spec).isCloseTo(value, withinPercentage(1e-10));
            assertThat(estimate.standardError().orElseThrow())
                    .as(spec)
                    .isCloseTo(Math.sqrt(variance), withinPercentage(1e-4));
        }
    }

    /** Burnham and Overton's alternating sum, in exact arithmetic. */
    @Property(seed = "1979", tries = 100)
    void jackknifeWeightsDoNotCancelForAnyEffort(
            @ForAll @IntRange(min = 1, max = 5) int order, @ForAll @IntRange(min = 3, max = 45) int bits) {
        Abundance sample = Abundance.ofCounts(
                LongStream.concat(LongStream.generate(() -> 1).limit(30), LongStream.of(2, 2, 3, 3, 4, 5, 1L << bits))
                        .toArray());
        BigInteger n = BigInteger.valueOf(sample.effort());
        double exact = sample.observed();
        for (int j = 1; j <= order; j++) {
            BigInteger numerator = BigInteger.ZERO;
            for (int i = j; i <= order; i++) {
                BigInteger term = BigIntegerMath.binomial(order, i)
                        .multiply(BigIntegerMath.binomial(i, j))
                        .multiply(n.subtract(BigInteger.valueOf(i)).pow(order));
                numerator = i % 2 == 0 ? numerator.subtract(term) : numerator.add(term);
            }
            BigInteger falling = LongStream.range(0, j)
                    .mapToObj(i -> n.subtract(BigInteger.valueOf(i)))
                    .reduce(BigInteger.ONE, BigInteger::multiply);
            exact += sample.frequency(j)
                    * numerator.multiply(BigIntegerMath.factorial(j)).doubleValue()
                    / falling.multiply(BigIntegerMath.factorial(order)).doubleValue();
        }
        assertThat(estimators.estimate("jackknife:order=" + order, sample).value())
                .isCloseTo(exact, withinPercentage(1e-10));
    }

    @Test
    void biasCorrectedChao1HasItsPublishedVariance() {
        Estimate estimate = estimators.estimate("chao1-bc", Abundance.ofFrequencies(4, 2, 1));
        assertThat(estimate.value()).isEqualTo(9);
        assertThat(estimate.standardError().orElseThrow())
                .isCloseTo(Math.sqrt(2 + (4 * 49 / 9.0 + 16 * 2 * 9 / 81.0) / 4), within(1e-12));
    }

    @Test
    void withoutDoubletonsChao1HasTheVarianceThatIsPublishedForThat() {
        Abundance sample = Abundance.ofFrequencies(6, 0, 2, 1);
        for (double k : new double[] {1, 15 / 16.0}) {
            Estimate estimate = estimators.estimate("chao1:small-sample=" + (k < 1), sample);
            double unseen = k * 6 * 5 / 2;
            assertThat(estimate.value()).isCloseTo(9 + unseen, within(1e-12));
            assertThat(estimate.standardError().orElseThrow())
                    .isCloseTo(Math.sqrt(unseen + k * k / 4 * (6 * 11 * 11 - 1296 / (9 + unseen))), within(1e-12));
        }
    }

    @Test
    void theHomogeneousMleSolvesItsEquation() {
        Estimate estimate = estimators.estimate("homogeneous-mle", Abundance.ofFrequencies(43, 16, 8));
        double s = estimate.value();
        assertThat(s * (1 - Math.exp(-99 / s))).isCloseTo(67, within(1e-10));
        assertThat(estimate.standardError().orElseThrow())
                .isCloseTo(Math.sqrt(s / (Math.exp(99 / s) - 99 / s - 1)), within(1e-10));
        assertThat(estimators
                        .estimate("homogeneous-mle", Abundance.ofFrequencies(9))
                        .status())
                .isEqualTo(Estimate.Status.UNBOUNDED);
        // With one repeat among n draws, it is the birthday problem's n²/2.
        assertThat(estimators
                        .estimate("homogeneous-mle", Abundance.ofFrequencies(1_000_000_000_000L, 1))
                        .value())
                .isCloseTo(5e23, withinPercentage(1e-8));
    }

    @Test
    void mixturesRecoverAnExactTwoPointCommunity() {
        long[] frequencies = IntStream.rangeClosed(1, 40)
                .mapToLong(
                        x -> Math.round((7e8 * Math.exp(-0.5) * Math.pow(0.5, x) + 3e8 * Math.exp(-8) * Math.pow(8, x))
                                / BigIntegerMath.factorial(x).doubleValue()))
                .toArray();
        Estimate estimate = estimators.estimate("mixture", Abundance.ofFrequencies(frequencies));
        assertThat(estimate.value()).isCloseTo(1e9, withinPercentage(1e-4));
        assertThat(estimate.details()).containsEntry("support-points", 2.0);
    }

    @Test
    void zeroCoverageIsAReason() {
        assertThat(estimators
                        .estimate("ace", Abundance.ofCounts(1, 1, 1, 40))
                        .notes()
                        .get(0)
                        .code())
                .isEqualTo("zero-coverage");
    }
}

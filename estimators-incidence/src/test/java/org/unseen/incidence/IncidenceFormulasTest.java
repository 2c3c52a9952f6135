package org.unseen.incidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.collect.Sets;
import com.google.common.math.LongMath;
import com.google.common.primitives.Longs;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.gamma.LogBeta;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.Curve;
import org.unseen.Estimate;
import org.unseen.Estimators;
import org.unseen.Incidence;
import org.unseen.Statistic;
import org.unseen.Subsamples;
import org.unseen.Tally;
import org.unseen.testkit.internal.Papers;

class IncidenceFormulasTest {
    private final Estimators estimators = Estimators.load();

    @Provide
    Arbitrary<Incidence> samples() {
        return Arbitraries.of(1L, 1L, 1L, 1L, 2L, 2L, 3L, 3L, 4L, 5L, 6L, 8L, 12L)
                .list()
                .ofMinSize(1)
                .ofMaxSize(60)
                .map(counts -> Incidence.ofCounts(12, Longs.toArray(counts)));
    }

    @Property(seed = "2007", tries = 200)
    void oneSubsampleGivesMaoLindsay(
            @ForAll("samples") Incidence sample, @ForAll @IntRange(min = 1, max = 6) int order) {
        Subsamples alone = Subsamples.of(new long[] {sample.effort()}, sample.tally());
        assertThat(estimators.estimate("mao-subsamples:order=" + order, alone).value())
                .isCloseTo(
                        estimators
                                .estimate("mao-lindsay:order=" + order, sample)
                                .value(),
                        withinPercentage(1e-10));
    }

    /** Mao 2007, (19) and (20), with twenty subsamples of different sizes. */
    @Test
    void manySubsamplesFollowTheFirstOrderFormula() {
        long[] units = LongStream.range(5, 25).toArray();
        Random random = new Random(2007);
        Tally.Builder tally = Tally.builder(units.length);
        double[][] alpha = new double[3][3];
        for (int species = 0; species < 500; species++) {
            int b = random.nextInt(units.length);
            int l = random.nextInt(units.length);
            int detections = 1 + random.nextInt(2);
            long[] pattern = new long[units.length];
            pattern[b]++;
            pattern[l] += detections - 1;
            tally.add(pattern, 1);
            double weight = detections == 1 ? 1.0 / units[b] : 2.0 / (units[b] * (units[l] - (b == l ? 1 : 0)));
            alpha[detections][1] += weight;
            alpha[detections][2] += weight * weight;
        }
        double ratio = alpha[1][1] / alpha[2][1];
        Estimate estimate = estimators.estimate("mao-subsamples", Subsamples.of(units, tally.build()));
        assertThat(estimate.value()).isCloseTo(500 + alpha[1][1] * ratio, within(1e-9));
        assertThat(estimate.standardError().orElseThrow())
                .isCloseTo(
                        Math.sqrt(alpha[1][1] * ratio
                                + 4 * alpha[1][2] * ratio * ratio
                                + alpha[2][2] * Math.pow(ratio, 4)),
                        within(1e-9));
    }

    @Test
    void anOrderNeedsTwiceAsManyUnitsInEverySubsample() {
        assertThat(estimators
                        .estimate("mao-subsamples:order=20", Papers.ANTS_BY_TWO_METHODS)
                        .status())
                .isEqualTo(Estimate.Status.OK);
        assertThat(estimators
                        .estimate("mao-subsamples:order=21", Papers.ANTS_BY_TWO_METHODS)
                        .notes()
                        .get(0)
                        .code())
                .isEqualTo("too-little-effort");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void subsamplesWithNoDoubletonsHaveNoAnswer(int order) {
        Subsamples sample = Subsamples.of(new long[] {8, 8}, Papers.patterns("1/0=30 0/1=20 2/1=1 2/2=1"));
        assertThat(estimators.estimate("mao-subsamples:order=" + order, sample).status())
                .isEqualTo(Estimate.Status.NOT_ESTIMABLE);
    }

    @Test
    void closedFormsOnTheRabbits() {
        double decay = 17.0 * 43 / (17 * 43 + 32);
        double coverage = 1 - 43 / 142.0 * decay;
        double w = (32 + 48 + 72 + 60 + 42) / (coverage * 142 * 141) * 18 / 17;
        Map<String, Double> expected = Map.of(
                "chao2-bc",
                76 + 17 / 18.0 * 43 * 42 / 34,
                "ichao2",
                76 + 17 / 18.0 * 43 * 43 / 32 + 15 / 18.0 * 8 / 24 * (43 - 15 / 17.0 * 16 * 8 / 12),
                "homogeneous",
                76 / coverage,
                "ice",
                (76 + 43 * (76 * w - 1)) / coverage,
                "ice1",
                (76 + 43 * (76 * w - 1) * (1 + 43 * w)) / coverage,
                "smith-van-belle",
                76
                        + IntStream.rangeClosed(1, 7)
                                .mapToDouble(i -> Papers.RABBITS.frequency(i) * Math.pow(1 - i / 18.0, 18))
                                .sum());
        expected.forEach((spec, value) -> assertThat(
                        estimators.estimate(spec, Papers.RABBITS).value())
                .as(spec)
                .isCloseTo(value, within(1e-9)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"homogeneous-mle", "ice1", "ichao2", "smith-van-belle"})
    void standardErrorsFollowFromFiniteDifferences(String spec) {
        long[] frequencies = LongStream.of(43, 16, 8, 6, 3, 2, 1)
                .map(count -> count * 100_000)
                .toArray();
        double sum = 0;
        double sumOfSquares = 0;
        for (int i = 0; i < frequencies.length; i++) {
            long[] more = frequencies.clone();
            long[] fewer = frequencies.clone();
            more[i]++;
            fewer[i]--;
            double slope = (estimators
                                    .estimate(spec, Incidence.ofFrequencies(18, more))
                                    .value()
                            - estimators
                                    .estimate(spec, Incidence.ofFrequencies(18, fewer))
                                    .value())
                    / 2;
            sum += slope * frequencies[i];
            sumOfSquares += slope * slope * frequencies[i];
        }
        Estimate estimate = estimators.estimate(spec, Incidence.ofFrequencies(18, frequencies));
        assertThat(estimate.standardError().orElseThrow())
                .isCloseTo(Math.sqrt(sumOfSquares - sum * sum / estimate.value()), withinPercentage(1e-4));
    }

    private static double betaBinomial(int x, double alpha, double beta) {
        return LongMath.binomial(12, x)
                * Math.exp(LogBeta.value(x + alpha, 12 - x + beta) - LogBeta.value(alpha, beta));
    }

    @Property(seed = "2006", tries = 40)
    void noBetaBinomialOnAGridIsLikelierThanTheFit(@ForAll("samples") Incidence sample) {
        double fitted = estimators.estimate("beta-binomial", sample).details().getOrDefault("log-likelihood", 0.0);
        for (double alpha = 1e-3; alpha < 1e3; alpha *= 1.5) {
            for (double beta = 1e-3; beta < 1e3; beta *= 1.5) {
                double a = alpha;
                double b = beta;
                assertThat(Statistic.sumOverCounts(
                                        sample,
                                        x -> Math.log(betaBinomial((int) x, a, b) / (1 - betaBinomial(0, a, b))))
                                .value())
                        .isLessThan(fitted + 1e-6);
            }
        }
    }

    @Test
    void theBetaBinomialRecoversItsOwnCommunityAndItsLimits() {
        Estimate exact = estimators.estimate(
                "beta-binomial",
                Incidence.ofFrequencies(
                        12,
                        IntStream.rangeClosed(1, 12)
                                .mapToLong(x -> Math.round(1e10 * betaBinomial(x, 0.7, 4)))
                                .toArray()));
        assertThat(exact.value()).isCloseTo(1e10, withinPercentage(1e-5));
        assertThat(exact.details().get("alpha")).isCloseTo(0.7, within(1e-6));

        Incidence even = Incidence.ofFrequencies(12, new long[] {2, 9, 9, 2});
        assertThat(estimators.estimate("beta-binomial", even).value())
                .isCloseTo(estimators.estimate("homogeneous-mle", even).value(), within(1e-9));
        assertThat(estimators
                        .estimate("beta-binomial", Incidence.ofFrequencies(12, new long[] {90, 3, 1, 1, 1, 1, 1, 1}))
                        .status())
                .isEqualTo(Estimate.Status.UNBOUNDED);
    }

    @Property(seed = "2005", tries = 60)
    void fittedCurvesNeverFallAndMixturesPassThroughTheSample(@ForAll("samples") Incidence sample) {
        // The profile is no one fitted curve: each effort has its own best mixture.
        for (String name : Sets.difference(Set.copyOf(estimators.curveNames(Incidence.class)), Set.of("profile"))) {
            Curve curve = estimators.getCurve(name, Incidence.class).fit(sample);
            double[] values = IntStream.rangeClosed(1, 40)
                    .mapToObj(curve::richness)
                    .filter(point -> point.status() == Estimate.Status.OK)
                    .mapToDouble(Estimate::value)
                    .toArray();
            assertThat(IntStream.range(1, values.length))
                    .as(name)
                    .isNotEmpty()
                    .allMatch(i -> values[i] >= values[i - 1] - 1e-10);
            if (Set.of("chao", "mao-tau", "npmle", "mixture", "homogeneous-mle").contains(name)) {
                assertThat(curve.richness(12).value()).as(name).isEqualTo(sample.observed());
            }
        }
    }

    /** Two points fix each model's α and β, and moving either must not lower the sum of squares. */
    @Property(seed = "2005", tries = 60)
    void parametricCurvesAreLeastSquaresFits(@ForAll("samples") Incidence sample) {
        Assume.that(sample.observed() > sample.singletons() && sample.observed() > sample.frequency(12));
        MaoTau tau = MaoTau.of(sample);
        Function<String, DoubleUnaryOperator> fit = name -> {
            Curve curve = estimators.getCurve(name, Incidence.class).fit(sample);
            return h -> curve.richness(h).status() == Estimate.Status.OK
                    ? curve.richness(h).value()
                    : Double.NaN;
        };
        DoubleUnaryOperator exponential = fit.apply("exponential");
        double rate = -Math.log(exponential.applyAsDouble(2) / exponential.applyAsDouble(1) - 1);
        assertLeastSquares(tau, exponential, (h, beta) -> 1 - Math.exp(-beta * h), rate);

        DoubleUnaryOperator hyperbola = fit.apply("michaelis-menten");
        double ratio = hyperbola.applyAsDouble(2) / hyperbola.applyAsDouble(1);
        assertLeastSquares(tau, hyperbola, (h, beta) -> h / (beta + h), 2 * (ratio - 1) / (2 - ratio));

        DoubleUnaryOperator power = fit.apply("log-log");
        assertLeastSquares(
                tau, power, Math::pow, Math.log(power.applyAsDouble(2) / power.applyAsDouble(1)) / Math.log(2));

        DoubleUnaryOperator line = fit.apply("log-linear");
        if (!Double.isNaN(line.applyAsDouble(1))) {
            assertLeastSquares(
                    tau,
                    line,
                    (h, beta) -> 1 + beta * Math.log(h),
                    (line.applyAsDouble(2) / line.applyAsDouble(1) - 1) / Math.log(2));
        }
    }

    private static void assertLeastSquares(
            MaoTau tau, DoubleUnaryOperator fitted, DoubleBinaryOperator shape, double beta) {
        ToDoubleFunction<DoubleUnaryOperator> error = curve -> IntStream.rangeClosed(1, 12)
                .mapToDouble(h -> Math.pow(curve.applyAsDouble(h) - tau.richness(h), 2))
                .sum();
        double alpha = fitted.applyAsDouble(1) / shape.applyAsDouble(1, beta);
        assertThat(fitted.applyAsDouble(9)).isCloseTo(alpha * shape.applyAsDouble(9, beta), withinPercentage(1e-6));
        for (double a : new double[] {0.999, 1, 1.001}) {
            for (double b : new double[] {0.999, 1, 1.001}) {
                assertThat(error.applyAsDouble(h -> a * alpha * shape.applyAsDouble(h, b * beta)))
                        .isGreaterThan(error.applyAsDouble(fitted) - 1e-9);
            }
        }
    }
}

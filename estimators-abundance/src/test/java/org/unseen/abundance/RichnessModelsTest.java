package org.unseen.abundance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.Abundance;
import org.unseen.Estimate;
import org.unseen.Estimators;
import org.unseen.Interval;
import org.unseen.Tally;
import org.unseen.testkit.internal.Papers;

/** The fitted models, against their definitions written out plainly. */
class RichnessModelsTest {
    private static final Abundance UNEVEN =
            Abundance.ofFrequencies(40, 31, 22, 20, 11, 9, 9, 4, 3, 0, 2, 1, 0, 0, 0, 0, 0, 1);

    private final Estimators estimators = Estimators.load();

    private static double poisson(int count, double rate) {
        return Math.exp(count * Math.log(rate) - rate - LogGamma.value(count + 1));
    }

    private static IntToDoubleFunction lognormal(double mu, double sigma) {
        return count -> IntStream.range(-2000, 2000)
                        .mapToDouble(i -> i / 200.0)
                        .map(z -> poisson(count, Math.exp(mu + sigma * z)) * Math.exp(-z * z / 2))
                        .sum()
                / (200 * Math.sqrt(2 * Math.PI));
    }

    private static IntToDoubleFunction gamma(double shape, double scale) {
        return count -> IntStream.range(0, count)
                .mapToDouble(j -> (shape + j) / (j + 1) * scale / (1 + scale))
                .reduce(Math.pow(1 + scale, -shape), (a, b) -> a * b);
    }

    private static double logLikelihood(Abundance sample, IntToDoubleFunction chance) {
        Tally tally = sample.tally();
        double seen = 1 - chance.applyAsDouble(0);
        return IntStream.range(0, tally.size())
                .mapToDouble(i -> tally.species(i) * Math.log(chance.applyAsDouble((int) tally.count(i)) / seen))
                .sum();
    }

    private static void assertIsMaximum(Estimate estimate, double x, double y, DoubleBinaryOperator logLikelihood) {
        double best = logLikelihood.applyAsDouble(x, y);
        assertThat(estimate.details().get("log-likelihood")).isCloseTo(best, within(1e-6));
        for (int direction = 0; direction < 8; direction++) {
            double angle = direction * Math.PI / 4;
            assertThat(logLikelihood.applyAsDouble(x + 1e-3 * Math.cos(angle), y + 1e-3 * Math.sin(angle)))
                    .isLessThan(best);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void poissonLognormalIsTheMaximumOfItsLikelihood(boolean tomato) {
        Abundance sample = tomato ? Papers.TOMATO : UNEVEN;
        Estimate estimate = estimators.estimate("poisson-lognormal", sample);
        double mu = estimate.details().get("mu");
        double sigma = estimate.details().get("sigma");
        assertIsMaximum(estimate, mu, sigma, (x, y) -> logLikelihood(sample, lognormal(x, y)));
        assertThat(estimate.value())
                .isCloseTo(sample.observed() / (1 - lognormal(mu, sigma).applyAsDouble(0)), withinPercentage(1e-6));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void negativeBinomialIsTheMaximumOfItsLikelihoodAtAnyShape(boolean tomato) {
        Abundance sample = tomato ? Papers.TOMATO : UNEVEN;
        Estimate estimate = estimators.estimate("negative-binomial", sample);
        double shape = estimate.details().get("shape");
        double scale = estimate.details().get("scale");
        assertIsMaximum(estimate, shape, scale, (x, y) -> logLikelihood(sample, gamma(x, y)));

        double seen = 1 - Math.pow(1 + scale, -shape);
        assertThat(shape < 0).isEqualTo(tomato);
        assertThat(1 / estimate.value()).isCloseTo(Math.max(0, seen / sample.observed()), within(1e-12));
        assertThat(estimators
                        .getCurve("negative-binomial", Abundance.class)
                        .fit(sample)
                        .richness(10.0 * sample.effort())
                        .value())
                .isCloseTo(sample.observed() * (1 - Math.pow(1 + 10 * scale, -shape)) / seen, withinPercentage(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"negative-binomial, 1", "poisson-lognormal, 1", "negative-binomial, 1e9", "poisson-lognormal, 1e9"})
    void countsThatVaryLittleGiveThePoisson(String name, double times) {
        Abundance even = Abundance.ofFrequencies((long) (10 * times), (long) (20 * times), (long) (10 * times));
        assertThat(estimators.estimate(name, even).value())
                .isCloseTo(estimators.estimate("homogeneous-mle", even).value(), withinPercentage(1e-9));
    }

    @Test
    void negativeBinomialIsTheMaximumWithLargeCountsToo() {
        Abundance sample = Abundance.ofCounts(1, 2, 2, 4, 7, 9, 15, 22, 30, 41, 55, 70, 90, 140);
        Estimate estimate = estimators.estimate("negative-binomial", sample);
        assertIsMaximum(
                estimate,
                estimate.details().get("shape"),
                estimate.details().get("scale"),
                (x, y) -> logLikelihood(sample, gamma(x, y)));
    }

    @Test
    void aPowerLawHasNoLognormalTotal() {
        Abundance sample = Abundance.of(Tally.builder(1)
                .add(1, 1000)
                .add(2, 10)
                .add(1000, 3)
                .add(1_000_000_000, 2)
                .build());
        assertThat(estimators.estimate("poisson-lognormal", sample).status()).isEqualTo(Estimate.Status.UNBOUNDED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"negative-binomial", "poisson-lognormal", "penalised-npmle"})
    void singletonsAloneAllowNoFit(String name) {
        assertThat(estimators.estimate(name, Abundance.ofFrequencies(9)).status())
                .isEqualTo(Estimate.Status.NOT_ESTIMABLE);
    }

    /** The last two are so nearly complete that the penalty rules the fit. */
    @ParameterizedTest
    @CsvSource({"400, 90, 45, 20", "30, 20, 10, 10", "1, 30, 8, 2", "2, 9, 30, 30"})
    void thePenalisedMixtureIsWhatSlowAscentOnAGridFinds(int f1, int f2, int f3, int f4) {
        Abundance sample = Abundance.ofFrequencies(f1, f2, f3, f4, 7);
        double rare = sample.observed() - 7.0;
        double chaoOdds = f1 * f1 / (2.0 * f2 * rare);
        double[] rates =
                IntStream.rangeClosed(1, 200).mapToDouble(i -> i * i / 1e4).toArray();
        double[] odds = Arrays.stream(rates).map(rate -> 1 / Math.expm1(rate)).toArray();
        double[][] chances = new double[5][rates.length];
        for (int count = 1; count <= 4; count++) {
            for (int j = 0; j < rates.length; j++) {
                chances[count][j] = poisson(count, rates[j]) / -Math.expm1(-rates[j]);
            }
        }
        double[] weights = new double[rates.length];
        Arrays.setAll(weights, j -> 1 / (1 + odds[j] * odds[j]));
        for (int step = 0; step < 20_000; step++) {
            double total = Arrays.stream(weights).sum();
            Arrays.setAll(weights, j -> Math.max(1e-100, weights[j] / total));
            double price = Math.max(0, dot(weights, odds) / chaoOdds - 1);
            double[] slopes = Arrays.stream(odds).map(each -> -price * each).toArray();
            for (int count = 1; count <= 4; count++) {
                double[] own = chances[count];
                double pull = sample.frequency(count) / dot(weights, own);
                Arrays.setAll(slopes, j -> slopes[j] + pull * own[j]);
            }
            double mean = dot(weights, slopes);
            Arrays.setAll(weights, j -> weights[j] * Math.exp(Math.min(0.1, 0.3 * (slopes[j] - mean) / rare)));
        }
        double unseen = rare * dot(weights, odds) / Arrays.stream(weights).sum();
        assertThat(estimators.estimate("penalised-npmle:cutoff=4", sample).value() - sample.observed())
                .isCloseTo(unseen, withinPercentage(0.5));
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    @Test
    void theProfileSaysWhenNoMixtureFits() {
        Abundance inPairs = Abundance.ofFrequencies(10, 90, 5, 40, 2, 20);
        assertThat(estimators.estimate("profile", inPairs).hasNote("poor-fit")).isTrue();
        assertThat(estimators.estimate("profile", Papers.TOMATO).hasNote("poor-fit"))
                .isFalse();
    }

    @Test
    void theProfileIsALowerLimitInWholeSpecies() {
        Estimate estimate = estimators.estimate("profile", Papers.TOMATO);
        Interval interval = estimate.interval(0.95).orElseThrow();
        double oneDeviation =
                estimate.oneSidedInterval(1 - 0.1587).orElseThrow().lower();

        assertThat(estimate.value())
                .isEqualTo(estimate.oneSidedInterval(0.5).orElseThrow().lower());
        assertThat(Math.floor(estimate.value() - estimate.standardError().orElseThrow()))
                .isEqualTo(oneDeviation);
        assertThat(interval.lower() % 1).isZero();
        assertThat(interval.upper()).isInfinite();
        assertThat(estimate.oneSidedInterval(0.2).orElseThrow().lower()).isEqualTo(estimate.value());
    }
}

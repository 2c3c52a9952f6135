package org.unseen.bootstrap.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.LongToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.Abundance;
import org.unseen.Incidence;
import org.unseen.Tally;

/** The samplers against the distributions that they claim. Seeds are fixed, so a test cannot fail by chance later. */
class DrawsTest {
    private static final int DRAWS = 100_000;

    private final UniformRandomProvider random = Streams.of(1993, 0);

    /** A chi-squared test over bins about a quarter of a deviation wide. */
    private static void assertFollows(
            LongSupplier draw, double mean, double deviation, LongToDoubleFunction cumulative) {
        long[] edges = IntStream.rangeClosed(-14, 14)
                .mapToLong(i -> (long) Math.floor(mean + i * deviation / 4))
                .distinct()
                .filter(edge -> cumulative.applyAsDouble(edge) > 1e-4 && cumulative.applyAsDouble(edge) < 1 - 1e-4)
                .toArray();
        long[] seen = new long[edges.length + 1];
        for (int i = 0; i < DRAWS; i++) {
            int found = Arrays.binarySearch(edges, draw.getAsLong());
            seen[found < 0 ? -found - 1 : found]++;
        }
        double statistic = 0;
        for (int bin = 0; bin < seen.length; bin++) {
            double expected = DRAWS
                    * ((bin == edges.length ? 1 : cumulative.applyAsDouble(edges[bin]))
                            - (bin == 0 ? 0 : cumulative.applyAsDouble(edges[bin - 1])));
            statistic += Math.pow(seen[bin] - expected, 2) / expected;
        }
        assertThat(ChiSquaredDistribution.of(edges.length).survivalProbability(statistic))
                .isGreaterThan(1e-3);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0.3",
        "19, 0.5",
        "20, 0.5",
        "50, 0.9",
        "1000, 0.0099",
        "1000, 0.0101",
        "400, 0.7",
        "2000000000, 1e-8",
        "2000000000, 0.25"
    })
    void binomial(int trials, double chance) {
        BinomialDistribution exact = BinomialDistribution.of(trials, chance);
        assertFollows(
                () -> Binomial.draw(random, trials, chance),
                exact.getMean(),
                Math.sqrt(exact.getVariance()),
                k -> exact.cumulativeProbability((int) k));
    }

    @ParameterizedTest
    @CsvSource({"20, 0.5", "1000, 0.0101", "400, 0.3", "2000000000, 1e-8", "2000000000, 0.25"})
    void theRatioToTheModeIsRightNearItAndFarFromIt(int trials, double chance) {
        BinomialDistribution exact = BinomialDistribution.of(trials, chance);
        int mode = (int) ((trials + 1.0) * chance);
        for (int k = Math.max(0, mode - 40); k <= Math.min(trials, mode + 40); k++) {
            assertThat(Binomial.ratioToMode(trials, chance, k) * exact.probability(mode) / exact.probability(k))
                    .isCloseTo(1, within(1e-9));
        }
    }

    @Test
    void binomialAtTheLargestTotal() {
        double mean = 0.3 * Tally.MAX_TOTAL;
        NormalDistribution limit = NormalDistribution.of(mean, Math.sqrt(0.7 * mean));
        assertFollows(
                () -> Binomial.draw(random, Tally.MAX_TOTAL, 0.3),
                mean,
                limit.getStandardDeviation(),
                limit::cumulativeProbability);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 9, 76, 1e6})
    void poisson(double mean) {
        assertFollows(
                () -> Binomial.poisson(random, mean),
                mean,
                Math.sqrt(mean),
                k -> PoissonDistribution.of(mean).cumulativeProbability((int) k));
    }

    /** Any run of cells is binomial. Of the totals, 1,910 overshoots half of the time, and 1,500 always. */
    @ParameterizedTest
    @CsvSource({"2000, 0, 1", "2000, 1, 2", "2000, 63, 64", "2000, 0, 40", "1910, 0, 40", "1500, 5, 9", "2300, 30, 64"})
    void tabulatedCellsAreMultinomial(int total, int from, int to) {
        double[] weights = IntStream.range(0, 64)
                .mapToDouble(cell -> cell == 0 ? 1000 : 200.0 / cell)
                .toArray();
        TabulatedMultinomial cells = new TabulatedMultinomial(weights, 2000);
        assertThat(Arrays.stream(cells.draw(random, total)).sum()).isEqualTo(total);
        BinomialDistribution exact = BinomialDistribution.of(
                total,
                Arrays.stream(weights, from, to).sum() / Arrays.stream(weights).sum());
        assertFollows(
                () -> Arrays.stream(cells.draw(random, total), from, to).sum(),
                exact.getMean(),
                Math.sqrt(exact.getVariance()),
                k -> exact.cumulativeProbability((int) k));
    }

    /** The singletons of the occupancy problem have a known mean and variance; Poisson counts would vary more. */
    @ParameterizedTest
    @CsvSource({"5, 12", "150, 300", "1000, 17", "1000, 800", "5000, 15000", "3000000000, 1000000000"})
    void scatterIsMultinomial(long species, long individuals) {
        int runs = 3000;
        double[] singletons = new double[runs];
        for (int run = 0; run < runs; run++) {
            Tally.Builder builder = Tally.builder(1);
            long[] placed = new long[1];
            EqualSpecies.scatter(random, species, individuals, (count, howMany) -> {
                builder.add(count, howMany);
                placed[0] += howMany;
            });
            Abundance sample = Abundance.of(builder.build());
            assertThat(List.of(placed[0], sample.effort())).containsExactly(species, individuals);
            singletons[run] = sample.singletons();
        }
        double mean = individuals * Math.exp((individuals - 1) * Math.log1p(-1.0 / species));
        double logPairsOverSquare = Math.log1p(-1.0 / individuals)
                + Math.log1p(-1.0 / species)
                + (individuals - 2) * Math.log1p(-2.0 / species)
                - 2 * (individuals - 1) * Math.log1p(-1.0 / species);
        double deviation = Math.sqrt(mean + mean * mean * Math.expm1(logPairsOverSquare));
        assertThat(new Values(singletons).mean()).isCloseTo(mean, within(4 * deviation / Math.sqrt(runs)));
        assertThat(new Values(singletons).standardDeviation()).isCloseTo(deviation, withinPercentage(6));
    }

    @ParameterizedTest
    @CsvSource({"100, 10, 0.2", "100000, 10, 0.2", "100000, 10, 0.97", "4000000000000000000, 50, 1e-19"})
    void detectionsAreBinomial(long species, int units, double chance) {
        Tally.Builder builder = Tally.builder(1);
        int runs = 200;
        for (int run = 0; run < runs; run++) {
            EqualSpecies.detect(random, species, units, chance, builder::add);
        }
        Incidence pooled = Incidence.of(units, builder.build());
        for (int count = 1; count <= units; count++) {
            double expected = (double) runs
                    * species
                    * BinomialDistribution.of(units, chance).probability(count);
            assertThat((double) pooled.frequency(count)).isCloseTo(expected, within(1 + 4 * Math.sqrt(expected)));
        }
    }

    @Test
    void quantilesAreThoseOfMaoAndLindsay() {
        Values values = new Values(
                DoubleStream.concat(IntStream.rangeClosed(1, 1000).asDoubleStream(), DoubleStream.of(Double.NaN))
                        .toArray());
        assertThat(List.of(values.quantile((1 - 0.95) / 2), values.quantile((1 + 0.95) / 2), values.quantile(0.0251)))
                .containsExactly(25.0, 975.0, 26.0);
    }
}

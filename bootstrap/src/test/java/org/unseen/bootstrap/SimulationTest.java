package org.unseen.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.math.Stats;
import com.google.common.primitives.Doubles;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.Abundance;
import org.unseen.Estimator;
import org.unseen.Estimators;
import org.unseen.Incidence;
import org.unseen.PairedAbundance;
import org.unseen.Subsamples;

class SimulationTest {
    private static final Estimators ESTIMATORS = Estimators.load();
    private static final Simulation WITHOUT_BOOTSTRAP =
            Simulation.create().bootstrap(Bootstrap.create().replicates(0));

    /** Communities I to IV of Chao, Hwang, Chen and Kuo 2000, §4, with the unshared species at an offset. */
    private static Community community(String numeral, int shared, int offset) {
        List<Double> weights = switch (numeral) {
            case "I" -> Community.even(200).weights();
            case "II" -> Community.zipfMandelbrot(200, 1, 10).weights();
            case "III" ->
                Stream.of(0.01, 0.005, 0.003, 0.002)
                        .flatMap(weight -> Collections.nCopies(50, weight).stream())
                        .toList();
            default -> Community.zipf(200, 1).weights();
        };
        double[] placed = new double[400];
        IntStream.range(0, 200).forEach(i -> placed[i < shared ? i : i + offset] = weights.get(i));
        return Community.of(placed);
    }

    /** The printed figures are rounded, and from few runs: they may be off by three of their standard errors. */
    private static void assertPrinted(Score score, double mean, double deviation, int printedRuns) {
        assertThat(score.mean().orElseThrow()).isCloseTo(mean, within(0.5 + 3 * deviation / Math.sqrt(printedRuns)));
        assertThat(score.standardDeviation().orElseThrow()).isCloseTo(deviation, withinPercentage(15));
    }

    @ParameterizedTest(name = "Chao, Hwang, Chen & Kuo 2000 prints {4} ({5}) for {3} in {0} vs. {1}")
    @CsvSource({
        "I, I, 120, observed, 90, 4.1", "I, I, 120, shared-homogeneous, 121, 9.1", "I, I, 120, shared-ace, 130, 13.5",
        "II, III, 120, shared-homogeneous, 102, 5.7", "II, III, 120, shared-ace, 119, 10.0",
                "II, IV, 80, shared-ace, 84, 10.8"
    })
    void sharedSpecies(String first, String second, int shared, String spec, double mean, double deviation) {
        Scenario<PairedAbundance> scenario =
                Scenario.pairedAbundance(community(first, shared, 0), 400, community(second, shared, 200), 400);
        Score score = WITHOUT_BOOTSTRAP.run(ESTIMATORS.get(spec, PairedAbundance.class), scenario);
        assertThat(score.truth()).isEqualTo(shared);
        assertPrinted(score, mean, deviation, 200);
    }

    @ParameterizedTest(name = "Mao 2007 prints {2} ({3}) for {1} with {0} units")
    @CsvSource({"10, observed, 526, 16", "10, mao-subsamples, 945, 59", "20, mao-subsamples, 972, 32"})
    void subsamples(long units, String spec, double mean, double deviation) {
        List<Community> methods = IntStream.range(0, 3)
                .mapToObj(method -> Community.of(IntStream.range(0, 1000)
                        .mapToDouble(i -> i % 3 != method ? 0 : i % 6 < 3 ? 0.05 : 0.1)
                        .toArray()))
                .toList();
        Scenario<Subsamples> scenario = Scenario.subsamples(methods, new long[] {units, units, units});
        assertPrinted(
                WITHOUT_BOOTSTRAP.runs(3000).run(ESTIMATORS.get(spec, Subsamples.class), scenario),
                mean,
                deviation,
                1000);
    }

    @Test
    void chao1HoldsItsLevelInAnEvenCommunity() {
        Score score = Simulation.create()
                .run(ESTIMATORS.get("chao1", Abundance.class), Scenario.abundance(Community.even(500), 1000));
        assertThat(score.covered().orElseThrow()).isBetween(0.925, 0.975);
        assertThat(score.coveredOneSided().orElseThrow()).isBetween(0.9, 0.975);
        double bias = score.bias().orElseThrow();
        assertThat(score.rootMeanSquareError().orElseThrow())
                .isCloseTo(Math.hypot(bias, score.standardDeviation().orElseThrow() * Math.sqrt(0.999)), within(1e-9));
    }

    @Test
    void aCompleteSampleWithNoIntervalIsNoMiss() {
        Estimator<PairedAbundance> ace = ESTIMATORS.get("shared-ace", PairedAbundance.class);
        LongFunction<Score> score = effort -> WITHOUT_BOOTSTRAP
                .runs(50)
                .run(ace, Scenario.pairedAbundance(Community.even(20), effort, Community.even(20), effort));
        assertThat(score.apply(2000).covered()).hasValue(1);
        assertThat(score.apply(150).covered()).isEmpty();
    }

    @Test
    void runsWithNoAnswerAreCounted() {
        // Three individuals of ten species are all different, so that ACE has no coverage, with chance 0.72.
        Score score = WITHOUT_BOOTSTRAP.run(
                ESTIMATORS.get("ace", Abundance.class), Scenario.abundance(Community.even(10), 3));
        assertThat(score.failed()).isCloseTo(720, within(45));
    }

    @Test
    void theThreadsDoNotChangeTheScore() {
        Simulation simulation = Simulation.create()
                .runs(40)
                .bootstrap(Bootstrap.create().replicates(30))
                .seed(3);
        Function<Simulation, List<OptionalDouble>> figures = each -> {
            Score score = each.run(
                    ESTIMATORS.get("ice", Incidence.class),
                    Scenario.incidence(Community.logNormal(80, 1, 5).inUnitsOf(10), 12));
            return List.of(score.mean(), score.covered());
        };
        assertThat(figures.apply(simulation.threads(1)))
                .isEqualTo(figures.apply(simulation.threads(4)))
                .isNotEqualTo(figures.apply(simulation.seed(4)));
    }

    @Test
    void namedCommunitiesHaveTheirShapes() {
        assertThat(Doubles.toArray(Community.zipf(3, 1).weights()))
                .containsExactly(new double[] {6 / 11.0, 3 / 11.0, 2 / 11.0}, within(1e-15));
        assertThat(Stats.of(Community.logNormal(20_000, 2, 1).weights().stream().mapToDouble(Math::log))
                        .sampleStandardDeviation())
                .isCloseTo(2, within(0.04));
        // The CV of a gamma variable is 1/√α.
        assertThat(20_000
                        * Stats.of(Community.dirichlet(20_000, 4, 1).weights()).sampleStandardDeviation())
                .isCloseTo(0.5, within(0.01));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Scenario.incidence(Community.of(0.5, 3), 10))
                .withMessageContaining("above 1");
    }
}

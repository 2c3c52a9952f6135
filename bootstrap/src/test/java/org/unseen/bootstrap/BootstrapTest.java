package org.unseen.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.unseen.Abundance;
import org.unseen.CurveEstimator;
import org.unseen.CurvePoint;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Estimators;
import org.unseen.Incidence;
import org.unseen.Note;
import org.unseen.PairedAbundance;
import org.unseen.Resampling;
import org.unseen.Statistic;
import org.unseen.Subsamples;
import org.unseen.testkit.internal.Papers;

class BootstrapTest {
    private static final Estimators ESTIMATORS = Estimators.load();
    private static final Estimator<Incidence> CHAO2 = ESTIMATORS.get("chao2", Incidence.class);
    private static final Bootstrap AS_IN_THE_PAPERS = Bootstrap.create().limits(Resampling.Limits.PERCENTILE_UNSEEN);

    /** An estimator that the bootstrap has never heard of. */
    private static Estimator<Incidence> custom(Function<Incidence, Estimate> formula, Map<List<Long>, Double> fitted) {
        return new FormulaEstimator<>(
                Descriptor.pointEstimate("custom", Incidence.class, "", ""), formula, () -> fitted);
    }

    private static double lowerLimit(Estimate estimate) {
        return estimate.oneSidedInterval(0.95).orElseThrow().lower();
    }

    /** The paper's limits are from 500 resamples, and carry an error of a few percent. */
    @ParameterizedTest(name = "Mao & Lindsay 2001 prints ({1}, {2}) and {3} for the rabbits at order {0}")
    @CsvSource({"1, 101, 202, 107", "2, 103, 546, 106"})
    void rabbitLimits(int order, double lower, double upper, double oneSided) {
        Estimate estimate = AS_IN_THE_PAPERS
                .replicates(10_000)
                .run(ESTIMATORS.get("mao-lindsay:order=" + order, Incidence.class), Papers.RABBITS);
        assertThat(estimate.interval(0.95).orElseThrow().lower()).isCloseTo(lower, withinPercentage(3));
        assertThat(estimate.interval(0.95).orElseThrow().upper())
                .isCloseTo(upper, withinPercentage(order == 1 ? 3 : 20));
        assertThat(lowerLimit(estimate)).isCloseTo(oneSided, withinPercentage(3));
    }

    /** Mao and Lindsay 2001 print 6103 at order 3 and 6236 at order 5, which the second rule therefore prefers. */
    @Test
    void theSecondRulePicksTheHighestTomatoLimit() {
        List<Estimate> bounds = Stream.of(1, 3, 5)
                .map(order -> AS_IN_THE_PAPERS
                        .replicates(5000)
                        .run(ESTIMATORS.get("mao-lindsay:order=" + order, Abundance.class), Papers.TOMATO))
                .toList();
        assertThat(lowerLimit(bounds.get(1))).isCloseTo(6103, withinPercentage(2));
        assertThat(lowerLimit(bounds.get(2))).isCloseTo(6236, withinPercentage(2));
        assertThat(Bootstrap.highestLowerLimit(bounds, 0.95)).hasValue(2);
        assertThat(Bootstrap.highestLowerLimit(List.of(Estimate.of(Papers.TOMATO, 9000)), 0.95))
                .isEmpty();
    }

    @Test
    void aSelectionNeedsReplicates() {
        List<Estimator<Incidence>> candidates = List.of(ESTIMATORS.get("observed", Incidence.class), CHAO2);
        BoundSelection selection = Bootstrap.create().selectLowerBound(candidates, Papers.RABBITS, 0.95);
        assertThat(selection.chosen()).hasValue(1);
        assertThat(selection.estimates()).map(Estimate::replicates).containsExactly(1000, 1000);
        assertThat(Bootstrap.create()
                        .replicates(0)
                        .selectLowerBound(candidates, Papers.RABBITS, 0.95)
                        .chosen())
                .isEmpty();
    }

    /** Mao 2007 prints 35.5 and 200. */
    @Test
    void antsByTwoMethods() {
        Estimate estimate = Bootstrap.create()
                .replicates(10_000)
                .run(ESTIMATORS.get("mao-subsamples", Subsamples.class), Papers.ANTS_BY_TWO_METHODS);
        assertThat(estimate.standardError().orElseThrow()).isCloseTo(35.5, withinPercentage(5));
        assertThat(lowerLimit(estimate)).isCloseTo(200, withinPercentage(2));
    }

    /** Mao, Colwell and Chang 2005 print 71.5 from 400 resamples. */
    @Test
    void birdMixture() {
        Estimate estimate = AS_IN_THE_PAPERS
                .scheme(Resampling.Scheme.POISSON)
                .replicates(400)
                .run(ESTIMATORS.get("mixture", Incidence.class), Papers.BIRDS);
        assertThat(lowerLimit(estimate)).isCloseTo(71.5, withinPercentage(2));
        assertThat(estimate.hasNote("replicates-not-converged")).isFalse();
    }

    /** The two bootstraps of Mao, Colwell and Chang 2005 have the two variances of their (12). */
    @ParameterizedTest
    @CsvSource({"POISSON, mao-tau:richness=infinite", "SPECIES, mao-tau"})
    void curveReplicatesHaveTheAnalyticVariance(Resampling.Scheme scheme, String spec) {
        CurveEstimator<Incidence> tau = ESTIMATORS.getCurve(spec, Incidence.class);
        List<CurvePoint> points = List.of(CurvePoint.atEffort(5), CurvePoint.atEffort(41));
        List<Estimate> resampled =
                Bootstrap.create().scheme(scheme).replicates(4000).run(tau, Papers.ANTS, points);
        for (int i = 0; i < points.size(); i++) {
            assertThat(resampled.get(i).standardError().orElseThrow())
                    .isCloseTo(
                            tau.estimate(Papers.ANTS, points)
                                    .get(i)
                                    .standardError()
                                    .orElseThrow(),
                            withinPercentage(4));
        }
    }

    /** Chao et al. 2014: each species of the estimated assemblage is seen or not, independently. */
    @Test
    void theAssemblageGivesTheVarianceOfItsSpecies() {
        double missing = 43 / 18.0 * (17 * 43) / (17 * 43 + 32);
        double shrinkage = missing
                / Statistic.sumOverCounts(Papers.RABBITS, x -> x / 18.0 * Math.pow(1 - x / 18.0, 18))
                        .value();
        DoubleUnaryOperator variance = chance -> Math.pow(1 - chance, 18) * (1 - Math.pow(1 - chance, 18));
        double expected = 55 * variance.applyAsDouble(missing / 55)
                + Statistic.sumOverCounts(
                                Papers.RABBITS,
                                x -> variance.applyAsDouble(x / 18.0 * (1 - shrinkage * Math.pow(1 - x / 18.0, 18))))
                        .value();

        Estimate atSample = Bootstrap.create()
                .replicates(10_000)
                .run(ESTIMATORS.getCurve("chao", Incidence.class), Papers.RABBITS, List.of(CurvePoint.atEffort(18)))
                .get(0);
        assertThat(atSample.standardError().orElseThrow()).isCloseTo(Math.sqrt(expected), withinPercentage(3));
        assertThat(atSample.interval(0.95).orElseThrow().method()).isEqualTo("normal");
    }

    @ParameterizedTest
    @EnumSource
    void theSeedDecidesTheResultAndTheThreadsDoNot(Resampling.Scheme scheme) {
        Bootstrap bootstrap = Bootstrap.create().scheme(scheme).replicates(3001).seed(7);
        Function<Bootstrap, List<Object>> result = each -> {
            Estimate estimate = each.run(CHAO2, Papers.RABBITS);
            return List.of(estimate.standardError(), estimate.interval(0.9));
        };
        assertThat(result.apply(bootstrap.threads(1)))
                .isEqualTo(result.apply(bootstrap.threads(5)))
                .isNotEqualTo(result.apply(bootstrap.seed(8)));
    }

    @ParameterizedTest
    @EnumSource
    void costFollowsThePatterns(Resampling.Scheme scheme) {
        Abundance huge = Abundance.ofFrequencies(4_000_000_000_000L, 1_000_000_000_000L, 300_000_000_000L);
        Estimate estimate =
                Bootstrap.create().scheme(scheme).replicates(50).run(ESTIMATORS.get("chao1", Abundance.class), huge);
        assertThat(estimate.standardError().orElseThrow()).isBetween(5e6, 5e7);
        assertThat(estimate.hasNote("failed-replicates")).isFalse();
    }

    @Test
    void replicatesWithNoAnswerAreCounted() {
        AtomicInteger refusals = new AtomicInteger();
        Estimator<Incidence> fussy = custom(
                sample -> sample.observed() % 2 == 1 && refusals.incrementAndGet() > 0
                        ? Estimate.notEstimable(sample, Note.of("odd", "Odd."))
                        : Estimate.of(sample, 2.0 * sample.observed()),
                Map.of());
        Estimate estimate = Bootstrap.create().run(fussy, Papers.RABBITS);
        assertThat(refusals.get()).isBetween(400, 600);
        assertThat(estimate.details())
                .containsEntry("failed-replicates", (double) refusals.get())
                .containsEntry("replicates", 1000.0);
        assertThat(estimate.hasNote("failed-replicates")).isTrue();
        assertThat(estimate.interval(0.95).orElseThrow().contains(152)).isTrue();
    }

    @Test
    void unboundedReplicatesCountAsInfinite() {
        Estimate estimate = Bootstrap.create().run(ESTIMATORS.get("npmle", Incidence.class), Papers.ANTS);
        assertThat(estimate.status()).isEqualTo(Estimate.Status.UNBOUNDED);
        assertThat(estimate.standardError().orElseThrow()).isInfinite();
        assertThat(estimate.interval(0.95).orElseThrow().upper()).isInfinite();
        assertThat(estimate.interval(0.95).orElseThrow().lower()).isBetween(197.0, 260.0);
    }

    @Test
    void aLowerLimitIsNeverInfinite() {
        Estimate estimate =
                Bootstrap.create().run(ESTIMATORS.get("npmle", Abundance.class), Abundance.ofFrequencies(100));
        assertThat(estimate.interval(0.95).orElseThrow().lower()).isEqualTo(100);
    }

    @Test
    void onlyExtrapolatedRichnessHasAnUnseenPart() {
        List<CurvePoint> points = List.of(
                CurvePoint.atEffort(50),
                CurvePoint.atEffort(100),
                CurvePoint.atEffort(100).withOrder(2));
        assertThat(AS_IN_THE_PAPERS.run(ESTIMATORS.getCurve("chao", Incidence.class), Papers.BIRDS, points))
                .map(estimate -> estimate.interval(0.95).orElseThrow().method())
                .containsExactly("percentile", "percentile-unseen", "percentile");
    }

    @Test
    void fittedPatternsReplaceTheObservedOnes() {
        AtomicLong nines = new AtomicLong();
        AtomicLong all = new AtomicLong();
        Estimator<Incidence> modelled = custom(
                sample -> {
                    nines.addAndGet(sample.frequency(9));
                    all.addAndGet(sample.observed());
                    return Estimate.of(sample, 100);
                },
                Map.of(List.of(9L), 0.25, List.of(1L), 0.75));
        Bootstrap.create().run(modelled, Papers.RABBITS);
        assertThat((double) nines.get() / all.get()).isCloseTo(0.25, within(0.01));
    }

    @Test
    void onlyEstimatorsWithNoIntervalNeedResampling() {
        Bootstrap sparing = Bootstrap.create().onlyWhereNeeded();
        Estimator<Incidence> model = ESTIMATORS.get("beta-binomial", Incidence.class);
        assertThat(sparing.run(CHAO2, Papers.RABBITS).details()).doesNotContainKey("replicates");
        assertThat(sparing.run(model, Papers.RABBITS).details()).containsEntry("replicates", 200.0);
        assertThat(sparing.replicates(0).run(model, Papers.RABBITS).interval(0.95))
                .isEmpty();
    }

    @Test
    void sharedSpeciesAreResampledByTheSameCode() {
        PairedAbundance pair =
                PairedAbundance.of(Papers.patterns("1/1=20 1/3=30 2/1=25 2/2=40 3/2=30 5/6=60 4/0=50 0/1=70"));
        Estimator<PairedAbundance> chao = ESTIMATORS.get("shared-chao", PairedAbundance.class);
        assertThat(Bootstrap.create()
                        .replicates(4000)
                        .run(chao, pair)
                        .standardError()
                        .orElseThrow())
                .isCloseTo(chao.estimate(pair).standardError().orElseThrow(), withinPercentage(8));
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        Bootstrap.create().scheme(Resampling.Scheme.ASSEMBLAGE).run(chao, pair));
    }

    @Test
    void longWorkReportsProgressAndCanBeInterrupted() {
        List<Double> reported = new ArrayList<>();
        Bootstrap.create().threads(1).progress(reported::add).run(CHAO2, Papers.RABBITS);
        assertThat(reported).isSorted().startsWith(0.0).endsWith(1.0);

        Bootstrap interrupting = Bootstrap.create()
                .replicates(1_000_000)
                .progress(done -> Thread.currentThread().interrupt());
        assertThatThrownBy(() -> interrupting.run(CHAO2, Papers.RABBITS)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}

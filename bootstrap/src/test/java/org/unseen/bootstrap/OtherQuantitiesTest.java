package org.unseen.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.unseen.Abundance;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Incidence;
import org.unseen.Interval;
import org.unseen.Note;
import org.unseen.PairedAbundance;
import org.unseen.Quantity;
import org.unseen.Resampling;
import org.unseen.Sample;
import org.unseen.SingleSample;
import org.unseen.Subsamples;
import org.unseen.testkit.internal.Papers;

class OtherQuantitiesTest {
    private static final Quantity SHARE = Quantity.of("share", 0, 1);
    private static final Estimator<SingleSample> DOMINANCE = FormulaEstimator.of(
                    SingleSample.class,
                    SHARE,
                    sample -> Estimate.of(
                            SHARE,
                            sample,
                            (double) sample.tally().count(sample.tally().size() - 1) / sample.total()))
            .registered();

    @Test
    void aShareHasItsBinomialError() {
        Estimate estimate = Bootstrap.create().replicates(4000).run(DOMINANCE, Abundance.ofCounts(700, 200, 60, 40));
        assertThat(estimate.value()).isEqualTo(0.7);
        assertThat(estimate.standardError().orElseThrow()).isCloseTo(Math.sqrt(0.7 * 0.3 / 1000), withinPercentage(4));
        assertThat(estimate.replicates()).isEqualTo(4000);
    }

    @ParameterizedTest
    @EnumSource
    void everyKindOfLimitKeepsToTheRange(Resampling.Limits limits) {
        Interval interval = Bootstrap.create()
                .limits(limits)
                .run(DOMINANCE, Abundance.ofCounts(40, 1, 1))
                .interval(0.95)
                .orElseThrow();
        assertThat(interval.lower()).isBetween(0.85, 0.93);
        assertThat(interval.upper()).isEqualTo(1);
        assertThat(interval.method()).isNotEqualTo("percentile-unseen");
    }

    @ParameterizedTest
    @EnumSource
    void aPairIsResampledWhole(Resampling.Scheme scheme) {
        Set<Long> unshared = ConcurrentHashMap.newKeySet();
        Estimator<PairedAbundance> jaccard = FormulaEstimator.of(PairedAbundance.class, SHARE, pair -> {
                    unshared.add(pair.allSpecies().observed() - pair.observed());
                    return Estimate.of(
                            SHARE,
                            pair,
                            (double) pair.observed() / pair.allSpecies().observed());
                })
                .registered();
        PairedAbundance pair = PairedAbundance.of(Papers.patterns("1/1=10 2/1=10 2/2=10 5/6=14 4/0=26 0/1=20 0/2=10"));
        Estimate estimate = Bootstrap.create().scheme(scheme).run(jaccard, pair);
        assertThat(estimate.value()).isEqualTo(0.44);
        assertThat(estimate.standardError().orElseThrow()).isBetween(0.02, 0.07);
        assertThat(unshared).hasSizeGreaterThan(10);
    }

    @Test
    void subsamplesAreResampledByTheirPatterns() {
        Estimate estimate = Bootstrap.create()
                .run(
                        FormulaEstimator.of(
                                Subsamples.class, SHARE, all -> Estimate.of(SHARE, all, all.observed() / 1000.0)),
                        Papers.ANTS_BY_TWO_METHODS);
        assertThat(estimate.standardError().orElseThrow()).isCloseTo(Math.sqrt(157) / 1000, withinPercentage(15));
    }

    @Test
    void anIntervalThatWouldMeanNothingIsNotedOrLeftOut() {
        Estimate oneUnit = Bootstrap.create().run(DOMINANCE, Incidence.ofCounts(1, new long[] {1, 1}));
        assertThat(oneUnit.interval(0.95)).isEmpty();
        assertThat(oneUnit.notes()).map(Note::code).containsExactly("single-unit");
        Estimator<Sample> constant =
                FormulaEstimator.of(Sample.class, SHARE, sample -> Estimate.of(SHARE, sample, 0.5));
        assertThat(Bootstrap.create().run(constant, Papers.RABBITS).hasNote("no-variation"))
                .isTrue();
    }

    @Test
    void aSimulationHasNoTruthForThem() {
        Estimator<Abundance> share =
                FormulaEstimator.of(Abundance.class, SHARE, sample -> Estimate.of(SHARE, sample, 0.5));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Simulation.create().run(share, Scenario.abundance(Community.even(5), 10)))
                .withMessageContaining("estimates share");
    }
}

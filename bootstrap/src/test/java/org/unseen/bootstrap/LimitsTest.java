package org.unseen.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.Abundance;
import org.unseen.CurveEstimator;
import org.unseen.CurvePoint;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Estimators;
import org.unseen.Incidence;
import org.unseen.Interval;
import org.unseen.Resampling;
import org.unseen.testkit.internal.Papers;

/** Where resampling alone would give limits that do not hold. */
class LimitsTest {
    private final Estimators estimators = Estimators.load();

    @ParameterizedTest
    @ValueSource(strings = {"mixture", "beta-binomial", "homogeneous-mle", "smith-van-belle"})
    void aCompleteSampleDoesNotExcludeWhatItSaw(String name) {
        Incidence complete = Incidence.ofFrequencies(12, new long[] {0, 0, 1, 2, 5, 7, 6, 5, 3, 1});
        Estimate estimate = Bootstrap.create().onlyWhereNeeded().run(estimators.get(name, Incidence.class), complete);
        assertThat(estimate.value()).isGreaterThan(30);
        assertThat(estimate.interval(0.95).orElseThrow().lower()).isEqualTo(30);
        assertThat(estimate.oneSidedInterval(0.95).orElseThrow().lower()).isEqualTo(30);
    }

    @ParameterizedTest
    @EnumSource(names = {"SPECIES", "POISSON"})
    void replicatesKeepTheirUnitsUnequal(Resampling.Scheme scheme) {
        Incidence lists = Incidence.ofFrequencies(2, new long[] {2000, 200}).withUniquesByUnit(1800, 200);
        Estimator<Incidence> estimator = estimators.get("chao2-unequal", Incidence.class);
        Estimate resampled = Bootstrap.create().scheme(scheme).run(estimator, lists);
        assertThat(resampled.hasNote("failed-replicates")).isFalse();
        assertThat(resampled.standardError().orElseThrow())
                .isCloseTo(estimator.estimate(lists).standardError().orElseThrow(), withinPercentage(15));
    }

    @Test
    void richnessAtAHigherCoverageIsNotFarBelowWhatWasSeen() {
        Abundance wood = Abundance.ofCounts(1, 1, 1, 1, 1, 1, 2, 2, 3, 3, 4, 5, 7, 9, 12, 17, 26, 44);
        CurveEstimator<Abundance> chao = estimators.getCurve("chao", Abundance.class);
        List<CurvePoint> points =
                List.of(CurvePoint.atCoverage(0.99), CurvePoint.atCoverage(0.8), CurvePoint.atEffort(300));
        List<Estimate> usual = Bootstrap.create().run(chao, wood, points);
        List<Estimate> normal =
                Bootstrap.create().limits(Resampling.Limits.NORMAL).run(chao, wood, points);
        Interval interval = usual.get(0).interval(0.95).orElseThrow();

        assertThat(normal.get(0).interval(0.95).orElseThrow().lower()).isLessThan(12);
        assertThat(interval.lower()).isBetween(13.0, 18.0);
        assertThat(interval.upper())
                .isGreaterThanOrEqualTo(
                        normal.get(0).interval(0.95).orElseThrow().upper());
        assertThat(usual.get(0).standardError()).isEqualTo(normal.get(0).standardError());
        assertThat(usual.get(1).interval(0.95)).isEqualTo(normal.get(1).interval(0.95));
        assertThat(usual.get(2).interval(0.95)).isEqualTo(normal.get(2).interval(0.95));
    }

    @Test
    void theProfileKeepsItsBandBeyondTheSampleAndHasChaosWithin() {
        List<CurvePoint> points = List.of(CurvePoint.atEffort(180), CurvePoint.atEffort(9));
        CurveEstimator<Incidence> profile = estimators.getCurve("profile", Incidence.class);
        List<Estimate> resampled = Bootstrap.create().replicates(50).run(profile, Papers.RABBITS, points);
        List<Estimate> chao = Bootstrap.create()
                .replicates(50)
                .run(estimators.getCurve("chao", Incidence.class), Papers.RABBITS, points);

        assertThat(resampled.get(0).interval(0.95))
                .isEqualTo(profile.fit(Papers.RABBITS).richness(180).interval(0.95));
        assertThat(resampled.get(1).interval(0.95)).isEqualTo(chao.get(1).interval(0.95));
    }
}

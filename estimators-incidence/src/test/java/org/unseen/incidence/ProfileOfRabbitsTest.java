package org.unseen.incidence;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.unseen.Estimate;
import org.unseen.Estimators;
import org.unseen.Incidence;
import org.unseen.Interval;
import org.unseen.testkit.internal.Papers;

/** The ranges are those of a separate implementation, on a grid of 750 chances. */
class ProfileOfRabbitsTest {
    private final Estimators estimators = Estimators.load();

    @Test
    void theEstimatorGivesTheGridsLimits() {
        Estimate estimate = estimators.estimate("profile", Papers.RABBITS);
        assertThat(estimate.value()).isBetween(123.0, 126.0);
        assertThat(estimate.oneSidedInterval(0.95).orElseThrow().lower()).isBetween(95.0, 98.0);
    }

    @Test
    void theCurveGivesTheGridsBandAndALikelyValueWithinIt() {
        Estimate tripled = estimators
                .getCurve("profile", Incidence.class)
                .fit(Papers.RABBITS)
                .richness(54);
        Interval band = tripled.interval(0.95).orElseThrow();
        assertThat(band.lower()).isBetween(91.0, 94.0);
        assertThat(band.upper()).isBetween(178.0, 181.0);
        assertThat(tripled.value()).isStrictlyBetween(band.lower() + 10, band.upper() - 10);
    }
}

package org.unseen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CurvePointTest {
    private static final Abundance SAMPLE = Abundance.ofCounts(1, 1, 2, 5);

    /** A curve that knows whole orders only, and answers with the order. */
    private static final class WholeOrders implements CurveEstimator<Abundance> {
        @Override
        public Descriptor<Abundance> descriptor() {
            return Descriptor.pointEstimate("whole", Abundance.class, "", "");
        }

        @Override
        public Curve fit(Abundance sample, Options options) {
            return new Curve() {
                @Override
                public Estimate richness(double effort) {
                    return Estimate.onCurve(sample, 0);
                }

                @Override
                public Optional<Estimate> diversity(int q, double effort) {
                    return Optional.of(Estimate.onCurve(sample, q));
                }
            };
        }
    }

    private static Estimate read(Abundance sample, CurvePoint point) {
        return Estimators.of(new WholeOrders())
                .getCurve("whole", Abundance.class)
                .estimate(sample, List.of(point))
                .get(0);
    }

    @Test
    void aCurveOfWholeOrdersIsAskedForThoseAlone() {
        assertThat(read(SAMPLE, CurvePoint.atEffort(3).withOrder(2.0)).value()).isEqualTo(2);
        assertThat(read(SAMPLE, CurvePoint.atEffort(3).withOrder(2.5)).hasNote("no-such-order"))
                .isTrue();
    }

    @Test
    void aWholeOrderIsTheSameHoweverItIsGivenAndAnotherIsNeverRounded() {
        CurvePoint point = CurvePoint.atCoverage(0.9);
        assertThat(point.withOrder(1.0)).isEqualTo(point.withOrder(1)).hasToString("q=1 at coverage 0.9");
        assertThat(point.withOrder(-0.0)).isEqualTo(point);
        assertThat(point.withOrder(1.0).order()).isEqualTo(1);
        assertThatIllegalStateException().isThrownBy(point.withOrder(0.5)::order);
        assertThatIllegalArgumentException().isThrownBy(() -> point.withOrder(Double.NaN));
    }

    @Test
    void oneIndividualHasNoCoverageToBeReadAt() {
        Estimate estimate = read(Abundance.ofCounts(1), CurvePoint.atCoverage(0.9));
        assertThat(estimate.status()).isEqualTo(Estimate.Status.NOT_ESTIMABLE);
        assertThat(estimate.hasNote("too-little-effort")).isTrue();
    }
}

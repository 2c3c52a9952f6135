package org.unseen.common.internal.curve;

import org.unseen.Curve;
import org.unseen.CurveEstimator;
import org.unseen.Descriptor;
import org.unseen.Options;
import org.unseen.Resampling;
import org.unseen.SingleSample;
import org.unseen.internal.Citations;

/**
 * The curve estimator {@code chao}: rarefaction and extrapolation of Hill numbers.
 *
 * @param <S> abundance or incidence
 */
public abstract class ChaoCurve<S extends SingleSample> implements CurveEstimator<S> {
    static final Resampling RESAMPLING = Resampling.of(Resampling.Scheme.ASSEMBLAGE, Resampling.Limits.NORMAL, 200);

    private final Class<S> type;
    private final RarefiedEntropy rarefiedEntropy = new RarefiedEntropy();

    protected ChaoCurve(Class<S> type) {
        this.type = type;
    }

    @Override
    public final Descriptor<S> descriptor() {
        return Descriptor.lowerBound(
                        "chao", type, "Rarefied and extrapolated Hill numbers of any order", Citations.HILL_CURVES)
                .withResampling(RESAMPLING);
    }

    @Override
    public final Curve fit(S sample, Options options) {
        return new HillCurve(sample, rarefiedEntropy);
    }
}

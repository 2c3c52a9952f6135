package org.unseen.abundance.internal;

import org.unseen.Abundance;
import org.unseen.Curve;
import org.unseen.CurveEstimator;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Options;
import org.unseen.common.internal.curve.Continuation;

/** Extrapolation by the {@link NegativeBinomialFit}, which is finite at any finite effort, whatever its shape. */
public final class NegativeBinomialCurve implements CurveEstimator<Abundance> {
    @Override
    public Descriptor<Abundance> descriptor() {
        return NegativeBinomial.DESCRIPTOR.withResampling(Models.CURVE_RESAMPLING);
    }

    @Override
    public Curve fit(Abundance sample, Options options) {
        if (Models.hasOnlySingletons(sample)) {
            return new Continuation(sample, effort -> Estimate.notEstimable(sample, Models.ONLY_SINGLETONS));
        }
        NegativeBinomialFit fit = NegativeBinomialFit.of(sample);
        return new Continuation(
                sample, effort -> fit.describe(Models.extrapolated(sample, fit.richness(effort / sample.effort()))));
    }
}

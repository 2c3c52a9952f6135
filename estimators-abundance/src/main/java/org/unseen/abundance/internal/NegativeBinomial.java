package org.unseen.abundance.internal;

import org.unseen.Abundance;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Options;
import org.unseen.common.internal.formula.MixtureRichness;
import org.unseen.internal.Citations;

/** D / (1 − P(0)) under the {@link NegativeBinomialFit}. */
public final class NegativeBinomial implements Estimator<Abundance> {
    static final Descriptor<Abundance> DESCRIPTOR = Descriptor.pointEstimate(
            "negative-binomial",
            Abundance.class,
            "Maximum likelihood for gamma-distributed abundances",
            Citations.ENGEN);

    @Override
    public Descriptor<Abundance> descriptor() {
        return DESCRIPTOR.withResampling(MixtureRichness.FITTED_MODEL);
    }

    @Override
    public Estimate estimate(Abundance sample, Options options) {
        if (Models.hasOnlySingletons(sample)) {
            return Estimate.notEstimable(sample, Models.ONLY_SINGLETONS);
        }
        NegativeBinomialFit fit = NegativeBinomialFit.of(sample);
        return fit.describe(Estimate.of(sample, fit.richness(Double.POSITIVE_INFINITY)));
    }
}

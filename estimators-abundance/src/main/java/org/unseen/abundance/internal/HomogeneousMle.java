package org.unseen.abundance.internal;

import org.unseen.Abundance;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Options;
import org.unseen.internal.Citations;
import org.unseen.internal.Numerics;

/** The S that solves S(1 − e^(−N/S)) = D, with variance S / (e^(N/S) − N/S − 1). */
public final class HomogeneousMle implements Estimator<Abundance> {
    @Override
    public Descriptor<Abundance> descriptor() {
        return Descriptor.pointEstimate(
                "homogeneous-mle",
                Abundance.class,
                "Maximum likelihood for equally common species",
                Citations.DARROCH_RATCLIFF);
    }

    @Override
    public Estimate estimate(Abundance sample, Options options) {
        double observed = sample.observed();
        double repeatsPerSpecies = (sample.effort() - sample.observed()) / observed;
        if (repeatsPerSpecies == 0) {
            return Estimate.of(sample, Double.POSITIVE_INFINITY);
        }
        // A seen species with Poisson mean λ has λ/(1 − e^−λ) − 1 repeats, which lies between λ/2 and λ.
        double mean = Numerics.root(
                rate -> Numerics.expRemainder(-rate) / -Math.expm1(-rate) - repeatsPerSpecies,
                repeatsPerSpecies / 2,
                3 * repeatsPerSpecies);
        double richness = observed + observed / Math.expm1(mean);
        return Estimate.of(sample, richness).withVariance(richness / Numerics.expRemainder(mean));
    }
}

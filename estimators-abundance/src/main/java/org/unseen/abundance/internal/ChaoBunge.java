package org.unseen.abundance.internal;

import org.unseen.Abundance;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Options;
import org.unseen.common.internal.formula.RareSpecies;
import org.unseen.internal.Citations;

/** The estimator that is consistent when abundances follow a gamma distribution. */
public final class ChaoBunge implements Estimator<Abundance> {

    @Override
    public Descriptor<Abundance> descriptor() {
        return Descriptor.pointEstimate(
                        "chao-bunge",
                        Abundance.class,
                        "Coverage estimator for gamma-distributed abundances",
                        Citations.CHAO_BUNGE)
                .withOptions(RareSpecies.CUTOFF);
    }

    @Override
    public Estimate estimate(Abundance sample, Options options) {
        return new RareSpecies(sample, options.get(RareSpecies.CUTOFF)).chaoBunge();
    }
}

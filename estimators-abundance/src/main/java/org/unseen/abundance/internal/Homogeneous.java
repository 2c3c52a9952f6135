package org.unseen.abundance.internal;

import org.unseen.Abundance;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Options;
import org.unseen.common.internal.formula.RareSpecies;
import org.unseen.internal.Citations;

/** Chao, Hwang, Chen and Kuo 2000, (2.1). */
public final class Homogeneous implements Estimator<Abundance> {

    @Override
    public Descriptor<Abundance> descriptor() {
        return Descriptor.pointEstimate(
                        "homogeneous",
                        Abundance.class,
                        "Coverage estimator for equally common species",
                        Citations.DARROCH_RATCLIFF)
                .withOptions(RareSpecies.CUTOFF);
    }

    @Override
    public Estimate estimate(Abundance sample, Options options) {
        return new RareSpecies(sample, options.get(RareSpecies.CUTOFF)).homogeneous();
    }
}

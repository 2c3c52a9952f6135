package org.unseen.abundance.internal;

import org.unseen.Abundance;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Options;
import org.unseen.common.internal.formula.RareSpecies;
import org.unseen.internal.Citations;

/** Chao, Hwang, Chen and Kuo 2000, (2.2). */
public final class Ace implements Estimator<Abundance> {

    @Override
    public Descriptor<Abundance> descriptor() {
        return Descriptor.pointEstimate(
                        "ace", Abundance.class, "Abundance-based coverage estimator", Citations.CHAO_LEE)
                .withOptions(RareSpecies.CUTOFF);
    }

    @Override
    public Estimate estimate(Abundance sample, Options options) {
        return new RareSpecies(sample, options.get(RareSpecies.CUTOFF)).heterogeneous();
    }
}

package org.unseen.abundance.internal;

import org.unseen.Abundance;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Options;
import org.unseen.common.internal.formula.RareSpecies;
import org.unseen.internal.Citations;

/** ACE with a second, larger estimate of the coefficient of variation. */
public final class Ace1 implements Estimator<Abundance> {

    @Override
    public Descriptor<Abundance> descriptor() {
        return Descriptor.pointEstimate("ace1", Abundance.class, "ACE for very uneven communities", Citations.CHAO_LEE)
                .withOptions(RareSpecies.CUTOFF);
    }

    @Override
    public Estimate estimate(Abundance sample, Options options) {
        return new RareSpecies(sample, options.get(RareSpecies.CUTOFF)).veryHeterogeneous();
    }
}

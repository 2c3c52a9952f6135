package org.unseen.incidence.internal;

import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Incidence;
import org.unseen.Options;
import org.unseen.common.internal.formula.RareSpecies;
import org.unseen.internal.Citations;

/** ICE with a second, larger estimate of the coefficient of variation. */
public final class Ice1 implements Estimator<Incidence> {

    @Override
    public Descriptor<Incidence> descriptor() {
        return Descriptor.pointEstimate("ice1", Incidence.class, "ICE for very uneven communities", Citations.LEE_CHAO)
                .withOptions(RareSpecies.CUTOFF);
    }

    @Override
    public Estimate estimate(Incidence sample, Options options) {
        return new RareSpecies(sample, options.get(RareSpecies.CUTOFF)).veryHeterogeneous();
    }
}

package org.unseen.incidence.internal;

import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Incidence;
import org.unseen.Options;
import org.unseen.common.internal.formula.RareSpecies;
import org.unseen.internal.Citations;

/** The incidence form of Chao, Hwang, Chen and Kuo 2000, (2.2). */
public final class Ice implements Estimator<Incidence> {

    @Override
    public Descriptor<Incidence> descriptor() {
        return Descriptor.pointEstimate(
                        "ice", Incidence.class, "Incidence-based coverage estimator", Citations.LEE_CHAO)
                .withOptions(RareSpecies.CUTOFF);
    }

    @Override
    public Estimate estimate(Incidence sample, Options options) {
        return new RareSpecies(sample, options.get(RareSpecies.CUTOFF)).heterogeneous();
    }
}

package org.unseen.incidence.internal;

import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Incidence;
import org.unseen.Options;
import org.unseen.common.internal.formula.RareSpecies;
import org.unseen.internal.Citations;

/** The incidence form of Chao, Hwang, Chen and Kuo 2000, (2.1). */
public final class Homogeneous implements Estimator<Incidence> {

    @Override
    public Descriptor<Incidence> descriptor() {
        return Descriptor.pointEstimate(
                        "homogeneous",
                        Incidence.class,
                        "Coverage estimator for equally detectable species",
                        Citations.LEE_CHAO)
                .withOptions(RareSpecies.CUTOFF);
    }

    @Override
    public Estimate estimate(Incidence sample, Options options) {
        return new RareSpecies(sample, options.get(RareSpecies.CUTOFF)).homogeneous();
    }
}

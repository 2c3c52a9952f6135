package org.unseen.shared.internal;

import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Options;
import org.unseen.PairedAbundance;
import org.unseen.common.internal.formula.RareSpecies;
import org.unseen.internal.Citations;
import org.unseen.internal.Condensing;

/** Chao, Hwang, Chen and Kuo 2000, (3.11b). */
public final class SharedAce implements Estimator<PairedAbundance>, Condensing<PairedAbundance> {

    @Override
    public Descriptor<PairedAbundance> descriptor() {
        return Descriptor.pointEstimate(
                        "shared-ace",
                        PairedAbundance.class,
                        "Coverage estimator of shared species, for uneven communities",
                        Citations.CHAO_HWANG_CHEN_KUO)
                .withOptions(RareSpecies.CUTOFF);
    }

    @Override
    public Estimate estimate(PairedAbundance sample, Options options) {
        return new RareSharedSpecies(sample, options.get(RareSpecies.CUTOFF)).heterogeneous();
    }

    @Override
    public PairedAbundance condense(PairedAbundance sample, Options options) {
        return RareSharedSpecies.condense(sample, options.get(RareSpecies.CUTOFF));
    }
}

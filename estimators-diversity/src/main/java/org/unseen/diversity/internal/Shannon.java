package org.unseen.diversity.internal;

import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Options;
import org.unseen.SingleSample;
import org.unseen.common.internal.curve.AsymptoticEntropy;
import org.unseen.internal.Citations;
import org.unseen.internal.Notes;

/** The community's entropy, unseen species included: the logarithm of its Hill number of order 1. */
public final class Shannon implements Estimator<SingleSample> {
    @Override
    public Descriptor<SingleSample> descriptor() {
        return Descriptor.pointEstimate(
                        "shannon",
                        SingleSample.class,
                        "Shannon entropy of the community, unseen species included",
                        Citations.CHAO_WANG_JOST)
                .withQuantity(Quantities.ENTROPY);
    }

    @Override
    public Estimate estimate(SingleSample sample, Options options) {
        if (sample.effort() < 2) {
            return Estimate.notEstimable(sample, Notes.tooLittleEffort("The estimate of entropy", 2));
        }
        return Quantities.noteIfFiltered(
                Estimate.of(Quantities.ENTROPY, sample, AsymptoticEntropy.of(sample)), sample, 1);
    }
}

package org.unseen.diversity.internal;

import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Options;
import org.unseen.SingleSample;
import org.unseen.common.internal.curve.Concentration;
import org.unseen.internal.Citations;
import org.unseen.internal.Notes;

/** 1 − λ, the chance that two detections in the community are of different species. */
public final class Simpson implements Estimator<SingleSample> {
    @Override
    public Descriptor<SingleSample> descriptor() {
        return Descriptor.pointEstimate(
                        "simpson",
                        SingleSample.class,
                        "Gini-Simpson index of the community, corrected for the sample's size",
                        Citations.SIMPSON)
                .withQuantity(Quantities.GINI_SIMPSON);
    }

    @Override
    public Estimate estimate(SingleSample sample, Options options) {
        if (sample.effort() < 2) {
            return Estimate.notEstimable(sample, Notes.tooLittleEffort("The estimate of Simpson's index", 2));
        }
        return Estimate.of(Quantities.GINI_SIMPSON, sample, 1 - Concentration.of(sample));
    }
}

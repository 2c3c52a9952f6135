package org.unseen.shared.internal;

import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Options;
import org.unseen.PairedSample;
import org.unseen.internal.Citations;

/** D + K1 f1+² / 2f2+ + K2 f+1² / 2f+2 + K1 K2 f11² / 4f22; bias-corrected if f22 is 0. */
public final class SharedPan implements Estimator<PairedSample> {

    @Override
    public Descriptor<PairedSample> descriptor() {
        return Descriptor.lowerBound(
                "shared-pan",
                PairedSample.class,
                "Pan's lower bound to the shared species, as in SpadeR",
                Citations.PAN_CHAO_FOISSNER);
    }

    @Override
    public Estimate estimate(PairedSample sample, Options options) {
        return SharedFrequencies.withFactors(sample).pan();
    }
}

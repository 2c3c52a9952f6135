package org.unseen.shared.internal;

import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Options;
import org.unseen.PairedSample;
import org.unseen.internal.Citations;

/** {@link SharedPan} with a(a − 1)/(b + 1) for each a²/b. */
public final class SharedPanBiasCorrected implements Estimator<PairedSample> {

    @Override
    public Descriptor<PairedSample> descriptor() {
        return Descriptor.lowerBound(
                "shared-pan-bc", PairedSample.class, "Bias-corrected shared-pan", Citations.PAN_CHAO_FOISSNER);
    }

    @Override
    public Estimate estimate(PairedSample sample, Options options) {
        return SharedFrequencies.withFactors(sample).pan(true);
    }
}

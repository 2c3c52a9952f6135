package org.unseen.shared.internal;

import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Options;
import org.unseen.PairedSample;
import org.unseen.internal.Citations;

/** Chao, Shen and Hwang 2006, (12) and (14). */
public final class SharedChaoBiasCorrected implements Estimator<PairedSample> {

    @Override
    public Descriptor<PairedSample> descriptor() {
        return Descriptor.lowerBound(
                "shared-chao-bc", PairedSample.class, "Bias-corrected shared-chao", Citations.CHAO_SHEN_HWANG);
    }

    @Override
    public Estimate estimate(PairedSample sample, Options options) {
        return new SharedFrequencies(sample).chao(true);
    }
}

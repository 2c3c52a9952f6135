package org.unseen.shared.internal;

import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Options;
import org.unseen.PairedSample;
import org.unseen.internal.Citations;

/** Chao, Shen and Hwang 2006, (11) and (13); (12) and (14) if f2+ or f+2 is 0. */
public final class SharedChao implements Estimator<PairedSample> {

    @Override
    public Descriptor<PairedSample> descriptor() {
        return Descriptor.lowerBound(
                "shared-chao",
                PairedSample.class,
                "Chao's lower bound to the shared species",
                Citations.CHAO_SHEN_HWANG);
    }

    @Override
    public Estimate estimate(PairedSample sample, Options options) {
        return new SharedFrequencies(sample).chao();
    }
}

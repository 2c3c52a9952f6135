package org.unseen.internal;

import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.MultiSample;
import org.unseen.Options;

/** {@link Observed} for three or more communities, which an estimator has to ask for by name. */
public final class ObservedInAll implements Estimator<MultiSample> {
    @Override
    public Descriptor<MultiSample> descriptor() {
        return Descriptor.lowerBound("observed", MultiSample.class, "The number of species seen in every sample", "");
    }

    @Override
    public Estimate estimate(MultiSample sample, Options options) {
        return Estimate.of(sample, sample.observed());
    }
}

package org.unseen.internal;

import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Options;
import org.unseen.Sample;

/** The number of species seen, as the baseline that every estimator should improve on. */
public final class Observed implements Estimator<Sample> {
    @Override
    public Descriptor<Sample> descriptor() {
        return Descriptor.lowerBound("observed", Sample.class, "The number of species seen", "");
    }

    @Override
    public Estimate estimate(Sample sample, Options options) {
        return Estimate.of(sample, sample.observed());
    }
}

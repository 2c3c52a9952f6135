package org.unseen.diversity.internal;

import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Options;
import org.unseen.SingleSample;
import org.unseen.Statistic;
import org.unseen.internal.Citations;

/** 1 − Σ p², with p = x/W. */
public final class ObservedSimpson implements Estimator<SingleSample> {
    @Override
    public Descriptor<SingleSample> descriptor() {
        return Descriptor.pointEstimate(
                        "observed-simpson",
                        SingleSample.class,
                        "Gini-Simpson index of the sample itself",
                        Citations.SIMPSON)
                .withQuantity(Quantities.GINI_SIMPSON);
    }

    @Override
    public Estimate estimate(SingleSample sample, Options options) {
        double total = sample.total();
        // As Σ p(1 − p), which does not cancel when one species is nearly all.
        double index = Statistic.sumOverCounts(sample, count -> count / total * ((total - count) / total))
                .value();
        return Estimate.of(Quantities.GINI_SIMPSON, sample, index);
    }
}

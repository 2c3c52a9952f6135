package org.unseen.diversity.internal;

import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Options;
import org.unseen.SingleSample;
import org.unseen.Statistic;
import org.unseen.internal.Citations;

/** −Σ p ln p, with p = x/W. */
public final class ObservedShannon implements Estimator<SingleSample> {
    @Override
    public Descriptor<SingleSample> descriptor() {
        return Descriptor.pointEstimate(
                        "observed-shannon",
                        SingleSample.class,
                        "Shannon entropy of the sample itself",
                        Citations.SHANNON)
                .withQuantity(Quantities.ENTROPY);
    }

    @Override
    public Estimate estimate(SingleSample sample, Options options) {
        double total = sample.total();
        double entropy = Statistic.sumOverCounts(sample, count -> count / total * Math.log(total / count))
                .value();
        return Estimate.of(Quantities.ENTROPY, sample, entropy);
    }
}

package org.example.dominance;

import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Options;
import org.unseen.Quantity;
import org.unseen.SingleSample;
import org.unseen.Tally;

/** The Berger-Parker index: the commonest species' share of all individuals or detections. */
public final class BergerParker implements Estimator<SingleSample> {
    private static final Quantity DOMINANCE = Quantity.of("dominance", 0, 1);

    @Override
    public Descriptor<SingleSample> descriptor() {
        return Descriptor.pointEstimate(
                        "berger-parker",
                        SingleSample.class,
                        "The commonest species' share",
                        "Berger & Parker 1970, Science 168:1345-1347")
                .withQuantity(DOMINANCE);
    }

    @Override
    public Estimate estimate(SingleSample sample, Options options) {
        Tally tally = sample.tally();
        long largest = tally.count(tally.size() - 1); // A tally's counts ascend.
        return Estimate.of(DOMINANCE, sample, (double) largest / sample.total());
    }
}

package org.unseen.incidence.internal;

import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Incidence;
import org.unseen.Options;
import org.unseen.Statistic;
import org.unseen.internal.Citations;

/** D + Σ f_i (1 − i/N)^N: what resampling the units would miss on average, added to what was seen. */
public final class SmithVanBelle implements Estimator<Incidence> {

    @Override
    public Descriptor<Incidence> descriptor() {
        return Descriptor.pointEstimate(
                "smith-van-belle", Incidence.class, "The bootstrap estimator of richness", Citations.SMITH_VAN_BELLE);
    }

    @Override
    public Estimate estimate(Incidence sample, Options options) {
        double units = sample.effort();
        return Estimate.ofUnseen(
                sample, Statistic.sumOverCounts(sample, count -> Math.exp(units * Math.log1p(-count / units))));
    }
}

package org.unseen.incidence.internal;

import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Incidence;
import org.unseen.Options;
import org.unseen.Statistic;
import org.unseen.internal.Citations;
import org.unseen.internal.mixture.BinomialKernel;
import org.unseen.internal.mixture.Component;
import org.unseen.internal.mixture.Counts;
import org.unseen.internal.mixture.Fit;
import org.unseen.internal.mixture.Mixture;
import org.unseen.internal.mixture.MixtureModel;

/** One chance of detection for all species: Mao, Colwell and Chang 2005, (17) at h = ∞. */
public final class HomogeneousMle implements Estimator<Incidence> {
    static final Descriptor<Incidence> DESCRIPTOR = Descriptor.pointEstimate(
            "homogeneous-mle",
            Incidence.class,
            "Maximum likelihood for equally detectable species",
            Citations.MAO_COLWELL_CHANG);

    static Fit fit(Incidence sample) {
        return new Fit(Mixture.homogeneous(new Counts(sample, new BinomialKernel(sample.effort()))), true);
    }

    @Override
    public Descriptor<Incidence> descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public Estimate estimate(Incidence sample, Options options) {
        Fit fit = fit(sample);
        Component component = fit.mixture().points().get(0).component();
        Statistic observed = Statistic.sumOverCounts(sample, count -> 1);
        Statistic meanCount = Statistic.sumOverCounts(sample, count -> count).over(observed);
        // In an exponential family, d ln Z / d mean = mean / variance; the odds of going unseen are 1/Z.
        double odds = component.unseenOdds();
        Statistic unseenOdds = meanCount.transform(odds, -odds * meanCount.value() / component.variance());
        return MixtureModel.describe(Estimate.ofUnseen(sample, observed.times(unseenOdds)), fit);
    }
}

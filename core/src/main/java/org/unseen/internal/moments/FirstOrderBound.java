package org.unseen.internal.moments;

import org.unseen.Estimate;
import org.unseen.SingleSample;
import org.unseen.internal.Coverage;

/** The moment bound of order 1, which is Chao's. Unlike the higher orders, it has a form for f2 = 0. */
public final class FirstOrderBound {
    private FirstOrderBound() {}

    /** D + k f1² / (2 f2); if f2 = 0, D + k f1(f1 − 1)/2 with the variance that is published for it. */
    public static Estimate estimate(SingleSample sample, double k) {
        if (sample.doubletons() > 0) {
            return Estimate.ofUnseen(sample, Coverage.missedSpecies(sample, k));
        }
        double singletons = sample.singletons();
        double unseen = Coverage.missedSpecies(sample, k).value();
        double richness = sample.observed() + unseen;
        double spread = singletons * Math.pow(2 * singletons - 1, 2) - Math.pow(singletons, 4) / richness;
        return Estimate.of(sample, richness).withVariance(unseen + k * k / 4 * spread);
    }
}

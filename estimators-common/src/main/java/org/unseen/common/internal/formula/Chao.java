package org.unseen.common.internal.formula;

import org.unseen.Estimate;
import org.unseen.SingleSample;
import org.unseen.Statistic;
import org.unseen.internal.Coverage;
import org.unseen.internal.moments.FirstOrderBound;

/** Chao's lower bound and its variants (Chao, Shen and Hwang 2006, §3). Each takes a factor k: 1, or (N − 1)/N. */
public final class Chao {
    private Chao() {}

    /** D + k f1² / (2 f2), or the bias-corrected form if f2 = 0. */
    public static Estimate classic(SingleSample sample, double k) {
        return FirstOrderBound.estimate(sample, k);
    }

    /** D + k f1(f1 − 1) / (2(f2 + 1)), with the variance that is published for it. */
    public static Estimate biasCorrected(SingleSample sample, double k) {
        if (sample.doubletons() == 0) {
            return classic(sample, k);
        }
        double singletons = sample.singletons();
        double doubletons = sample.doubletons();
        double ratio = singletons * (singletons - 1) / (doubletons + 1);
        double unseen = k * ratio / 2;
        double richness = sample.observed() + unseen;

        double fromSingletons = singletons * Math.pow((2 * singletons - 1) / (doubletons + 1), 2);
        double fromDoubletons = doubletons * Math.pow(ratio / (doubletons + 1), 2);
        return Estimate.of(sample, richness).withVariance(unseen + k * k / 4 * (fromSingletons + fromDoubletons));
    }

    /** Chao + a (f3 / 4h) max(f1 − b f2 f3 / 2h, 0), with h = max(f4, 1): Chiu, Wang, Walther and Chao 2014. */
    public static Estimate improved(SingleSample sample, double k, double a, double b) {
        Statistic singletons = Statistic.frequency(sample, 1);
        Statistic doubletons = Statistic.frequency(sample, 2);
        Statistic quadrupletons = sample.frequency(4) == 0 ? Statistic.constant(1) : Statistic.frequency(sample, 4);
        Statistic ratio = Statistic.frequency(sample, 3).over(quadrupletons);

        Statistic excess =
                singletons.minus(doubletons.times(ratio).times(b / 2)).atLeast(0);
        Statistic added = ratio.times(excess).times(a / 4);
        return added.value() > 0
                ? Estimate.ofUnseen(sample, Coverage.missedSpecies(sample, k).plus(added))
                : classic(sample, k);
    }
}

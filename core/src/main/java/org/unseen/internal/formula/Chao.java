package org.unseen.internal.formula;

import org.unseen.Estimate;
import org.unseen.Incidence;
import org.unseen.Sample;
import org.unseen.SingleSample;
import org.unseen.Statistic;

/** Chao's lower bound and its variants (Chao, Shen and Hwang 2006, §3). Each takes a factor k: 1, or (N − 1)/N. */
public final class Chao {
    private Chao() {}

    /** (N − 1)/N. */
    public static double smallSampleFactor(SingleSample sample) {
        return (sample.effort() - 1.0) / sample.effort();
    }

    /** The factor that Chao1 and Chao2 have by default. */
    public static double usualFactor(SingleSample sample) {
        return sample instanceof Incidence ? smallSampleFactor(sample) : 1;
    }

    /** k f1² / (2 f2), or the bias-corrected form if f2 = 0. */
    public static Statistic unseen(Sample sample, double k) {
        Statistic singletons = Statistic.frequency(sample, 1);
        Statistic doubletons = Statistic.frequency(sample, 2);
        return doubletons.value() == 0
                ? singletons.times(singletons.minus(1)).times(k / 2)
                : singletons.squared().over(doubletons).times(k / 2);
    }

    public static Estimate classic(SingleSample sample, double k) {
        return sample.doubletons() == 0 ? biasCorrected(sample, k) : Estimate.ofUnseen(sample, unseen(sample, k));
    }

    /** D + k f1(f1 − 1) / (2(f2 + 1)), with the variance that is published for it. */
    public static Estimate biasCorrected(SingleSample sample, double k) {
        double singletons = sample.singletons();
        double doubletons = sample.doubletons();
        double ratio = singletons * (singletons - 1) / (doubletons + 1);
        double unseen = k * ratio / 2;
        double richness = sample.observed() + unseen;

        double fromSingletons = singletons * Math.pow((2 * singletons - 1) / (doubletons + 1), 2);
        double fromDoubletons = doubletons > 0
                ? doubletons * Math.pow(ratio / (doubletons + 1), 2)
                : -Math.pow(singletons, 4) / richness;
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
        return added.value() > 0 ? Estimate.ofUnseen(sample, unseen(sample, k).plus(added)) : classic(sample, k);
    }
}

package org.unseen.abundance.internal;

import java.util.function.LongToDoubleFunction;
import org.unseen.Abundance;
import org.unseen.Curve;
import org.unseen.CurveEstimator;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.IntervalRule;
import org.unseen.Note;
import org.unseen.Options;
import org.unseen.Statistic;
import org.unseen.common.internal.curve.Continuation;
import org.unseen.internal.Citations;
import org.unseen.internal.Stirling;

/**
 * D + Σ h<sub>i</sub>f<sub>i</sub> after s times the sample's effort again, with variance Σ h<sub>i</sub>²f<sub>i</sub>. Up
 * to s = 1 it is Good and Toulmin's h<sub>i</sub> = −(−s)^i. Beyond, where that series diverges, it is cut off at a
 * random length (Orlitsky, Suresh and Wu 2016).
 */
public final class GoodToulminCurve implements CurveEstimator<Abundance> {
    private static final Note NO_ASYMPTOTE =
            Note.of("no-asymptote", "The Good-Toulmin series has no value at an infinite effort.");
    private static final Note IMPOSSIBLE_SUM = Note.of(
            "impossible-sum",
            "The series gave fewer than no new species, or more than one for each new individual, so the nearest"
                    + " possible number stands.");

    @Override
    public Descriptor<Abundance> descriptor() {
        return Descriptor.pointEstimate(
                        "good-toulmin", Abundance.class, "Smoothed Good-Toulmin series", Citations.ORLITSKY_SURESH_WU)
                .withResampling(Models.CURVE_RESAMPLING);
    }

    @Override
    public Curve fit(Abundance sample, Options options) {
        return new Continuation(
                sample,
                effort -> Double.isInfinite(effort) ? Estimate.notEstimable(sample, NO_ASYMPTOTE) : at(sample, effort));
    }

    private static Estimate at(Abundance sample, double effort) {
        double further = effort - sample.effort();
        LongToDoubleFunction weight = weights(sample.effort(), further / sample.effort());
        double sum = Statistic.sumOverCounts(sample, weight).value();
        double variance = Statistic.sumOverCounts(sample, count -> Math.pow(weight.applyAsDouble(count), 2))
                .value();
        double added = Math.max(0, Math.min(further, sum));
        Estimate estimate =
                Models.extrapolated(sample, sample.observed() + added).withVariance(variance, IntervalRule.NORMAL);
        return added == sum ? estimate : estimate.withNote(IMPOSSIBLE_SUM);
    }

    /** For s above 1, h<sub>i</sub> has the factor P(L ≥ i), where L is binomial with the chance 2/(s + 2). */
    private static LongToDoubleFunction weights(double individuals, double s) {
        if (s <= 1) {
            return count -> -Math.pow(-s, count);
        }
        // The slack keeps an exact power of 9 from rounding down.
        int trials = (int) ((Math.log(individuals) + Math.log(s) + Math.log(s / (s - 1))) / Math.log(9) + 1e-12);
        double logHit = Math.log(2 / (s + 2));
        double logMiss = -Math.log1p(2 / s);
        return count -> {
            double size = 0;
            for (long length = count; length <= trials; length++) {
                size += Math.exp(count * Math.log(s)
                        + Stirling.logChoose(trials, length)
                        + length * logHit
                        + (trials - length) * logMiss);
            }
            return count % 2 == 1 ? size : -size;
        };
    }
}

package org.unseen.common.internal.curve;

import org.apache.commons.numbers.gamma.Digamma;
import org.unseen.SingleSample;
import org.unseen.Statistic;
import org.unseen.internal.Coverage;

/** The community's Shannon entropy (Chao, Wang and Jost 2013), in the form that also covers incidence. */
public final class AsymptoticEntropy {
    /** The trapezoid rule's error for this integrand is about exp(−π²/step). */
    private static final double STEP = 0.25;

    private AsymptoticEntropy() {}

    /** (N/W) H + ln(W/N), with H = Σ (x/N)(ψ(N) − ψ(x)) + (f1/N) Σ_j B^j / (N − 1 + j). */
    public static double of(SingleSample sample) {
        double effort = sample.effort();
        double digammaOfEffort = Digamma.value(effort);
        double seen = Statistic.sumOverCounts(sample, count -> count * (digammaOfEffort - Digamma.value(count)))
                .value();
        double unseen = sample.singletons() * series(effort, Coverage.logDecay(sample));
        return (seen + unseen) / sample.total() + Math.log(sample.total() / effort);
    }

    /**
     * The series can need 10^10 terms. It equals ∫ B e^−u / (N (1 − B e^(−u/N))) du over u > 0, which is summed
     * here on a logarithmic scale, where the integrand dies out fast at both ends.
     */
    static double series(double effort, double logDecay) {
        if (logDecay == Double.NEGATIVE_INFINITY) {
            return 0;
        }
        double first = Math.min(0, Math.log(-effort * logDecay)) - 36;
        double sum = 0;
        for (double s = first; s < 4; s += STEP) {
            double u = Math.exp(s);
            sum += u * Math.exp(logDecay - u) / -Math.expm1(logDecay - u / effort);
        }
        return sum * STEP / effort;
    }
}

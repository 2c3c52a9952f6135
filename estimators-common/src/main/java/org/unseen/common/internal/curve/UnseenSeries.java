package org.unseen.common.internal.curve;

import java.util.function.DoubleUnaryOperator;

/**
 * What the unseen species add to an estimate of diversity is a series in B, the rate at which new species dwindle. It can
 * need 10^10 terms, and its closed form cancels, so it is taken as an integral.
 */
final class UnseenSeries {
    /** The trapezoid rule's error for this integrand is about exp(−π²/step). */
    private static final double STEP = 0.25;

    private UnseenSeries() {}

    /**
     * ∫₀¹ B s^(N − q) (1 − s)^(q − 1) / (1 − Bs) ds, which for q = 1 is Σ_j B^j / (N − 1 + j). With s = e^(−u/M) and M =
     * N + 1 − q, it is summed on the logarithmic scale of u, where the integrand dies out at both ends.
     *
     * @param logUnit the logarithm of the unit in which the result is wanted
     */
    static double integral(double effort, double logDecay, double q, double logUnit) {
        if (logDecay == Double.NEGATIVE_INFINITY) {
            return 0;
        }
        double rate = effort + 1 - q;
        DoubleUnaryOperator integrand = logU -> {
            double u = Math.exp(logU);
            double logPower = q == 1 ? 0 : (q - 1) * Math.log(-Math.expm1(-u / rate));
            return Math.exp(logU + logDecay - u + logPower - logUnit) / -Math.expm1(logDecay - u / rate);
        };
        double step = STEP / Math.sqrt(Math.max(1, q));
        double first = Math.min(0, Math.log(-rate * logDecay)) - 36;
        double last = Math.log(50 + 3 * q);
        // Before the first point the integrand is a multiple of u^q, so those terms are a geometric series.
        double sum = integrand.applyAsDouble(first) / Math.expm1(q * step);
        for (int i = 0; first + i * step < last; i++) {
            sum += integrand.applyAsDouble(first + i * step);
        }
        return sum * step / rate;
    }
}

package org.unseen.abundance.internal;

import java.util.function.DoubleUnaryOperator;
import org.unseen.Abundance;
import org.unseen.Tally;
import org.unseen.internal.Numerics;
import org.unseen.internal.Stirling;

/**
 * The zero-truncated Poisson-lognormal likelihood at one μ and σ, with its derivatives. Count i has the chance P(i) = ∫
 * Poisson(i; e^v) φ(z) dz, with v = μ + σz. The derivatives of ln P are moments of z under that integrand.
 */
final class PoissonLognormalLikelihood {
    /** The trapezoid rule is exact to ten digits with a step in v of at most this, and so many integrand widths. */
    private static final double MAX_STEP = 0.35;

    private static final double STEP_IN_WIDTHS = 0.6;
    private static final double NEGLIGIBLE = 1e-15;
    private static final double LOG_TWO_PI = Math.log(2 * Math.PI);

    final double mu;
    final double sigma;
    final double value;
    final double slopeInMu;
    final double curvatureInMu;
    final double slopeInLogSigma;

    /** 1 − P(0). */
    final double seenShare;

    /** An integral's logarithm, and the mean and variance of z under its integrand. */
    private record Integral(double log, double mean, double variance) {}

    PoissonLognormalLikelihood(Abundance sample, double mu, double sigma) {
        this.mu = mu;
        this.sigma = sigma;
        Integral seen = seen();
        double logs = 0;
        double means = 0;
        double variances = 0;
        double squares = 0;
        Tally tally = sample.tally();
        for (int pattern = 0; pattern < tally.size(); pattern++) {
            Integral count = count(tally.count(pattern));
            double species = tally.species(pattern);
            logs += species * (count.log - seen.log);
            means += species * (count.mean - seen.mean);
            variances += species * (count.variance - seen.variance);
            squares += species * (count.mean - seen.mean) * (count.mean + seen.mean);
        }
        this.value = logs;
        this.slopeInMu = means / sigma;
        this.curvatureInMu = variances / (sigma * sigma);
        this.slopeInLogSigma = variances + squares;
        this.seenShare = Math.min(1, Math.exp(seen.log));
    }

    /** P(i). With w = v − ln i, the Poisson term is exp(−i(e^w − 1 − w)) times its peak, and nothing large cancels. */
    private Integral count(double count) {
        double precision = 1 / (sigma * sigma);
        double offset = Math.log(count) - mu;
        // The slope is convex, so from the right Newton's method falls straight to the mode.
        double w = Math.log1p(Math.max(0, -offset * precision / count));
        double step;
        do {
            double rate = count * Math.exp(w);
            step = (count * Math.expm1(w) + (w + offset) * precision) / (rate + precision);
            w -= step;
            step *= Math.sqrt(rate + precision);
        } while (step > 0.01);
        double mode = w;
        double width = 1 / Math.sqrt(count * Math.exp(mode) + precision);
        double logPeak = -(LOG_TWO_PI + Math.log(count)) / 2 - Stirling.error(count);
        return integrate(mode + offset, width, shift -> logPeak - count * Numerics.expRemainder(mode + shift));
    }

    /** 1 − P(0), integrated as such, since it may be tiny. Its integrand peaks near v = 0, between μ and μ + σ². */
    private Integral seen() {
        double centre = Math.max(0, Math.min(sigma * sigma, -mu));
        return integrate(centre, sigma, shift -> {
            double v = mu + centre + shift;
            return v < -40 ? v : Math.log(-Math.expm1(-Math.exp(v)));
        });
    }

    /** Walks out both ways from v = μ + centre, until the integrand, which is log-concave, has died away. */
    private Integral integrate(double centre, double width, DoubleUnaryOperator logChanceAtShift) {
        double step = Math.min(MAX_STEP, STEP_IN_WIDTHS * width);
        double centreZ = centre / sigma;
        double logAtCentre = logChanceAtShift.applyAsDouble(0);
        double total = 1;
        double first = 0;
        double second = 0;
        for (int direction = -1; direction <= 1; direction += 2) {
            double term = total;
            for (int i = direction; term > NEGLIGIBLE * total; i += direction) {
                double z = i * step / sigma;
                term = Math.exp(logChanceAtShift.applyAsDouble(i * step) - logAtCentre - z * (centreZ + z / 2));
                total += term;
                first += term * z;
                second += term * z * z;
            }
        }
        double mean = first / total;
        double log = logAtCentre - (centreZ * centreZ + LOG_TWO_PI) / 2 + Math.log(total * step / sigma);
        return new Integral(log, centreZ + mean, second / total - mean * mean);
    }
}

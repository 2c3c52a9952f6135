package org.unseen.bootstrap.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.unseen.internal.Stirling;

/**
 * Binomial draws for any {@code long} number of trials, with next to no set-up: the resamplers change n and p with every
 * draw. Small means use inversion, and the rest Hörmann's (1993) transformed rejection with squeeze.
 */
public final class Binomial {
    /** With this many trials, a binomial is a Poisson to within its chance of success, in total variation. */
    private static final long ALL_BUT_INFINITE = 1L << 62;

    private static final double MAX_MEAN_FOR_INVERSION = 10;

    /** So near the mode, a product is cheaper than logarithms, and cannot overflow. */
    private static final int MAX_STEPS_FROM_MODE = 16;

    private Binomial() {}

    public static long draw(UniformRandomProvider random, long trials, double chance) {
        if (trials == 0 || chance <= 0) {
            return 0;
        }
        if (chance > 0.5) {
            return trials - draw(random, trials, 1 - chance);
        }
        return trials * chance < MAX_MEAN_FOR_INVERSION
                ? invert(random, trials, chance)
                : reject(random, trials, chance);
    }

    /** A Poisson draw, for means beyond the range of an int too. */
    public static long poisson(UniformRandomProvider random, double mean) {
        return draw(random, ALL_BUT_INFINITE, mean / ALL_BUT_INFINITE);
    }

    private static long invert(UniformRandomProvider random, long trials, double chance) {
        double odds = chance / (1 - chance);
        double none = Math.exp(trials * log1p(-chance));
        while (true) {
            double left = random.nextDouble();
            double mass = none;
            // Rounding can leave a sliver beyond the last mass; a draw that lands there is repeated.
            for (long successes = 0; mass > 0; successes++) {
                left -= mass;
                if (left < 0) {
                    return successes;
                }
                mass *= odds * (trials - successes) / (successes + 1);
            }
        }
    }

    /** The names and constants are those of algorithm BTRS. */
    private static long reject(UniformRandomProvider random, long trials, double chance) {
        double deviation = Math.sqrt(trials * chance * (1 - chance));
        double b = 1.15 + 2.53 * deviation;
        double a = -0.0873 + 0.0248 * b + 0.01 * chance;
        double c = trials * chance + 0.5;
        double squeeze = 0.92 - 4.2 / b;
        while (true) {
            double u = random.nextDouble() - 0.5;
            double v = random.nextDouble();
            double us = 0.5 - Math.abs(u);
            double k = Math.floor((2 * a / us + b) * u + c);
            if (k < 0 || k > trials) {
                continue;
            }
            if (us >= 0.07 && v <= squeeze) {
                return (long) k;
            }
            double alpha = (2.83 + 5.1 / b) * deviation;
            if (v * alpha / (a / (us * us) + b) <= ratioToMode(trials, chance, k)) {
                return (long) k;
            }
        }
    }

    /** P(k)/P(mode). */
    static double ratioToMode(double trials, double chance, double k) {
        double mode = Math.floor((trials + 1) * chance);
        if (Math.abs(k - mode) > MAX_STEPS_FROM_MODE) {
            return Math.exp(logRatio(trials, chance, k, mode));
        }
        double odds = chance / (1 - chance);
        double lower = Math.min(k, mode);
        double rises = 1;
        double falls = 1;
        for (int step = (int) Math.abs(k - mode); step > 0; step--) {
            rises *= odds * (trials - lower - step + 1);
            falls *= lower + step;
        }
        return k > mode ? rises / falls : falls / rises;
    }

    /** Arranged so that no term is much larger than k − mode. */
    private static double logRatio(double trials, double chance, double k, double mode) {
        double away = k - mode;
        return (mode + 0.5) * log1p(-away / (k + 1))
                + (trials - mode + 0.5) * log1p(away / (trials - k + 1))
                + away * Math.log(chance / (1 - chance) * (trials - k + 1) / (k + 1))
                + Stirling.error(mode + 1)
                + Stirling.error(trials - mode + 1)
                - Stirling.error(k + 1)
                - Stirling.error(trials - k + 1);
    }

    /** Good to a few ulps, since the quotient undoes the rounding of 1 + x. {@link Math#log1p} is several times slower. */
    private static double log1p(double x) {
        double sum = 1 + x;
        return sum == 1 ? x : Math.log(sum) * x / (sum - 1);
    }
}

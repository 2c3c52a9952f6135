package org.unseen.internal;

import java.util.function.LongToDoubleFunction;
import org.unseen.SingleSample;
import org.unseen.Tally;

/** What is left of a sample when part of it is drawn without replacement. */
public final class Rarefaction {
    /** Below this, e^x is lost beside 1. */
    private static final double LOG_NEGLIGIBLE = -45;

    private Rarefaction() {}

    /** Evaluates a function of whole efforts at any effort, linearly between them. */
    public static double between(double effort, LongToDoubleFunction atWholeEffort) {
        long below = (long) effort;
        double share = effort - below;
        double value = atWholeEffort.applyAsDouble(below);
        return share == 0 ? value : value + share * (atWholeEffort.applyAsDouble(below + 1) - value);
    }

    /** The expected number of species in {@code effort} of the sample's individuals or units. */
    public static double richness(SingleSample sample, long effort) {
        Tally tally = sample.tally();
        double expected = 0;
        for (int pattern = 0; pattern < tally.size(); pattern++) {
            expected += tally.species(pattern) * found(sample.effort(), tally.count(pattern), effort);
        }
        return expected;
    }

    /** The expected number of species that occur at least {@code times} times in that effort. */
    public static double richness(SingleSample sample, long effort, int times) {
        Tally tally = sample.tally();
        double expected = 0;
        for (int pattern = 0; pattern < tally.size(); pattern++) {
            expected += tally.species(pattern) * found(sample.effort(), tally.count(pattern), effort, times);
        }
        return expected;
    }

    /** The upper tail of the hypergeometric distribution, as 1 less the terms below it. */
    private static double found(long size, long marked, long drawn, int times) {
        if (times == 1) {
            return found(size, marked, drawn);
        }
        if (Math.min(marked, drawn) < times) {
            return 0;
        }
        long fewest = Math.max(0, marked + drawn - size);
        double logChance = fewest == 0 ? logMissed(size, marked, drawn) : logMissed(size, size - marked, size - drawn);
        double tail = 1;
        for (long hits = fewest; hits < times; hits++) {
            tail -= Math.exp(logChance);
            logChance +=
                    Math.log((marked - hits) / (hits + 1.0) * (drawn - hits) / (size - marked - drawn + hits + 1.0));
        }
        return Math.max(0, tail);
    }

    /** The chance that {@code drawn} of {@code size} items include at least one of {@code marked} given ones. */
    public static double found(long size, long marked, long drawn) {
        boolean certain = -(double) marked * drawn / size < LOG_NEGLIGIBLE;
        return certain ? 1 : -Math.expm1(logMissed(size, marked, drawn));
    }

    /**
     * ln(C(size − marked, drawn) / C(size, drawn)). A difference of log-factorials would lose every digit when size is
     * in the billions, so Stirling's formula is arranged here to leave only terms of the size of the result.
     */
    public static double logMissed(long size, long marked, long drawn) {
        double few = Math.min(marked, drawn);
        double many = Math.max(marked, drawn);
        double rest = size - marked - drawn;
        if (few == 0) {
            return 0;
        }
        if (rest < 0) {
            return Double.NEGATIVE_INFINITY;
        }
        if (few == 1) {
            return logComplement(many, size);
        }
        if (rest == 0) {
            return logMissed(size, (long) few - 1, (long) many) - Math.log(many + 1);
        }
        return few * logComplement(many, size) + fallingExcess(size - many, few) - fallingExcess(size, few);
    }

    /** ln(n (n−1) … (n−k+1) / n^k), for k below n. */
    private static double fallingExcess(double n, double k) {
        double share = k / n;
        // −(n−k) ln(1−s) − k, whose two terms cancel for small s.
        double main = share < 1e-3
                ? -k * share * (1.0 / 2 + share * (1.0 / 6 + share * (1.0 / 12 + share * (1.0 / 20 + share / 30))))
                : -(n - k) * logComplement(k, n) - k;
        return main - logComplement(k, n) / 2 + Stirling.error(n) - Stirling.error(n - k);
    }

    /** ln(1 − part/whole) for whole numbers, precise at both ends. */
    private static double logComplement(double part, double whole) {
        return 2 * part < whole ? Math.log1p(-part / whole) : Math.log((whole - part) / whole);
    }
}

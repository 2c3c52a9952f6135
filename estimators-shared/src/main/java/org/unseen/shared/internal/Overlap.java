package org.unseen.shared.internal;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.unseen.PairedSample;
import org.unseen.SingleSample;
import org.unseen.Tally;
import org.unseen.internal.Coverage;

/**
 * How much of each of two samples belongs to the species seen in both (Chao, Chazdon, Colwell and Shen 2005). A species
 * has the shares p = x/W1 and r = y/W2.
 */
final class Overlap {
    /**
     * One sample's share of shared species.
     *
     * @param seen that of the species seen in both: U0, or V0
     * @param unseen that of the shared species which the other sample missed: u, or v
     * @param factor the other sample's K
     */
    record Share(double seen, double unseen, double factor) {
        /** U or V, before it is cut at 1. */
        double estimated() {
            return seen + factor * unseen;
        }
    }

    private Overlap() {}

    /** Σ′ f(x, y), over the species seen in both. */
    static double sumOverCounts(PairedSample pair, DoubleBinaryOperator term) {
        Tally shared = pair.tally();
        double sum = 0;
        for (int pattern = 0; pattern < shared.size(); pattern++) {
            sum += shared.species(pattern) * term.applyAsDouble(shared.count(pattern, 0), shared.count(pattern, 1));
        }
        return sum;
    }

    /** Σ′ f(p, r). */
    static double sumOverShares(PairedSample pair, DoubleBinaryOperator term) {
        double firstTotal = pair.first().total();
        double secondTotal = pair.second().total();
        return sumOverCounts(pair, (x, y) -> term.applyAsDouble(x / firstTotal, y / secondTotal));
    }

    /** Σ′ (p ln(1 + r/p) + r ln(1 + p/r)) / (2 ln 2). */
    static double observedHorn(PairedSample pair) {
        return sumOverShares(pair, (p, r) -> p * Math.log1p(r / p) + r * Math.log1p(p / r)) / Math.log(4);
    }

    /** The first sample's share, then the second's. */
    static List<Share> shares(PairedSample pair) {
        return List.of(
                share(pair.tally(), 0, pair.first(), pair.second()),
                share(pair.tally(), 1, pair.second(), pair.first()));
    }

    /** u = (f+1 / (2 max(f+2, 1))) Σ′ p, summed over the singletons of the other sample. */
    private static Share share(Tally shared, int part, SingleSample own, SingleSample other) {
        double singletons = 0;
        double doubletons = 0;
        double ofSingletons = 0;
        for (int pattern = 0; pattern < shared.size(); pattern++) {
            long inOther = shared.count(pattern, 1 - part);
            if (inOther == 1) {
                singletons += shared.species(pattern);
                ofSingletons += (double) shared.species(pattern) * shared.count(pattern, part);
            } else if (inOther == 2) {
                doubletons += shared.species(pattern);
            }
        }
        return new Share(
                (double) shared.total(part) / own.total(),
                singletons / (2 * Math.max(doubletons, 1)) * ofSingletons / own.total(),
                Coverage.smallSampleFactor(other));
    }
}

package org.unseen.bootstrap.internal;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.unseen.Tally;

/** Shares out a total among cells, with one binomial draw per cell however large the total. */
public final class Multinomial {
    /** Each cell's chance, given that the earlier ones were passed over. */
    private final double[] conditional;

    /** The weights need not add up to 1. */
    public Multinomial(double[] weights) {
        this.conditional = new double[weights.length];
        double rest = 0;
        for (int cell = weights.length - 1; cell >= 0; cell--) {
            rest += weights[cell];
            conditional[cell] = weights[cell] == 0 ? 0 : weights[cell] / rest;
        }
    }

    /** Cells in proportion to the species of each pattern. */
    static Multinomial over(Tally tally) {
        return new Multinomial(weightsOf(tally));
    }

    static double[] weightsOf(Tally tally) {
        double[] weights = new double[tally.size()];
        Arrays.setAll(weights, tally::species);
        return weights;
    }

    public long[] draw(UniformRandomProvider random, long total) {
        long[] counts = new long[conditional.length];
        long left = total;
        for (int cell = 0; cell < counts.length && left > 0; cell++) {
            counts[cell] = Binomial.draw(random, left, conditional[cell]);
            left -= counts[cell];
        }
        return counts;
    }
}

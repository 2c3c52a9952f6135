package org.unseen.bootstrap.internal;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;
import org.apache.commons.statistics.distribution.PoissonDistribution;

/**
 * A {@link Multinomial} for many small cells and totals near a usual one. Independent Poisson counts, given their sum,
 * are multinomial, and each can be looked up in a table. So this aims a little short, and places the rest one by one.
 */
final class TabulatedMultinomial {
    private static final int FEWEST_CELLS = 64;
    private static final int LARGEST_TOTAL = 1 << 16;
    private static final int SLOTS_PER_ENTRY = 4;

    private final Multinomial plain;
    private final SharedStateDiscreteSampler oneCell;
    private final SharedStateDiscreteSampler[] poisson;

    /** Whether the tables are small, and the rest that is placed one by one is not much more than the cells. */
    static boolean pays(int cells, long usualTotal) {
        return cells >= FEWEST_CELLS && usualTotal <= Math.min(LARGEST_TOTAL, (long) cells * cells);
    }

    TabulatedMultinomial(double[] weights, long usualTotal) {
        double aim = usualTotal - 2 * Math.sqrt(usualTotal);
        double perWeight = aim / Arrays.stream(weights).sum();
        this.plain = new Multinomial(weights);
        this.oneCell = table(weights);
        this.poisson = new SharedStateDiscreteSampler[weights.length];
        Arrays.setAll(poisson, cell -> table(poissonMasses(perWeight * weights[cell])));
    }

    /** Each draw brings its own stream, in place of the one given here. */
    private static SharedStateDiscreteSampler table(double[] weights) {
        return GuideTableDiscreteSampler.of(Streams.of(0, 0), weights, SLOTS_PER_ENTRY);
    }

    /** As far as a 53-bit uniform can tell them from 0. */
    private static double[] poissonMasses(double mean) {
        double[] masses = new double[(int) (mean + 9 * Math.sqrt(mean)) + 16];
        Arrays.setAll(masses, PoissonDistribution.of(mean)::probability);
        return masses;
    }

    long[] draw(UniformRandomProvider random, long total) {
        long[] counts = new long[poisson.length];
        long left = total;
        for (int cell = 0; cell < counts.length; cell++) {
            counts[cell] = poisson[cell].withUniformRandomProvider(random).sample();
            left -= counts[cell];
        }
        if (left < 0) {
            return plain.draw(random, total);
        }
        for (DiscreteSampler cells = oneCell.withUniformRandomProvider(random); left > 0; left--) {
            counts[cells.sample()]++;
        }
        return counts;
    }
}

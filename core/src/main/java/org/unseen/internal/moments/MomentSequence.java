package org.unseen.internal.moments;

import com.google.common.primitives.Longs;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unseen.Incidence;
import org.unseen.Sample;
import org.unseen.SingleSample;
import org.unseen.Statistic;
import org.unseen.Subsamples;
import org.unseen.Tally;

/**
 * A sample's frequency counts as the moments of a measure whose total mass is the number of unseen species: Mao and
 * Lindsay 2001, (15), and Mao 2007, (16). A species with pattern x adds w_x to the moment of order ‖x‖.
 *
 * <p>For incidence the measure is of the odds times the least number of units. That leaves the bounds as they are, and
 * keeps the moments within the range of a double.
 */
public final class MomentSequence {
    /** Past this, the factorials in the moments overflow; real matrices are singular to rounding long before. */
    public static final int MAX_ORDER = 80;

    private final Sample sample;
    private final long[] units;
    private final double[] weights;
    private final double[] moments;

    private MomentSequence(Sample sample, long[] units, int maxOrder) {
        this.sample = sample;
        this.units = units;
        Tally tally = sample.tally();
        this.weights = new double[tally.size()];
        this.moments = new double[2 * maxOrder + 1];
        for (int pattern = 0; pattern < weights.length; pattern++) {
            if (tally.count(pattern) < moments.length) {
                weights[pattern] = weight(tally, pattern);
                moments[(int) tally.count(pattern)] += weights[pattern] * tally.species(pattern);
            }
        }
    }

    /** The moments that the bounds up to {@code maxOrder} need. */
    public static MomentSequence of(SingleSample sample, int maxOrder) {
        return new MomentSequence(
                sample, sample instanceof Incidence ? new long[] {sample.effort()} : new long[0], maxOrder);
    }

    public static MomentSequence of(Subsamples sample, int maxOrder) {
        return new MomentSequence(
                sample,
                IntStream.range(0, sample.size()).mapToLong(sample::effort).toArray(),
                maxOrder);
    }

    /** ‖x‖! for the Poisson kernel; ‖x‖! Π (m_b − x_b)!/m_b! for binomial ones: Mao 2007, (9). */
    private double weight(Tally tally, int pattern) {
        double scale = scale();
        double weight = 1;
        int factor = 0;
        for (int part = 0; part < tally.width(); part++) {
            for (long i = 0; i < tally.count(pattern, part); i++) {
                factor++;
                weight *= units.length == 0 ? factor : factor * scale / (units[part] - i);
            }
        }
        return weight;
    }

    /** What the measure's points are divided by to give Poisson means or binomial odds. */
    public double scale() {
        return units.length == 0 ? 1 : Longs.min(units);
    }

    public Optional<Hankel> solve(int order) {
        return Hankel.solve(moments, order, sample.observed());
    }

    /** The lower bound of an order to the number of unseen species; empty if that order is singular. */
    public Optional<Statistic> unseen(int order) {
        Tally tally = sample.tally();
        return solve(order)
                .map(hankel -> Statistic.sumOverPatterns(
                                sample,
                                pattern -> tally.count(pattern) > 2L * order
                                        ? 0
                                        : weights[pattern] * hankel.slope((int) tally.count(pattern)))
                        // The same number, but summing the slopes cancels digits that the solution still has.
                        .transform(hankel.bound(), 1));
    }
}

package org.unseen.internal.mixture;

import java.util.stream.DoubleStream;
import org.unseen.Incidence;
import org.unseen.SingleSample;
import org.unseen.Tally;

/**
 * Cell 0 for a species that is not yet seen but will be at a greater effort, a cell for each count from 1 to τ, and one
 * for all counts above τ.
 *
 * <p>A count is binomial over N units, and its rate is N times the odds of detection. Abundance is the limit N = ∞,
 * where the count is Poisson and the rate its mean.
 */
final class CountCells implements Cells {
    /** The grid stops where the rates beyond it could change no cell by more than this many species. */
    private static final double NEGLIGIBLE_SPECIES = 1e-6;

    /** The grid's step in ln rate: at most this, and at most so many standard deviations of the count. */
    private static final double MAX_STEP = 0.5;

    private static final double STEP_IN_DEVIATIONS = 0.2;

    private final SingleSample sample;
    private final double units;
    private final int cutoff;
    private final double furtherEffort;

    /** ln of count τ's chance, less τ ln rate and ln P(0). */
    private final double logBaseOfCutoff;

    /** @param furtherEffort as a multiple of the sample's: above 0, and infinite for all the species that there are */
    CountCells(SingleSample sample, int cutoff, double furtherEffort) {
        this.sample = sample;
        this.units = sample instanceof Incidence ? sample.effort() : Double.POSITIVE_INFINITY;
        this.cutoff = (int) Math.min(cutoff, units - 1);
        this.furtherEffort = furtherEffort;
        double base = 1;
        for (int count = 1; count <= this.cutoff; count++) {
            base *= stepUpTo(count);
        }
        this.logBaseOfCutoff = Math.log(base);
    }

    /** The sample's species by cell, with none in cell 0. */
    double[] species() {
        double[] species = new double[cutoff + 2];
        Tally tally = sample.tally();
        for (int pattern = 0; pattern < tally.size(); pattern++) {
            species[(int) Math.min(tally.count(pattern), cutoff + 1)] += tally.species(pattern);
        }
        return species;
    }

    @Override
    public double[] chances(double rate) {
        double[] chances = new double[cutoff + 2];
        if (rate == 0) {
            chances[0] = 1 / (1 + 1 / furtherEffort);
            chances[1] = 1 / (1 + furtherEffort);
            return chances;
        }
        if (rate == Double.POSITIVE_INFINITY) {
            chances[cutoff + 1] = 1;
            return chances;
        }
        double logMissed = Double.isInfinite(units) ? -rate : -units * Math.log1p(rate / units);
        fillCounts(chances, rate, logMissed);
        if (Double.isFinite(furtherEffort)) {
            chances[0] *= -Math.expm1(logMissed * furtherEffort);
            double everSeen = -Math.expm1(logMissed * (1 + furtherEffort));
            for (int cell = 0; cell < chances.length; cell++) {
                chances[cell] /= everSeen;
            }
        }
        return chances;
    }

    /** Works from the likelier end, so that an underflow at the other does no harm. */
    private void fillCounts(double[] chances, double rate, double logMissed) {
        if (rate <= cutoff) {
            chances[0] = Math.exp(logMissed);
            for (int count = 1; count <= cutoff; count++) {
                chances[count] = chances[count - 1] * rate * stepUpTo(count);
            }
        } else {
            chances[cutoff] = Math.exp(logBaseOfCutoff + cutoff * Math.log(rate) + logMissed);
            for (int count = cutoff; count >= 1; count--) {
                chances[count - 1] = chances[count] / (rate * stepUpTo(count));
            }
        }
        double above = 1;
        for (int count = 0; count <= cutoff; count++) {
            above -= chances[count];
        }
        chances[cutoff + 1] = above > 0.1 ? above : sumAbove(chances[cutoff], rate);
    }

    private double sumAbove(double chanceOfCutoff, double rate) {
        double sum = 0;
        double term = chanceOfCutoff;
        for (int count = cutoff + 1; term > 1e-17 * sum; count++) {
            term *= rate * stepUpTo(count);
            sum += term;
        }
        return sum;
    }

    /** P(count) / P(count − 1), over the rate. */
    private double stepUpTo(int count) {
        return (1 - (count - 1) / units) / count;
    }

    @Override
    public double[] rates() {
        double negligible = NEGLIGIBLE_SPECIES / sample.observed();
        DoubleStream.Builder rates = DoubleStream.builder().add(0);
        for (double rate = negligible; rate <= cutoff || chances(rate)[cutoff] > negligible; ) {
            rates.add(rate);
            double deviation = Math.sqrt(rate) / (1 + rate / units);
            rate *= Math.exp(Math.min(MAX_STEP, STEP_IN_DEVIATIONS / deviation));
        }
        return rates.add(Double.POSITIVE_INFINITY).build().toArray();
    }
}

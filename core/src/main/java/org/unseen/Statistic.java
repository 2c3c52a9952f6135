package org.unseen;

import java.util.function.IntToDoubleFunction;
import java.util.function.LongToDoubleFunction;
import org.unseen.internal.DeltaVariance;

/**
 * A smooth function of a sample's tally that knows its own derivatives. Write the unseen part of an estimator with it,
 * and {@link Estimate#ofUnseen} derives the standard error by the delta method:
 *
 * <pre>{@code
 * Statistic singletons = Statistic.frequency(sample, 1);
 * Statistic doubletons = Statistic.frequency(sample, 2);
 * return Estimate.ofUnseen(sample, singletons.squared().over(doubletons.times(2)));
 * }</pre>
 *
 * <p>For another quantity than richness, write the whole value with it, and use {@link Estimate#of(Quantity, Sample,
 * Statistic)}. The derivatives are exact, by the chain rule, and take time in proportion to the steps of the formula. A
 * plain {@code double} in a formula is held fixed.
 */
public final class Statistic {
    private final double value;
    private final Derivatives derivatives;

    private Statistic(double value, Derivatives derivatives) {
        this.value = value;
        this.derivatives = derivatives;
    }

    private static Statistic of(WeightedSum sum) {
        return new Statistic(sum.value(), Derivatives.of(sum));
    }

    /** A number that does not depend on the tally. */
    public static Statistic constant(double value) {
        return new Statistic(value, Derivatives.NONE);
    }

    /** The number of species seen exactly {@code count} times. */
    public static Statistic frequency(Sample sample, long count) {
        return sumOverCounts(sample, other -> other == count ? 1 : 0);
    }

    /** The sum, over the observed species, of a function of each one's count. */
    public static Statistic sumOverCounts(Sample sample, LongToDoubleFunction weight) {
        return of(WeightedSum.overCounts(sample.tally(), weight));
    }

    /** The sum, over the observed species, of a function of each one's pattern, given as its index in the tally. */
    public static Statistic sumOverPatterns(Sample sample, IntToDoubleFunction weight) {
        return of(WeightedSum.overPatterns(sample.tally(), weight));
    }

    /** The value for the sample. */
    public double value() {
        return value;
    }

    /** This plus another. */
    public Statistic plus(Statistic other) {
        return combine(value + other.value, 1, other, 1);
    }

    /** This plus a constant. */
    public Statistic plus(double constant) {
        return transform(value + constant, 1);
    }

    /** This minus another. */
    public Statistic minus(Statistic other) {
        return combine(value - other.value, 1, other, -1);
    }

    /** This minus a constant. */
    public Statistic minus(double constant) {
        return plus(-constant);
    }

    /** This times another. */
    public Statistic times(Statistic other) {
        return combine(value * other.value, other.value, other, value);
    }

    /** This times a constant. */
    public Statistic times(double constant) {
        return transform(value * constant, constant);
    }

    /** This divided by another. */
    public Statistic over(Statistic other) {
        double quotient = value / other.value;
        return combine(quotient, 1 / other.value, other, -quotient / other.value);
    }

    /** This times itself. */
    public Statistic squared() {
        return transform(value * value, 2 * value);
    }

    /** This, or a constant if that is as large. */
    public Statistic atLeast(double floor) {
        return value <= floor ? constant(floor) : this;
    }

    /** Any other function of this statistic, given the function's value and its derivative at {@link #value()}. */
    public Statistic transform(double result, double derivative) {
        return new Statistic(result, Derivatives.of(derivatives, derivative));
    }

    private Statistic combine(double result, double derivative, Statistic other, double otherDerivative) {
        return new Statistic(result, Derivatives.of(derivatives, derivative, other.derivatives, otherDerivative));
    }

    /** The delta variance of the richness D + this. */
    double varianceAsUnseenPart(Tally tally) {
        double[] slopes = slopes(tally, WeightedSum::gainPerSpecies);
        DeltaVariance variance = new DeltaVariance();
        for (int pattern = 0; pattern < slopes.length; pattern++) {
            variance.add(tally.species(pattern), slopes[pattern]);
        }
        return variance.ofRichness(tally.observed(), value);
    }

    /**
     * The variance of this over repeated samples of the same effort, from d, what a species' last detection added. For
     * abundance it is Σ x d² − (Σ x d)²/N, and for incidence Σ x (1 − x/N) d², over the species and their counts x. NaN
     * if the formula does not say what another count would have given.
     */
    double samplingVariance(SingleSample sample) {
        Tally tally = sample.tally();
        double[] gains = slopes(tally, WeightedSum::gainPerDetection);
        boolean byUnits = sample instanceof Incidence;
        double meanGain = 0;
        for (int pattern = 0; pattern < gains.length && !byUnits; pattern++) {
            meanGain += gains[pattern] * tally.species(pattern) * tally.count(pattern) / sample.effort();
        }
        double variance = 0;
        for (int pattern = 0; pattern < gains.length; pattern++) {
            double count = tally.count(pattern);
            double spread = byUnits ? count * (1 - count / sample.effort()) : count;
            variance += tally.species(pattern) * spread * Math.pow(gains[pattern] - meanGain, 2);
        }
        return variance;
    }

    private double[] slopes(Tally tally, Gain gain) {
        double[] slopes = new double[tally.size()];
        derivatives.forEachSum((sum, derivative) -> {
            sum.checkIsOver(tally);
            for (int pattern = 0; pattern < slopes.length; pattern++) {
                double own = gain.of(sum, pattern);
                slopes[pattern] += own == 0 ? 0 : derivative * own;
            }
        });
        return slopes;
    }

    @Override
    public String toString() {
        return Double.toString(value);
    }

    private interface Gain {
        double of(WeightedSum sum, int pattern);
    }
}

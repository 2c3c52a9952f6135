package org.unseen;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.function.IntToDoubleFunction;
import java.util.function.LongToDoubleFunction;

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
 * <p>The derivatives are exact, by the chain rule. A plain {@code double} in a formula is held fixed.
 */
public final class Statistic {
    private final double value;
    private final Gradient gradient;

    private Statistic(double value, Gradient gradient) {
        this.value = value;
        this.gradient = gradient;
    }

    /** A number that does not depend on the tally. */
    public static Statistic constant(double value) {
        return new Statistic(value, (tally, factor, slopes) -> {});
    }

    /** The number of species seen exactly {@code count} times. */
    public static Statistic frequency(Sample sample, long count) {
        return sumOverCounts(sample, other -> other == count ? 1 : 0);
    }

    /** The sum, over the observed species, of a function of each one's count. */
    public static Statistic sumOverCounts(Sample sample, LongToDoubleFunction weight) {
        Tally tally = sample.tally();
        return sumOverPatterns(sample, pattern -> weight.applyAsDouble(tally.count(pattern)));
    }

    /** The sum, over the observed species, of a function of each one's pattern, given as its index in the tally. */
    public static Statistic sumOverPatterns(Sample sample, IntToDoubleFunction weight) {
        Tally own = sample.tally();
        double[] weights = new double[own.size()];
        double sum = 0;
        for (int pattern = 0; pattern < weights.length; pattern++) {
            weights[pattern] = weight.applyAsDouble(pattern);
            sum += weights[pattern] * own.species(pattern);
        }
        return new Statistic(sum, (tally, factor, slopes) -> {
            checkArgument(tally.equals(own), "the statistic was computed from another sample");
            for (int pattern = 0; pattern < weights.length; pattern++) {
                slopes[pattern] += weights[pattern] == 0 ? 0 : factor * weights[pattern];
            }
        });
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
        return new Statistic(result, (tally, factor, slopes) -> gradient.add(tally, factor * derivative, slopes));
    }

    private Statistic combine(double result, double derivative, Statistic other, double otherDerivative) {
        return new Statistic(result, (tally, factor, slopes) -> {
            gradient.add(tally, factor * derivative, slopes);
            other.gradient.add(tally, factor * otherDerivative, slopes);
        });
    }

    /**
     * The delta variance of S = D + this: Σ g²n − (Σ gn)²/S, where a pattern has n species and g = ∂S/∂n. With g = 1 +
     * u, the terms of the size of D cancel on paper, and not in floating point.
     */
    double varianceAsUnseenPart(Tally tally) {
        double[] slopes = new double[tally.size()];
        gradient.add(tally, 1, slopes);
        double sum = 0;
        double sumOfSquares = 0;
        for (int pattern = 0; pattern < slopes.length; pattern++) {
            sum += tally.species(pattern) * slopes[pattern];
            sumOfSquares += tally.species(pattern) * slopes[pattern] * slopes[pattern];
        }
        double observed = tally.observed();
        return Math.max(0, sumOfSquares + (observed * value + sum * (2 * value - sum)) / (observed + value));
    }

    @Override
    public String toString() {
        return Double.toString(value);
    }

    /** Adds {@code factor} times the derivative in each pattern's number of species to {@code slopes}. */
    private interface Gradient {
        void add(Tally tally, double factor, double[] slopes);
    }
}

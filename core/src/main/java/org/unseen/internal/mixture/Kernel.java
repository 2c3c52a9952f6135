package org.unseen.internal.mixture;

/**
 * The count of a species that was seen: a power-series distribution h(x) λ^x / Z(λ) on 1 to {@link #maxCount()}.
 *
 * <p>A <i>position</i> t from 0 to 1 names each λ, with λ proportional to t/(1 − t). Both ends are true members of the
 * family: at 0 every count is 1, and at 1 every count is the largest.
 */
public sealed interface Kernel permits BinomialKernel, PoissonKernel {
    long maxCount();

    /** ln h(x). */
    double logBase(long count);

    /** The member at a position strictly between 0 and 1. */
    Component inside(double position);

    /** The position of a given λ. */
    double positionOfRate(double rate);

    /** What users know a position as: a detection probability, or a Poisson mean. */
    double parameter(double position);

    default Component at(double position) {
        if (position == 0) {
            return new Component(0, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, 0, 0);
        }
        return position == 1
                ? new Component(1, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, maxCount() - 1.0, 0)
                : inside(position);
    }

    /** A position on a scale whose unit is about one standard deviation of the count, everywhere. */
    default double standardize(double position) {
        return 2 * Math.sqrt(maxCount()) * Math.asin(Math.sqrt(position));
    }

    default double unstandardize(double standardized) {
        double sine = Math.sin(Math.min(Math.PI / 2, standardized / (2 * Math.sqrt(maxCount()))));
        return sine * sine;
    }
}

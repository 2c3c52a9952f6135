package org.unseen.bootstrap;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.unseen.bootstrap.internal.Values;

/**
 * How an estimator did in a {@link Simulation}. The figures are over the runs that had an answer, and are empty if too
 * few had. An unbounded answer counts as infinite, and makes the mean, bias, deviation and error infinite too.
 */
public final class Score {
    private final long truth;
    private final int runs;
    private final Values values;
    private final boolean hasIntervals;
    private final int covered;
    private final int coveredOneSided;

    Score(long truth, int runs, Values values, boolean hasIntervals, int covered, int coveredOneSided) {
        this.truth = truth;
        this.runs = runs;
        this.values = values;
        this.hasIntervals = hasIntervals;
        this.covered = covered;
        this.coveredOneSided = coveredOneSided;
    }

    /** The number that was being estimated. */
    public long truth() {
        return truth;
    }

    /** The number of samples drawn. */
    public int runs() {
        return runs;
    }

    /** The number of samples for which the estimator had no answer. */
    public int failed() {
        return runs - values.size();
    }

    /** The mean estimate. */
    public OptionalDouble mean() {
        return when(values.size() >= 1, values::mean);
    }

    /** The median estimate. */
    public OptionalDouble median() {
        return when(values.size() >= 1, values::median);
    }

    /** The mean estimate less the truth. */
    public OptionalDouble bias() {
        return when(values.size() >= 1, () -> values.mean() - truth);
    }

    /** The standard deviation of the estimates. */
    public OptionalDouble standardDeviation() {
        return when(values.size() >= 2, values::standardDeviation);
    }

    /** The root of the mean squared difference from the truth. */
    public OptionalDouble rootMeanSquareError() {
        return when(values.size() >= 1, () -> values.rootMeanSquareAbout(truth));
    }

    /** The share of the answers whose two-sided interval held the truth; empty if none had an interval. */
    public OptionalDouble covered() {
        return when(hasIntervals, () -> (double) covered / values.size());
    }

    /** The share of the answers whose one-sided lower limit was not above the truth; empty if none had one. */
    public OptionalDouble coveredOneSided() {
        return when(hasIntervals, () -> (double) coveredOneSided / values.size());
    }

    private static OptionalDouble when(boolean exists, DoubleSupplier figure) {
        return exists ? OptionalDouble.of(figure.getAsDouble()) : OptionalDouble.empty();
    }

    @Override
    public String toString() {
        String mean = values.size() == 0 ? "no answer" : String.format(Locale.ROOT, "mean %.1f", values.mean());
        return mean + " for a truth of " + truth + "; " + failed() + " of " + runs + " runs failed";
    }
}

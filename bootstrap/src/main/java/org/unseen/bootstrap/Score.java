package org.unseen.bootstrap;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.unseen.Estimate;
import org.unseen.bootstrap.internal.Values;
import org.unseen.internal.Notes;

/**
 * How an estimator did in a {@link Simulation}. The figures are over the runs that had an answer, and are empty if too
 * few had. An unbounded answer counts as infinite, and makes the mean, bias, deviation and error infinite too.
 */
public final class Score {
    private final long truth;
    private final int runs;
    private final Values values;
    private final Intervals intervals;

    Score(int runs, Values values, Intervals intervals) {
        this.truth = intervals.truth;
        this.runs = runs;
        this.values = values;
        this.intervals = intervals;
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

    /**
     * The share of the answers whose two-sided interval held the truth; empty if the estimator needs a bootstrap and was
     * given none. Where the data allow no interval, as when no shared species is thought unseen, the estimate stands for both limits.
     */
    public OptionalDouble covered() {
        return when(hasIntervals(), () -> (double) intervals.covered / values.size());
    }

    /** The share of the answers whose one-sided lower limit was not above the truth; otherwise as {@link #covered()}. */
    public OptionalDouble coveredOneSided() {
        return when(hasIntervals(), () -> (double) intervals.coveredOneSided / values.size());
    }

    /** The bootstrap replicates behind a run's interval; 0 if no run was resampled. */
    public int replicates() {
        return intervals.replicates;
    }

    private boolean hasIntervals() {
        return values.size() >= 1 && !intervals.notResampled;
    }

    private static OptionalDouble when(boolean exists, DoubleSupplier figure) {
        return exists ? OptionalDouble.of(figure.getAsDouble()) : OptionalDouble.empty();
    }

    @Override
    public String toString() {
        String mean = values.size() == 0 ? "no answer" : String.format(Locale.ROOT, "mean %.1f", values.mean());
        return mean + " for a truth of " + truth + "; " + failed() + " of " + runs + " runs failed";
    }

    /** Counts the intervals that held the truth, as runs finish on any thread. */
    static final class Intervals {
        private final long truth;
        private final double level;
        private boolean notResampled;
        private int covered;
        private int coveredOneSided;
        private int replicates;

        Intervals(long truth, double level) {
            this.truth = truth;
            this.level = level;
        }

        synchronized void add(Estimate estimate) {
            if (estimate.status() == Estimate.Status.NOT_ESTIMABLE) {
                return;
            }
            int drawn = estimate.replicates();
            replicates = Math.max(replicates, drawn);
            if (estimate.standardError().isPresent()) {
                covered += estimate.interval(level).orElseThrow().contains(truth) ? 1 : 0;
                coveredOneSided +=
                        estimate.oneSidedInterval(level).orElseThrow().contains(truth) ? 1 : 0;
            } else if (drawn > 0 || estimate.hasNote(Notes.NOTHING_UNSEEN.code())) {
                covered += estimate.value() == truth ? 1 : 0;
                coveredOneSided += estimate.value() <= truth ? 1 : 0;
            } else {
                notResampled = true;
            }
        }
    }
}

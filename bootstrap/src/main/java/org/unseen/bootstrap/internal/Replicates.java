package org.unseen.bootstrap.internal;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.unseen.Estimate;
import org.unseen.IntervalRule;
import org.unseen.Note;
import org.unseen.Quantity;
import org.unseen.Resampling;
import org.unseen.internal.Notes;

/** What the replicates of a bootstrap gave for each of some estimates, and the uncertainty that follows. */
public final class Replicates {
    private static final String FAILED = "failed-replicates";
    private static final Note NO_VARIATION = Note.of(
            "no-variation",
            "Every replicate gave the same value, so the interval has no width; that is no proof of certainty.");
    private static final Note UNBOUNDED_REPLICATES = Note.of(
            "unbounded-replicates",
            "Some replicates were unbounded, so the standard error is infinite, and only the lower limit says anything.");

    private final double[][] values;
    private final long[] observed;
    private final AtomicInteger notConverged = new AtomicInteger();

    public Replicates(int estimates, int replicates) {
        this.values = new double[estimates][replicates];
        this.observed = new long[replicates];
        for (double[] row : values) {
            Arrays.fill(row, Double.NaN);
        }
    }

    /** Different replicates may be recorded by different threads. One that is never recorded counts as failed. */
    public void record(int replicate, List<Estimate> estimates) {
        boolean converged = true;
        for (int i = 0; i < values.length; i++) {
            values[i][replicate] = Values.of(estimates.get(i));
            converged &= !estimates.get(i).hasNote(Notes.NOT_CONVERGED.code());
        }
        observed[replicate] = estimates.get(0).observed();
        if (!converged) {
            notConverged.incrementAndGet();
        }
    }

    /** The original estimate with the standard error and limits of its replicates. */
    public Estimate applyTo(Estimate original, Quantity quantity, int index, LimitChoice limits) {
        Values answers = new Values(values[index]);
        int failed = observed.length - answers.size();
        Estimate estimate = original.withReplicates(observed.length).withDetail("replicates", observed.length);
        if (failed > 0) {
            estimate = estimate.withDetail(FAILED, failed)
                    .withNote(Note.of(
                            FAILED,
                            "Some bootstrap replicates had no answer and were left out (" + failed + " of "
                                    + observed.length + ")."));
        }
        if (notConverged.get() > 0) {
            estimate = estimate.withNote(Note.of(
                    "replicates-not-converged",
                    "The fit did not converge in " + notConverged + " of " + observed.length + " replicates."));
        }
        if (answers.size() < 2) {
            return estimate;
        }
        if (answers.isUnbounded()) {
            estimate = estimate.withNote(UNBOUNDED_REPLICATES);
        } else if (answers.isConstant() && (!quantity.isRichness() || original.value() >= original.observed())) {
            estimate = estimate.withNote(NO_VARIATION);
        }
        IntervalRule rule = limits.followsSkew()
                ? normalOrPercentile(original.value(), answers)
                : rule(limits.kind(), quantity, answers, original.observed(), index);
        return estimate.withUncertainty(answers.standardDeviation(), rule);
    }

    /** At each end, the higher of the normal limit and the percentile; but a lower limit never passes the estimate. */
    private static IntervalRule normalOrPercentile(double value, Values answers) {
        double standardError = answers.standardDeviation();
        return IntervalRule.of("normal-percentile", share -> {
            double normal = value - Math.sqrt(2) * InverseErfc.value(2 * share) * standardError;
            double limit = Math.max(normal, answers.limit(share, 0));
            return share < 0.5 ? Math.min(value, limit) : limit;
        });
    }

    /** Whether the few replicates that had an answer are all that an estimate's error rests on. */
    static boolean mostlyFailed(Estimate estimate) {
        return estimate.replicates() > 0 && 2 * estimate.details().getOrDefault(FAILED, 0.0) > estimate.replicates();
    }

    private IntervalRule rule(
            Resampling.Limits limits, Quantity quantity, Values answers, long originalObserved, int index) {
        return switch (limits) {
            case PERCENTILE -> IntervalRule.of("percentile", share -> answers.limit(share, quantity.floor()));
            case PERCENTILE_UNSEEN -> {
                double[] shifted = new double[observed.length];
                Arrays.setAll(shifted, replicate -> values[index][replicate] - observed[replicate] + originalObserved);
                Values totals = new Values(shifted);
                yield IntervalRule.of("percentile-unseen", share -> totals.limit(share, quantity.floor()));
            }
            case LOG -> IntervalRule.LOG;
            case NORMAL -> IntervalRule.NORMAL;
        };
    }
}

package org.unseen.bootstrap.internal;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.unseen.CurvePoint;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Resampling;
import org.unseen.Sample;
import org.unseen.SingleSample;
import org.unseen.internal.Notes;
import org.unseen.internal.WorkLimits;

/** What the user asked of a bootstrap, and what follows for an estimator. Where a choice is null, the estimator's stands. */
public record BootstrapChoices(
        @Nullable Integer replicates,
        Resampling.@Nullable Scheme scheme,
        Resampling.@Nullable Limits limits,
        boolean onlyWhereNeeded) {
    public static final BootstrapChoices NONE = new BootstrapChoices(null, null, null, false);

    public BootstrapChoices withReplicates(int other) {
        return new BootstrapChoices(other, scheme, limits, onlyWhereNeeded);
    }

    public BootstrapChoices withScheme(Resampling.Scheme other) {
        return new BootstrapChoices(replicates, other, limits, onlyWhereNeeded);
    }

    public BootstrapChoices withLimits(Resampling.Limits other) {
        return new BootstrapChoices(replicates, scheme, other, onlyWhereNeeded);
    }

    public BootstrapChoices withOnlyWhereNeeded() {
        return new BootstrapChoices(replicates, scheme, limits, true);
    }

    public void checkFit(Descriptor<?> estimator, Sample sample) {
        if (scheme != null) {
            Resampler.checkFits(scheme, estimator.quantity(), sample);
        }
    }

    public boolean resamples(Estimate estimate, Descriptor<?> estimator) {
        // With nothing unseen, replicates would hardly vary, and an interval that nobody asked for would mislead.
        boolean needed = estimate.standardError().isEmpty() && !estimate.hasNote(Notes.NOTHING_UNSEEN.code());
        boolean replaces = !onlyWhereNeeded && !estimator.resampling().keepsOwnLimits();
        return estimate.status() != Estimate.Status.NOT_ESTIMABLE && (needed || replaces);
    }

    public Resampling.Scheme schemeFor(Descriptor<?> estimator) {
        return requireNonNullElse(scheme, estimator.resampling().scheme());
    }

    /** By default the estimator's own wish, less any excess that would make a run at so many points fail. */
    public int replicatesFor(Descriptor<?> estimator, int points) {
        long affordable = Math.min(WorkLimits.MAX_REPLICATES, WorkLimits.MAX_RESAMPLED_VALUES / Math.max(1, points));
        int wished = estimator.resampling().replicates();
        return requireNonNullElse(replicates, (int)
                Math.min(wished, Math.max(Resampling.DEFAULT.replicates(), affordable)));
    }

    public LimitChoice limitsAt(CurvePoint point, Descriptor<?> estimator, SingleSample sample) {
        boolean hasUnseenPart = point.q() == 0 && point.effortIn(sample) > sample.effort();
        return LimitChoice.of(
                limits, estimator.resampling(), hasUnseenPart, point.coverage().isPresent());
    }
}

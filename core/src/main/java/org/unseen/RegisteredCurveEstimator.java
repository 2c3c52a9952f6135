package org.unseen;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unseen.internal.Coverage;
import org.unseen.internal.Faults;
import org.unseen.internal.Notes;

/** A curve estimator as the registry hands it out: with the user's options, under the common rules. */
record RegisteredCurveEstimator<S extends SingleSample>(
        Descriptor<S> descriptor, CurveEstimator<S> provider, Options chosen, String spec)
        implements CurveEstimator<S> {

    private static final Note BELOW_OBSERVED = Note.of(
            "below-observed",
            "The fitted curve predicts fewer species than were already seen, so it fits these data badly.");

    @Override
    public Curve fit(S sample, Options options) {
        Optional<Note> obstacle = CommonRules.obstacle(Quantity.RICHNESS, sample);
        if (obstacle.isPresent()) {
            return new Unanswerable(Estimate.notEstimable(sample, obstacle.get()));
        }
        return Faults.guard(
                descriptor,
                () -> new Checked(descriptor, provider.fit(sample, options.over(chosen)), sample),
                fault -> new Unanswerable(Estimate.notEstimable(sample, fault)));
    }

    @Override
    public Map<List<Long>, Double> fittedPatterns(S sample, Options options) {
        return provider.fittedPatterns(sample, options.over(chosen));
    }

    @Override
    public String toString() {
        return spec;
    }

    private record Unanswerable(Estimate reason) implements Curve {
        @Override
        public Estimate richness(double effort) {
            return reason;
        }

        @Override
        public Optional<Estimate> diversity(int q, double effort) {
            return Optional.of(reason);
        }

        @Override
        public Optional<Estimate> diversity(double q, double effort) {
            return Optional.of(reason);
        }
    }

    private record Checked(Descriptor<?> descriptor, Curve curve, SingleSample sample) implements Curve {
        @Override
        public Estimate richness(double effort) {
            return diversity(0, effort).orElseThrow();
        }

        @Override
        public Optional<Estimate> diversity(int q, double effort) {
            return diversity((double) q, effort);
        }

        @Override
        public Optional<Estimate> diversity(double q, double effort) {
            checkArgument(effort >= 1, "effort must be at least 1, not %s", effort);
            Optional<Estimate> answer = Faults.guard(
                    descriptor,
                    () -> q == 0 ? Optional.of(curve.richness(effort)) : curve.diversity(q, effort),
                    fault -> Optional.of(Estimate.notEstimable(sample, fault)));
            Optional<Estimate> estimate = answer.map(found -> CommonRules.vouchedFor(found, descriptor, sample));
            return effort > sample.effort() ? estimate.map(found -> extrapolated(found, q, effort)) : estimate;
        }

        private Estimate extrapolated(Estimate found, double q, double effort) {
            if (found.status() == Estimate.Status.NOT_ESTIMABLE) {
                return found;
            }
            Estimate estimate = CommonRules.withWarnings(found, sample);
            estimate = q == 0 ? CommonRules.withConflicts(estimate, descriptor, sample) : estimate;
            if (q == 0 && Double.isInfinite(effort)) {
                estimate = CommonRules.withKind(estimate.asRichness(sample), descriptor);
            } else if (q == 0 && found.value() < sample.observed() && !found.hasNote(Notes.REPEATED_SPECIES.code())) {
                estimate = estimate.withNote(BELOW_OBSERVED);
            }
            return Coverage.isFar(sample, effort) ? estimate.withNote(Notes.FAR_EXTRAPOLATION) : estimate;
        }
    }
}

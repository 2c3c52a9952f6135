package org.unseen;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unseen.internal.Condensing;
import org.unseen.internal.Faults;

/** An estimator as the registry hands it out: with the user's options, under the common rules. */
record RegisteredEstimator<S extends Sample>(
        Descriptor<S> descriptor, Estimator<S> provider, Options chosen, String spec)
        implements Estimator<S>, Condensing<S> {
    private static final Note OTHER_KIND =
            Note.of("other-kind-of-sample", "This estimator was not looked up for this kind of sample.");

    @Override
    public Estimate estimate(S sample, Options options) {
        if (!descriptor.takes(sample.getClass())) {
            return Estimate.notEstimable(sample, OTHER_KIND);
        }
        Optional<Note> obstacle = CommonRules.obstacle(descriptor.quantity(), sample);
        if (obstacle.isPresent()) {
            return Estimate.notEstimable(sample, obstacle.get());
        }
        Estimate answer = Faults.guard(
                descriptor,
                () -> provider.estimate(sample, options.over(chosen)),
                fault -> Estimate.notEstimable(sample, fault));
        Estimate estimate = CommonRules.vouchedFor(answer, descriptor, sample);
        return CommonRules.withKind(
                descriptor.quantity().isRichness()
                        ? CommonRules.withConflicts(
                                CommonRules.withWarnings(estimate.asRichness(sample), sample), descriptor, sample)
                        : CommonRules.withCoverageWarning(estimate, sample),
                descriptor);
    }

    @Override
    public Map<List<Long>, Double> fittedPatterns(S sample, Options options) {
        return provider.fittedPatterns(sample, options.over(chosen));
    }

    @Override
    @SuppressWarnings("unchecked") // An estimator condenses the kind of sample that it takes.
    public S condense(S sample, Options options) {
        return provider instanceof Condensing<?> own
                ? ((Condensing<S>) own).condense(sample, options.over(chosen))
                : sample;
    }

    @Override
    public String toString() {
        return spec;
    }
}

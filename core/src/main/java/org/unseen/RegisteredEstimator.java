package org.unseen;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An estimator as the registry hands it out: with the user's options, under the common rules. */
record RegisteredEstimator<S extends Sample>(
        Descriptor<S> descriptor, Estimator<S> provider, Options chosen, String spec) implements Estimator<S> {
    @Override
    public Estimate estimate(S sample, Options options) {
        Optional<Note> obstacle = CommonRules.obstacle(sample);
        if (obstacle.isPresent()) {
            return Estimate.notEstimable(sample, obstacle.get());
        }
        Estimate estimate = CommonRules.guard(
                descriptor,
                () -> provider.estimate(sample, options.over(chosen)),
                fault -> Estimate.notEstimable(sample, fault));
        return CommonRules.withKind(CommonRules.withWarnings(estimate.asRichness(sample), sample), descriptor);
    }

    @Override
    public Map<List<Long>, Double> fittedPatterns(S sample, Options options) {
        return provider.fittedPatterns(sample, options.over(chosen));
    }

    @Override
    public String toString() {
        return spec;
    }
}

package org.unseen.incidence.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.IntervalRule;
import org.unseen.Option;
import org.unseen.Options;
import org.unseen.Statistic;
import org.unseen.Subsamples;
import org.unseen.internal.Citations;
import org.unseen.internal.Coverage;
import org.unseen.internal.Notes;
import org.unseen.internal.moments.BoundSequence;
import org.unseen.internal.moments.MomentSequence;

/** Total richness from several incidence subsamples: Mao 2007, (18), with the standard error (20) and limits (21). */
public final class MaoSubsamples implements Estimator<Subsamples> {
    private static final Option<Integer> ORDER = Option.integer(
            "order", 1, 1, MomentSequence.MAX_ORDER, "the order; every subsample needs twice as many units");

    @Override
    public Descriptor<Subsamples> descriptor() {
        return Descriptor.lowerBound(
                        "mao-subsamples",
                        Subsamples.class,
                        "Moment lower bound from several incidence subsamples",
                        Citations.MAO_2007)
                .withOptions(ORDER, BoundSequence.MONOTONE);
    }

    @Override
    public Estimate estimate(Subsamples sample, Options options) {
        int order = options.get(ORDER);
        if (IntStream.range(0, sample.size()).anyMatch(subsample -> sample.effort(subsample) < 2L * order)) {
            return Estimate.notEstimable(
                    sample, Notes.tooLittleEffort("For order " + order + ", every subsample", 2L * order));
        }
        MomentSequence moments = MomentSequence.of(sample, order);
        Optional<Statistic> first = firstOrder(sample, moments);
        if (first.isEmpty()) {
            return Estimate.notEstimable(sample, Notes.NO_DOUBLETONS);
        }
        return BoundSequence.select(
                sample,
                order,
                options.get(BoundSequence.MONOTONE),
                each -> each == 1 ? first : moments.unseen(each),
                (source, unseen) -> withTotalLimits(Estimate.ofUnseen(sample, unseen)));
    }

    /** (19) has no value without doubletons. One subsample has Chao's form for that, and no singletons need none. */
    private static Optional<Statistic> firstOrder(Subsamples sample, MomentSequence moments) {
        if (sample.size() == 1) {
            return Optional.of(Coverage.missedSpecies(sample, (sample.effort(0) - 1.0) / sample.effort(0)));
        }
        return Statistic.frequency(sample, 1).value() == 0 ? Optional.of(Statistic.constant(0)) : moments.unseen(1);
    }

    private static Estimate withTotalLimits(Estimate estimate) {
        OptionalDouble error = estimate.standardError();
        return error.isEmpty()
                ? estimate
                : estimate.withVariance(Math.pow(error.getAsDouble(), 2), IntervalRule.LOG_TOTAL);
    }
}

package org.unseen.common.internal.formula;

import java.util.OptionalInt;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Option;
import org.unseen.Options;
import org.unseen.SingleSample;
import org.unseen.internal.Citations;
import org.unseen.internal.moments.BoundSequence;
import org.unseen.internal.moments.BoundsByOrder;
import org.unseen.internal.moments.MomentSequence;

/** The estimator {@code mao-lindsay}: one of the {@link BoundsByOrder}, chosen by the user or by the first rule. */
public final class MaoLindsay {
    private static final Option<OptionalInt> ORDER = Option.integerOrAuto(
            "order", 1, MomentSequence.MAX_ORDER, "the order; auto takes the last at which the bounds still rise");
    private static final Option<Integer> MIN_COUNT = Option.integer(
            "min-count",
            BoundsByOrder.MIN_COUNT,
            1,
            Integer.MAX_VALUE,
            "with order=auto, the fewest species that each frequency count used must have");

    private MaoLindsay() {}

    public static <S extends SingleSample> Descriptor<S> describe(Class<S> type) {
        return Descriptor.lowerBound("mao-lindsay", type, "Moment lower bounds of higher order", Citations.MAO_LINDSAY)
                .withOptions(ORDER, MIN_COUNT, BoundSequence.MONOTONE);
    }

    public static Estimate estimate(SingleSample sample, Options options) {
        int order =
                options.get(ORDER).orElseGet(() -> BoundsByOrder.lastIncreasingOrder(sample, options.get(MIN_COUNT)));
        return BoundsByOrder.estimate(sample, order, options.get(BoundSequence.MONOTONE));
    }
}

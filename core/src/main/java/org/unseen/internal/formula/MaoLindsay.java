package org.unseen.internal.formula;

import java.util.Optional;
import java.util.OptionalInt;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Incidence;
import org.unseen.Option;
import org.unseen.Options;
import org.unseen.SingleSample;
import org.unseen.Statistic;
import org.unseen.internal.Citations;
import org.unseen.internal.Notes;
import org.unseen.internal.moments.BoundSequence;
import org.unseen.internal.moments.MomentSequence;

/** The moment lower bounds of Mao and Lindsay 2001, (17), and their first rule for choosing an order. */
public final class MaoLindsay {
    private static final Option<OptionalInt> ORDER = Option.integerOrAuto(
            "order", 1, MomentSequence.MAX_ORDER, "the order; auto takes the last at which the bounds still rise");
    private static final Option<Integer> MIN_COUNT = Option.integer(
            "min-count",
            5,
            1,
            Integer.MAX_VALUE,
            "with order=auto, the fewest species that each frequency count used must have");

    private MaoLindsay() {}

    public static <S extends SingleSample> Descriptor<S> describe(Class<S> type) {
        return Descriptor.lowerBound("mao-lindsay", type, "Moment lower bounds of higher order", Citations.MAO_LINDSAY)
                .withOptions(ORDER, MIN_COUNT, BoundSequence.MONOTONE);
    }

    public static Estimate estimate(SingleSample sample, Options options) {
        int order = options.get(ORDER).orElseGet(() -> lastIncreasingOrder(sample, options.get(MIN_COUNT)));
        return estimate(sample, order, options.get(BoundSequence.MONOTONE));
    }

    public static Estimate estimate(SingleSample sample, int order, boolean monotone) {
        if (sample instanceof Incidence && sample.effort() < 2L * order) {
            return Estimate.notEstimable(sample, Notes.tooLittleEffort("The bound of order " + order, 2L * order));
        }
        MomentSequence moments = MomentSequence.of(sample, order);
        return BoundSequence.select(
                sample,
                order,
                monotone,
                each -> unseen(sample, moments, each),
                (source, unseen) -> source == 1
                        ? Chao.classic(sample, Chao.usualFactor(sample))
                        : Estimate.ofUnseen(sample, unseen));
    }

    /** The highest order p whose f_1 to f_2p all reach a count (Remark 4), and at least 1. */
    public static int highestOrder(SingleSample sample, int minCount) {
        int usable = 0;
        while (usable < 2 * MomentSequence.MAX_ORDER && sample.frequency(usable + 1L) >= minCount) {
            usable++;
        }
        return Math.max(1, usable / 2);
    }

    /** §4.6: the largest p up to the highest order for which the bounds of orders 1 to p do not fall. */
    public static int lastIncreasingOrder(SingleSample sample, int minCount) {
        int highest = highestOrder(sample, minCount);
        MomentSequence moments = MomentSequence.of(sample, highest);
        double previous = 0;
        for (int order = 1; order <= highest; order++) {
            Optional<Statistic> unseen = unseen(sample, moments, order);
            if (unseen.isEmpty() || unseen.get().value() < previous) {
                return order - 1;
            }
            previous = unseen.get().value();
        }
        return highest;
    }

    private static Optional<Statistic> unseen(SingleSample sample, MomentSequence moments, int order) {
        return order == 1 ? Optional.of(Chao.unseen(sample, Chao.usualFactor(sample))) : moments.unseen(order);
    }
}

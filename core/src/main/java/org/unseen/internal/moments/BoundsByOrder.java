package org.unseen.internal.moments;

import java.util.Optional;
import org.unseen.Estimate;
import org.unseen.Incidence;
import org.unseen.SingleSample;
import org.unseen.Statistic;
import org.unseen.internal.Coverage;
import org.unseen.internal.Notes;

/** The moment lower bounds of Mao and Lindsay 2001, (17), and their first rule for choosing an order. */
public final class BoundsByOrder {
    /** Remark 4: a frequency count of fewer species than this is too noisy to use. */
    public static final int MIN_COUNT = 5;

    private BoundsByOrder() {}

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
                        ? FirstOrderBound.estimate(sample, Coverage.usualFactor(sample))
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
        return order == 1
                ? Optional.of(Coverage.missedSpecies(sample, Coverage.usualFactor(sample)))
                : moments.unseen(order);
    }
}

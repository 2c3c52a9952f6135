package org.unseen.internal.moments;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.unseen.Estimate;
import org.unseen.Note;
import org.unseen.Option;
import org.unseen.Sample;
import org.unseen.Statistic;

/** The estimates of successive orders, monotonized as in Mao 2007, (18), or not. */
public final class BoundSequence {
    public static final Option<Boolean> MONOTONE =
            Option.flag("monotone", true, "take the largest estimate over orders 1 to the given one");

    private BoundSequence() {}

    public static Note singular(int order) {
        return Note.of(
                "singular-order",
                "The counts do not determine the bound of order " + order + ": its moment matrix is singular.");
    }

    /**
     * The estimate at an order or, if monotone, the largest up to it among those that are not singular.
     *
     * @param unseen the unseen part at each order; empty where singular
     * @param toEstimate makes the estimate from the order that gave the value, and its unseen part
     */
    public static Estimate select(
            Sample sample,
            int order,
            boolean monotone,
            IntFunction<Optional<Statistic>> unseen,
            BiFunction<Integer, Statistic, Estimate> toEstimate) {
        Optional<Statistic> own = unseen.apply(order);
        Optional<Statistic> largest = own;
        int source = order;
        for (int lower = order - 1; monotone && lower >= 1; lower--) {
            Optional<Statistic> other = unseen.apply(lower);
            if (other.isPresent()
                    && (largest.isEmpty()
                            || other.get().value() >= largest.get().value())) {
                largest = other;
                source = lower;
            }
        }
        if (largest.isEmpty()) {
            return Estimate.notEstimable(sample, singular(order));
        }
        Estimate estimate = toEstimate.apply(source, largest.get()).withDetail("order", order);
        return own.isPresent()
                ? estimate.withDetail(
                        "unmonotonized", sample.observed() + own.get().value())
                : estimate.withNote(singular(order));
    }
}

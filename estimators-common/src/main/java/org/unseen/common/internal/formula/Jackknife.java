package org.unseen.common.internal.formula;

import java.util.OptionalInt;
import org.apache.commons.numbers.gamma.Erfc;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Note;
import org.unseen.Option;
import org.unseen.Options;
import org.unseen.SingleSample;
import org.unseen.Statistic;
import org.unseen.internal.Citations;
import org.unseen.internal.Notes;

/** The jackknife estimators of Burnham and Overton (1978, 1979): Σ a_j f_j, with weights that depend on the order. */
public final class Jackknife {
    private static final int MAX_ORDER = 5;
    private static final double SIGNIFICANCE = 0.05;

    private static final Option<OptionalInt> ORDER = Option.integerOrAuto(
            "order", 1, MAX_ORDER, "the order; auto takes the first whose next step is not significant");
    private static final Option<Boolean> INTERPOLATE =
            Option.flag("interpolate", false, "with order=auto, mix the chosen order with the one below");
    private static final Note HIGHEST_ORDER = Note.of(
            "highest-order",
            "Every step to a higher jackknife order was significant, so even the highest may be too low.");
    private static final Note NOT_INTERPOLATED =
            Note.of("not-interpolated", "Interpolation applies only when the order is chosen by test.");

    private Jackknife() {}

    public static <S extends SingleSample> Descriptor<S> describe(Class<S> type, int order) {
        String ordinal = order == 1 ? "First" : "Second";
        return Descriptor.pointEstimate("jackknife" + order, type, ordinal + "-order jackknife", Citations.JACKKNIFE);
    }

    public static <S extends SingleSample> Descriptor<S> describe(Class<S> type) {
        return Descriptor.pointEstimate(
                        "jackknife", type, "Jackknife of order 1 to 5, chosen by test", Citations.JACKKNIFE)
                .withOptions(ORDER, INTERPOLATE);
    }

    public static Estimate estimate(SingleSample sample, Options options) {
        OptionalInt order = options.get(ORDER);
        if (order.isEmpty()) {
            return tested(sample, options.get(INTERPOLATE));
        }
        Estimate estimate = ofOrder(sample, order.getAsInt()).withDetail("order", order.getAsInt());
        return options.get(INTERPOLATE) ? estimate.withNote(NOT_INTERPOLATED) : estimate;
    }

    public static Estimate ofOrder(SingleSample sample, int order) {
        if (sample.effort() < order) {
            return Estimate.notEstimable(sample, Notes.tooLittleEffort("A jackknife of order " + order, order));
        }
        return Estimate.ofUnseen(sample, unseen(sample, order));
    }

    private static Estimate tested(SingleSample sample, boolean interpolate) {
        int highest = (int) Math.max(1, Math.min(MAX_ORDER, sample.effort() - 1));
        double previous = 0;
        for (int order = 1; order < highest; order++) {
            double pValue = stepPValue(sample, order);
            if (pValue > SIGNIFICANCE) {
                Statistic unseen = unseen(sample, order);
                if (interpolate && order > 1) {
                    double share = (SIGNIFICANCE - previous) / (pValue - previous);
                    unseen = unseen.times(share).plus(unseen(sample, order - 1).times(1 - share));
                }
                return Estimate.ofUnseen(sample, unseen).withDetail("order", order);
            }
            previous = pValue;
        }
        Estimate estimate = ofOrder(sample, highest).withDetail("order", highest);
        return highest > 1 ? estimate.withNote(HIGHEST_ORDER) : estimate;
    }

    /** The two-sided p-value of the step from an order to the next, given the observed number of species. */
    private static double stepPValue(SingleSample sample, int order) {
        double step = 0;
        double sumOfSquares = 0;
        for (int count = 1; count <= order + 1; count++) {
            double weight =
                    excessWeight(sample.effort(), order + 1, count) - excessWeight(sample.effort(), order, count);
            step += weight * sample.frequency(count);
            sumOfSquares += weight * weight * sample.frequency(count);
        }
        double observed = sample.observed();
        if (step == 0 || observed == 1) {
            return 1;
        }
        double variance = Math.max(0, observed / (observed - 1) * (sumOfSquares - step * step / observed));
        return Erfc.value(Math.abs(step) / Math.sqrt(2 * variance));
    }

    private static Statistic unseen(SingleSample sample, int order) {
        return Statistic.sumOverCounts(
                sample, count -> count > order ? 0 : excessWeight(sample.effort(), order, (int) count));
    }

    /**
     * a_j − 1 at order k. The paper's alternating sum is a divided difference of x^k, so it equals ±h_j(N − k, …, N − j)
     * / (N (N − 1) … (N − j + 1)), where h_j adds up all products of j factors. Nothing cancels in that form.
     */
    private static double excessWeight(double effort, int order, int count) {
        if (count > order) {
            return 0;
        }
        double[] products = new double[count + 1];
        products[0] = 1;
        for (int left = count; left <= order; left++) {
            for (int factors = 1; factors <= count; factors++) {
                products[factors] += (effort - left) * products[factors - 1];
            }
        }
        double weight = -products[count];
        for (int i = 0; i < count; i++) {
            weight /= i - effort;
        }
        return weight;
    }
}

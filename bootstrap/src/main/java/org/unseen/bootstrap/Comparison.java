package org.unseen.bootstrap;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.unseen.CurveEstimator;
import org.unseen.CurvePoint;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Quantity;
import org.unseen.Sample;
import org.unseen.SingleSample;
import org.unseen.bootstrap.internal.Contrast;
import org.unseen.bootstrap.internal.GroupMean;
import org.unseen.bootstrap.internal.Holm;

/**
 * The differences between every pair of some samples, or of some groups of replicates.
 *
 * <pre>{@code
 * List<Abundance> samples = List.of(girdled, logged);
 * CurvePoint point = CommonCoverage.of(samples).orElseThrow().point();
 * Comparison comparison = Comparison.of(estimators.getCurve("chao", Abundance.class), samples, point, Bootstrap.create());
 * Difference difference = comparison.differences().get(0);
 * System.out.println(difference.estimate().interval(0.95) + " " + difference.isSignificant(0.95));
 * }</pre>
 *
 * <p>A comparison of samples is about the communities that they came from. It says nothing of the variation between the
 * replicates of a treatment: for that, use {@link #ofGroups}. Another order of the sides changes only the differences'
 * order and signs.
 */
public final class Comparison {
    private final List<Estimate> sides;
    private final List<Difference> differences;

    private Comparison(List<Estimate> sides, BiFunction<Integer, Integer, Contrast> between) {
        record Pair(int first, int second, Contrast contrast) {}
        List<Pair> pairs = new ArrayList<>();
        for (int first = 0; first < sides.size(); first++) {
            for (int second = first + 1; second < sides.size(); second++) {
                pairs.add(new Pair(first, second, between.apply(first, second)));
            }
        }
        List<OptionalDouble> adjusted = Holm.adjust(Lists.transform(pairs, pair -> pair.contrast.pValue()));
        this.sides = List.copyOf(sides);
        this.differences = IntStream.range(0, pairs.size())
                .mapToObj(index -> {
                    Pair pair = pairs.get(index);
                    return new Difference(
                            pair.first,
                            pair.second,
                            pair.contrast.estimate(),
                            pair.contrast.pValue(),
                            adjusted.get(index));
                })
                .toList();
    }

    /** Of any estimator's answers, each sample bootstrapped once on {@linkplain Bootstrap#forSample a stream of its own}. */
    public static <S extends Sample> Comparison of(
            Estimator<S> estimator, List<? extends S> samples, Bootstrap bootstrap) {
        return ofEstimates(samples.stream()
                .map(sample -> bootstrap.forSample(sample).<S>run(estimator, sample))
                .toList());
    }

    /** The same for the samples' curves at one point, usually that of their {@link CommonCoverage}. */
    public static <S extends SingleSample> Comparison of(
            CurveEstimator<S> curve, List<? extends S> samples, CurvePoint point, Bootstrap bootstrap) {
        return ofEstimates(samples.stream()
                .map(sample -> bootstrap
                        .forSample(sample)
                        .<S>run(curve, sample, List.of(point))
                        .get(0))
                .toList());
    }

    /**
     * Of estimates from independent samples. A difference has the standard error &radic;(se<sub>1</sub>&sup2; +
     * se<sub>2</sub>&sup2;), with a normal interval and test.
     */
    public static Comparison ofEstimates(List<Estimate> estimates) {
        return new Comparison(
                estimates, (first, second) -> Contrast.normal(estimates.get(first), estimates.get(second)));
    }

    /**
     * Of the means of groups of replicates, by Welch's (1947) t. The errors come from the spread of each group's values,
     * so the estimates need none of their own. Those with no finite value are left out, with a note; a group needs two.
     *
     * @param quantity what was estimated, whose range the limits of a mean keep to
     */
    public static Comparison ofGroups(Quantity quantity, List<List<Estimate>> groups) {
        List<GroupMean> means =
                groups.stream().map(group -> GroupMean.of(quantity, group)).toList();
        return new Comparison(
                means.stream().map(GroupMean::estimate).toList(),
                (first, second) -> Contrast.welch(means.get(first), means.get(second)));
    }

    /** Each sample's estimate, or each group's mean with Student's interval and the detail {@code samples}. */
    public List<Estimate> sides() {
        return sides;
    }

    /** Every pair, in the order 0 and 1, 0 and 2, &hellip;, 1 and 2, and so on. */
    public List<Difference> differences() {
        return differences;
    }

    @Override
    public String toString() {
        return differences.toString();
    }
}

package org.unseen.bootstrap;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.CurveEstimator;
import org.unseen.CurvePoint;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Sample;
import org.unseen.SingleSample;
import org.unseen.bootstrap.internal.Contrast;
import org.unseen.bootstrap.internal.EqualEffortCheck;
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
 * <p>A difference of samples has the standard error &radic;(se<sub>1</sub>&sup2; + se<sub>2</sub>&sup2;), with a normal
 * interval and test. It is about the communities that they came from, and says nothing of the variation between the
 * replicates of a treatment. A difference of groups does: it has Welch's (1947) t. Another order of the sides changes only
 * the differences' order and signs.
 */
public final class Comparison {
    private final List<Estimate> sides;
    private final List<Difference> differences;

    private Comparison(
            List<Estimate> sides,
            BiFunction<Integer, Integer, Contrast> between,
            BiFunction<Integer, Integer, Optional<Contrast>> atEqualEffort) {
        checkArgument(sides.size() >= 2, "a comparison needs two samples or groups, not %s", sides.size());
        record Pair(int first, int second, Contrast contrast, OptionalDouble confirmed) {}
        List<Pair> pairs = new ArrayList<>();
        for (int first = 0; first < sides.size(); first++) {
            for (int second = first + 1; second < sides.size(); second++) {
                Contrast contrast = between.apply(first, second);
                Optional<Contrast> check =
                        contrast.pValue().isPresent() ? atEqualEffort.apply(first, second) : Optional.empty();
                pairs.add(new Pair(
                        first,
                        second,
                        contrast,
                        check.map(contrast::confirmedBy).orElse(contrast.pValue())));
            }
        }
        List<OptionalDouble> adjusted = Holm.adjust(Lists.transform(pairs, pair -> pair.contrast.pValue()));
        List<OptionalDouble> confirmed = Holm.adjust(Lists.transform(pairs, Pair::confirmed));
        this.sides = List.copyOf(sides);
        this.differences = IntStream.range(0, pairs.size())
                .mapToObj(i -> new Difference(
                        pairs.get(i).first,
                        pairs.get(i).second,
                        pairs.get(i).contrast,
                        adjusted.get(i),
                        confirmed.get(i)))
                .toList();
    }

    /**
     * Of any estimator's answers, each sample bootstrapped once on {@linkplain Bootstrap#forSample a stream of its own}.
     * Nothing allows for the estimator's bias. Estimates of richness rise with effort, so between samples of unequal effort
     * their difference is {@linkplain Difference#isUnconfirmed unconfirmed}: compare curves instead.
     */
    public static <S extends Sample> Comparison of(
            Estimator<S> estimator, List<? extends S> samples, Bootstrap bootstrap) {
        List<Estimate> sides = samples.stream()
                .map(sample -> bootstrap.forSample(sample).<S>run(estimator, sample))
                .toList();
        return new Comparison(
                sides,
                (first, second) -> Contrast.normal(sides.get(first), sides.get(second)),
                (first, second) -> estimator.descriptor().quantity().isRichness()
                                && haveUnequalEfforts(samples.get(first), samples.get(second))
                        ? Optional.of(Contrast.untested(sides.get(first)))
                        : Optional.empty());
    }

    private static boolean haveUnequalEfforts(Sample first, Sample second) {
        return first instanceof SingleSample one
                && second instanceof SingleSample other
                && EqualEffortCheck.areUnequal((double) one.effort(), (double) other.effort());
    }

    /**
     * Of the samples' curves at one point, usually that of their {@link CommonCoverage}. Where that is near or beyond a
     * sample's own effort, a difference is {@linkplain Difference#isUnconfirmed checked at equal effort}.
     */
    public static <S extends SingleSample> Comparison of(
            CurveEstimator<S> curve, List<? extends S> samples, CurvePoint point, Bootstrap bootstrap) {
        List<CurvePoint> points = pointsNeeded(samples, point);
        Map<S, List<Estimate>> curves = new HashMap<>();
        for (S sample : samples) {
            curves.computeIfAbsent(sample, own -> bootstrap.forSample(own).run(curve, own, points));
        }
        return ofCurves(
                samples,
                point,
                (sample, place) -> requireNonNull(curves.get(sample)).get(points.indexOf(place)));
    }

    /** Where a comparison reads every curve: at its point, and at the efforts where it checks the differences. */
    public static List<CurvePoint> pointsNeeded(List<? extends SingleSample> samples, CurvePoint point) {
        return Stream.concat(Stream.of(point), new EqualEffortCheck(samples, point).points().stream())
                .distinct()
                .toList();
    }

    /**
     * The same for curves that you bootstrap yourself, as when a plot needs more points of the same replicates.
     *
     * @param curves gives a sample's estimate at any of the {@link #pointsNeeded}, with its standard error
     */
    public static <S extends SingleSample> Comparison ofCurves(
            List<? extends S> samples, CurvePoint point, BiFunction<S, CurvePoint, Estimate> curves) {
        EqualEffortCheck check = new EqualEffortCheck(samples, point);
        List<Estimate> sides =
                samples.stream().map(sample -> curves.apply(sample, point)).toList();
        return new Comparison(
                sides,
                (first, second) -> Contrast.normal(sides.get(first), sides.get(second)),
                (first, second) -> check.ofSamples(samples.get(first), samples.get(second))
                        .map(equal -> Contrast.normal(
                                curves.apply(samples.get(first), equal), curves.apply(samples.get(second), equal))));
    }

    /**
     * Of the means of groups of replicates, each read on its curve at one point. The errors come from the spread of each
     * group's values, so nothing is bootstrapped. Samples with no finite value are left out, with a note; a group needs
     * two. Groups of unequal effort are checked as samples are.
     */
    public static <S extends SingleSample> Comparison ofGroups(
            CurveEstimator<S> curve, List<? extends List<? extends S>> groups, CurvePoint point) {
        return ofGroups(
                groups.stream().map(List::<S>copyOf).toList(),
                point,
                (sample, place) -> curve.estimate(sample, List.of(place)).get(0));
    }

    /**
     * The same for curves that you have read already.
     *
     * @param curves gives a sample's estimate at any of the {@link #pointsNeeded} by all the groups' samples
     */
    public static <S extends SingleSample> Comparison ofGroups(
            List<List<S>> groups, CurvePoint point, BiFunction<S, CurvePoint, Estimate> curves) {
        EqualEffortCheck check =
                new EqualEffortCheck(groups.stream().flatMap(List::stream).toList(), point);
        BiFunction<List<S>, CurvePoint, GroupMean> mean =
                (group, place) -> GroupMean.of(Lists.transform(group, sample -> curves.apply(sample, place)));
        BiFunction<Integer, CurvePoint, GroupMean> meanWithCoverage = (group, place) -> mean.apply(
                groups.get(group).stream().filter(SingleSample::hasCoverage).toList(), place);
        List<GroupMean> means =
                groups.stream().map(group -> mean.apply(group, point)).toList();
        return new Comparison(
                Lists.transform(means, GroupMean::estimate),
                (first, second) -> Contrast.welch(means.get(first), means.get(second)),
                (first, second) -> check.ofGroups(groups.get(first), groups.get(second))
                        .map(equal -> Contrast.welch(
                                meanWithCoverage.apply(first, equal), meanWithCoverage.apply(second, equal))));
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

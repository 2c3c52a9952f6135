package org.unseen.report.internal.analysis;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.math.Quantiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.unseen.CurvePoint;
import org.unseen.Estimate;
import org.unseen.Note;
import org.unseen.SingleSample;
import org.unseen.bootstrap.Comparison;
import org.unseen.bootstrap.Difference;
import org.unseen.formats.Dataset;

/**
 * Samples or groups compared by their Hill numbers of one order.
 *
 * @param confidence always two-sided, as the tests are
 */
public record HillComparison(
        ComparisonDesign design, double q, List<Side> sides, List<Pair> pairs, Confidence confidence) {
    private static final double DWARFING_RATIO = 20;

    private static final Note UNCONFIRMED = Note.of(
            "unconfirmed",
            "The p-value is small, but the difference does not survive a check at equal effort. Near or beyond a sample's own"
                    + " effort its curve runs low, which alone can cause this, so it does not count as a difference.");
    private static final Note POOLED = Note.of(
            "pooled-replicates",
            "The errors leave out the variation between the samples that were pooled, so they are too small for a claim"
                    + " about treatments. To keep replicates apart, give --by in place of --group-column.");

    /**
     * A sample, or a group with its mean.
     *
     * @param members the curves of its samples, each at the one point that is compared
     */
    public record Side(String name, Estimate estimate, List<CurveSeries> members) {
        /** The samples' own estimates, where they have one. */
        public List<Double> values() {
            return members.stream()
                    .flatMap(CurveSeries::estimates)
                    .filter(own -> own.status() == Estimate.Status.OK)
                    .map(Estimate::value)
                    .toList();
        }
    }

    /** The estimate is the first minus the second, with the notes of the design too. */
    public record Pair(Side first, Side second, Estimate estimate, Difference test) {}

    /** The points that every sample's curve needs, for comparisons at some orders. */
    public static List<CurvePoint> pointsNeeded(Dataset data, ComparisonDesign design, List<Double> orders) {
        List<SingleSample> samples = data.names().stream().map(data::sample).toList();
        return CurveSeries.atOrders(Comparison.pointsNeeded(samples, design.place()), orders);
    }

    /** From one curve of each sample, as {@link Analysis#independentCurves} gives them, that has the {@link #pointsNeeded}. */
    public static HillComparison of(
            List<CurveSeries> curves, ComparisonDesign design, double q, Confidence confidence) {
        Grouping groups = design.groups();
        CurvePoint place = design.place().withOrder(q);
        Map<String, List<CurveSeries>> members = new LinkedHashMap<>();
        IdentityHashMap<SingleSample, Map<CurvePoint, Estimate>> estimates = new IdentityHashMap<>();
        for (CurveSeries curve : curves) {
            members.computeIfAbsent(
                            groups.isEmpty() ? curve.name() : groups.of(curve.name()), name -> new ArrayList<>())
                    .add(curve.at(List.of(place)));
            Map<CurvePoint, Estimate> own = estimates.computeIfAbsent(curve.sample(), sample -> new HashMap<>());
            curve.points().forEach(point -> own.put(point.place(), point.estimate()));
        }
        BiFunction<SingleSample, CurvePoint, Estimate> read = (sample, point) ->
                requireNonNull(requireNonNull(estimates.get(sample)).get(point), point::toString);
        Comparison comparison = groups.isEmpty()
                ? Comparison.ofCurves(samples(curves), place, read)
                : Comparison.ofGroups(
                        members.values().stream().map(HillComparison::samples).toList(), place, read);

        List<Side> sides = new ArrayList<>();
        members.forEach(
                (name, own) -> sides.add(new Side(name, comparison.sides().get(sides.size()), own)));
        List<Pair> pairs = comparison.differences().stream()
                .map(test -> new Pair(
                        sides.get(test.firstIndex()),
                        sides.get(test.secondIndex()),
                        withCautions(test, design, confidence),
                        test))
                .toList();
        return new HillComparison(design, q, sides, pairs, new Confidence(confidence.level(), false));
    }

    private static List<SingleSample> samples(List<CurveSeries> curves) {
        return curves.stream().map(CurveSeries::sample).toList();
    }

    private static Estimate withCautions(Difference test, ComparisonDesign design, Confidence confidence) {
        Estimate difference =
                test.isUnconfirmed(testLevel(confidence)) ? test.estimate().withNote(UNCONFIRMED) : test.estimate();
        return design.ignoresReplicates() ? difference.withNote(POOLED) : difference;
    }

    /** Each sample's curve, at the one point that is compared. */
    public List<CurveSeries> members() {
        return sides.stream().flatMap(side -> side.members.stream()).toList();
    }

    /** The samples whose effort is a tiny share of the median one, as a failed library's is. */
    public List<CurveSeries> dwarfed() {
        double median = Quantiles.median()
                .compute(Lists.transform(members(), curve -> curve.sample().effort()));
        return members().stream()
                .filter(curve -> curve.sample().observed() > 0
                        && DWARFING_RATIO * curve.sample().effort() < median)
                .toList();
    }

    /** Whether coverage was made equal although no sample has the singletons that it is told from. */
    public boolean takesAllAsComplete() {
        return design.place().coverage().isPresent()
                && members().stream().allMatch(curve -> curve.sample().singletons() == 0);
    }

    /** The effort at which every sample was read; empty at a coverage. */
    public OptionalDouble effort() {
        return design.place().coverage().isPresent()
                ? OptionalDouble.empty()
                : OptionalDouble.of(design.place().effortIn(anySample()));
    }

    /** For the unit of effort. */
    public SingleSample anySample() {
        return sides.get(0).members.get(0).sample();
    }

    /** Whether the data show which of a pair is greater, after allowing for the number of pairs. */
    public boolean differs(Pair pair) {
        return pair.test.isSignificant(testLevel(confidence));
    }

    /** Whether a pair's small p-value cannot be trusted. */
    public boolean isUnconfirmed(Pair pair) {
        return pair.test.isUnconfirmed(testLevel(confidence));
    }

    /** An interval may have any level, but no difference is called on less than even odds. */
    private static double testLevel(Confidence confidence) {
        return Math.max(0.5, confidence.level());
    }

    public Stream<Estimate> estimates() {
        return Stream.concat(sides.stream().map(Side::estimate), pairs.stream().map(Pair::estimate));
    }
}

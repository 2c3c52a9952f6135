package org.unseen.report.internal.analysis;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.unseen.Estimate;
import org.unseen.Note;
import org.unseen.Quantity;
import org.unseen.SingleSample;
import org.unseen.bootstrap.Comparison;
import org.unseen.bootstrap.Difference;
import org.unseen.internal.Notes;

/**
 * Samples or groups compared by their Hill numbers of one order.
 *
 * @param confidence always two-sided, as the tests are
 */
public record HillComparison(
        ComparisonDesign design, double q, List<Side> sides, List<Pair> pairs, Confidence confidence) {
    private static final Note NO_SINGLETONS = Note.of(
            Notes.NO_SINGLETONS.code(),
            "A sample with no species seen only once counts as complete. If it is not, compare at equal effort with --at min.");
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

    /** From one curve of each sample, as {@link Analysis#independentCurves} gives them, that has the design's place at this order. */
    public static HillComparison of(
            List<CurveSeries> curves, ComparisonDesign design, double q, Confidence confidence) {
        Grouping groups = design.groups();
        Map<String, List<CurveSeries>> members = new LinkedHashMap<>();
        for (CurveSeries curve : curves) {
            members.computeIfAbsent(
                            groups.isEmpty() ? curve.name() : groups.of(curve.name()), name -> new ArrayList<>())
                    .add(curve.at(List.of(design.place().withOrder(q))));
        }
        List<List<Estimate>> estimates = members.values().stream()
                .map(side -> side.stream().map(HillComparison::onlyEstimate).toList())
                .toList();
        Comparison comparison = groups.isEmpty()
                ? Comparison.ofEstimates(Lists.transform(estimates, side -> side.get(0)))
                : Comparison.ofGroups(Quantity.RICHNESS, estimates);

        List<Side> sides = new ArrayList<>();
        members.forEach(
                (name, own) -> sides.add(new Side(name, comparison.sides().get(sides.size()), own)));
        List<Pair> pairs = comparison.differences().stream()
                .map(test -> new Pair(
                        sides.get(test.first()),
                        sides.get(test.second()),
                        design.ignoresReplicates() ? test.estimate().withNote(POOLED) : test.estimate(),
                        test))
                .toList();
        return new HillComparison(design, q, sides, pairs, new Confidence(confidence.level(), false));
    }

    private static Estimate onlyEstimate(CurveSeries curve) {
        CurveSeries.Point point = curve.points().get(0);
        boolean restsOnCoverage =
                point.place().coverage().isPresent() && point.estimate().status() == Estimate.Status.OK;
        return restsOnCoverage && curve.sample().singletons() == 0
                ? point.estimate().withNote(NO_SINGLETONS)
                : point.estimate();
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
        return pair.test.isSignificant(confidence.level());
    }

    public Stream<Estimate> estimates() {
        return Stream.concat(sides.stream().map(Side::estimate), pairs.stream().map(Pair::estimate));
    }
}

package org.unseen.report.internal.analysis;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import org.unseen.CurvePoint;
import org.unseen.bootstrap.CommonCoverage;
import org.unseen.formats.Dataset;

/**
 * What is compared with what, and where on their curves.
 *
 * @param setBy the sample that decided the place; empty if the user did
 * @param coverageWithoutIt present if that sample is so shallow that it wastes the others
 * @param groups empty if each sample stands for itself
 * @param isPooled whether each sample is a sum of replicates
 */
public record ComparisonDesign(
        CurvePoint place, Optional<String> setBy, OptionalDouble coverageWithoutIt, Grouping groups, boolean isPooled) {

    public static ComparisonDesign at(CurvePoint place) {
        return new ComparisonDesign(place, Optional.empty(), OptionalDouble.empty(), Grouping.NONE, false);
    }

    /** Empty if no sample has a coverage. */
    public static Optional<ComparisonDesign> atCommonCoverage(Dataset data) {
        return CommonCoverage.of(data.names().stream().map(data::sample).toList())
                .map(common -> new ComparisonDesign(
                        common.point(),
                        Optional.of(data.names().get(common.limitingIndex())),
                        common.coverageWithoutShallowSample(),
                        Grouping.NONE,
                        false));
    }

    /** At the effort of the smallest sample that has a coverage; empty if none has. */
    public static Optional<ComparisonDesign> atLeastEffort(Dataset data) {
        return data.names().stream()
                .filter(name -> data.sample(name).hasCoverage())
                .min(Comparator.comparingLong(name -> data.sample(name).effort()))
                .map(name -> new ComparisonDesign(
                        CurvePoint.atEffort(data.sample(name).effort()),
                        Optional.of(name),
                        OptionalDouble.empty(),
                        Grouping.NONE,
                        false));
    }

    public ComparisonDesign by(Grouping replicates) {
        return new ComparisonDesign(place, setBy, coverageWithoutIt, replicates, isPooled);
    }

    public ComparisonDesign pooled(boolean areSums) {
        return new ComparisonDesign(place, setBy, coverageWithoutIt, groups, areSums);
    }

    /** Whether the errors leave out a variation between replicates that the file shows. */
    public boolean ignoresReplicates() {
        return isPooled && groups.isEmpty();
    }
}

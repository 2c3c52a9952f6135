package org.unseen.bootstrap.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.statistics.distribution.TDistribution;
import org.unseen.Estimate;
import org.unseen.IntervalRule;
import org.unseen.Note;
import org.unseen.Quantity;

/** One independent estimate minus another, and the two-sided p-value of a difference of 0. */
public record Contrast(Estimate estimate, OptionalDouble pValue) {
    private static final Quantity DIFFERENCE =
            Quantity.of("difference", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** An error this small beside the estimates is rounding, and a test would be of rounding too. */
    private static final double ROUNDING = 1e-9;

    private static final Note NO_VARIATION =
            Note.of("no-variation", "Neither side varied among its replicates, so the difference cannot be tested.");
    private static final Note MOSTLY_FAILED =
            Note.of("mostly-failed", "Most replicates of one side had no answer, so the difference cannot be tested.");

    public static Contrast normal(Estimate first, Estimate second) {
        return of(first, second, (difference, error) -> {
            double p = Erfc.value(Math.abs(difference.value()) / error / Math.sqrt(2));
            return new Contrast(difference.withUncertainty(error, IntervalRule.NORMAL), OptionalDouble.of(p));
        });
    }

    /** With the degrees of freedom of Welch and Satterthwaite. */
    public static Contrast welch(GroupMean first, GroupMean second) {
        return of(first.estimate(), second.estimate(), (difference, error) -> {
            double freedom = 1 / (inverseFreedom(first, error) + inverseFreedom(second, error));
            TDistribution t = TDistribution.of(freedom);
            return new Contrast(
                    difference
                            .withUncertainty(error, GroupMean.student("welch", difference.value(), error, t))
                            .withDetail("degrees-of-freedom", freedom),
                    OptionalDouble.of(2 * t.survivalProbability(Math.abs(difference.value()) / error)));
        });
    }

    /** The p-value of both this and another finding a difference, and the same way round: the larger of the two. */
    public OptionalDouble confirmedBy(Contrast check) {
        boolean agrees = check.pValue.isPresent() && estimate.value() * check.estimate.value() > 0;
        return OptionalDouble.of(agrees ? Math.max(pValue.orElseThrow(), check.pValue.getAsDouble()) : 1);
    }

    private static double inverseFreedom(GroupMean group, double errorOfDifference) {
        return Math.pow(group.estimate().standardError().orElseThrow() / errorOfDifference, 4) / (group.size() - 1);
    }

    private static Contrast of(Estimate first, Estimate second, BiFunction<Estimate, Double, Contrast> test) {
        List<Estimate> sides = List.of(first, second);
        for (Estimate side : sides) {
            if (side.status() != Estimate.Status.OK) {
                // Its first note is the reason.
                return untested(
                        Estimate.notEstimable(GroupMean.NO_SAMPLE, side.notes().get(0)));
            }
        }
        Estimate difference = GroupMean.withNotesOf(
                        sides, Estimate.of(DIFFERENCE, GroupMean.NO_SAMPLE, first.value() - second.value()), "")
                .withReplicates(Math.max(first.replicates(), second.replicates()));
        if (sides.stream().anyMatch(Replicates::mostlyFailed)) {
            return untested(difference.withNote(MOSTLY_FAILED));
        }
        if (first.standardError().isEmpty() || second.standardError().isEmpty()) {
            return untested(difference);
        }
        double error = Math.hypot(
                first.standardError().getAsDouble(), second.standardError().getAsDouble());
        return error <= ROUNDING * Math.max(Math.abs(first.value()), Math.abs(second.value()))
                ? untested(difference.withNote(NO_VARIATION))
                : test.apply(difference, error);
    }

    public static Contrast untested(Estimate difference) {
        return new Contrast(difference, OptionalDouble.empty());
    }
}

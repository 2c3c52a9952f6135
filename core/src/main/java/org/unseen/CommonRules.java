package org.unseen;

import java.util.Optional;
import org.unseen.internal.Coverage;
import org.unseen.internal.Faults;
import org.unseen.internal.Matched;
import org.unseen.internal.Notes;
import org.unseen.internal.Numerics;
import org.unseen.internal.SingleUnit;
import org.unseen.internal.UnitBalance;

/** The rules that hold for every estimator, so that none has to repeat them. */
final class CommonRules {

    private static final Note INCOMPLETE = Note.of(
            Notes.LOW_COVERAGE.code(),
            "Coverage is below 70%: the sample is far from complete, and may misrepresent its community.");

    private CommonRules() {}

    /** Why no estimator of a quantity can answer for this sample, if none can. */
    static Optional<Note> obstacle(Quantity quantity, Sample sample) {
        if (Matched.isOfSharedSpecies(sample)) {
            for (SingleSample community : Matched.communities(sample)) {
                Optional<Note> obstacle = obstacle(quantity, community);
                if (obstacle.isPresent()) {
                    return obstacle;
                }
            }
            return Optional.empty();
        }
        if (sample.observed() == 0) {
            return Optional.of(Notes.EMPTY_SAMPLE);
        }
        return quantity.isRichness() && SingleUnit.isAllOf(sample) ? Optional.of(Notes.SINGLE_UNIT) : Optional.empty();
    }

    /** A provider's answer if it is of the quantity that was declared; and never with a claim to have been resampled. */
    static Estimate vouchedFor(Estimate estimate, Descriptor<?> estimator, Sample sample) {
        Quantity declared = estimator.quantity();
        if (estimate.status() == Estimate.Status.NOT_ESTIMABLE
                || estimate.quantity().equals(declared)) {
            return estimate.withReplicates(0);
        }
        return Estimate.notEstimable(
                sample,
                Faults.note(
                        estimator,
                        "declares " + declared + ", but answered with " + estimate.quantity()
                                + "; give the same quantity to Descriptor.withQuantity and to Estimate.of"));
    }

    /** The counts of rare species matter to richness, but need not to another quantity. */
    static Estimate withCoverageWarning(Estimate estimate, Sample sample) {
        return hasLowCoverage(sample) ? estimate.withNote(INCOMPLETE) : estimate;
    }

    private static boolean hasLowCoverage(Sample sample) {
        return sample instanceof SingleSample single
                ? single.coverage() < Coverage.LOW
                : Matched.communities(sample).stream().anyMatch(CommonRules::hasLowCoverage);
    }

    /** Adds where an estimate of richness rests on an assumption that the sample belies. */
    static Estimate withConflicts(Estimate estimate, Descriptor<?> estimator, Sample sample) {
        if (!estimator.allowsUnequalUnits() && UnitBalance.isUnequal(sample)) {
            return estimate.withNote(Notes.UNEQUAL_UNITS);
        }
        boolean exceeds = estimate.status() == Estimate.Status.OK
                && Matched.communities(sample).stream()
                        .anyMatch(community -> Numerics.isAboveOne(estimate.value() / chaoBound(community)));
        return exceeds ? estimate.withNote(Notes.ABOVE_OWN_RICHNESS) : estimate;
    }

    private static double chaoBound(SingleSample sample) {
        return sample.observed()
                + Coverage.missedSpecies(sample, Coverage.usualFactor(sample)).value();
    }

    /** Adds what the sample itself gives cause to be wary of. */
    static Estimate withWarnings(Estimate estimate, Sample sample) {
        if (Matched.isOfSharedSpecies(sample)) {
            return Matched.communities(sample).stream()
                    .filter(community -> community.singletons() == 0)
                    .findFirst()
                    .map(community -> estimate.withNote(Notes.noSingletons(community)))
                    .orElse(estimate);
        }
        if (lacks(sample.tally(), 1)) {
            return estimate.withNote(Notes.noSingletons(sample));
        }
        if (sample instanceof SingleSample single && Coverage.hasLostSingletons(single)) {
            return estimate.withNote(Notes.FEW_SINGLETONS);
        }
        Estimate warned = lacks(sample.tally(), 2) ? estimate.withNote(Notes.NO_DOUBLETONS) : estimate;
        return hasLowCoverage(sample) ? warned.withNote(Notes.LOW_COVERAGE) : warned;
    }

    private static boolean lacks(Tally tally, long count) {
        for (int pattern = 0; pattern < tally.size(); pattern++) {
            if (tally.count(pattern) == count) {
                return false;
            }
        }
        return true;
    }

    static Estimate withKind(Estimate estimate, Descriptor<?> estimator) {
        return estimator.isLowerBound() && estimate.status() == Estimate.Status.OK
                ? estimate.withNote(Notes.LOWER_BOUND)
                : estimate;
    }
}

package org.unseen.shared.internal;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.unseen.Abundance;
import org.unseen.Estimate;
import org.unseen.Note;
import org.unseen.PairedAbundance;
import org.unseen.Tally;
import org.unseen.internal.Coverage;

/**
 * The coverage estimators of Chao, Hwang, Chen and Kuo 2000, §3, which work on the shared species that are rare in both
 * communities. The paper has no formula for their variance, and bootstraps them.
 */
final class RareSharedSpecies {

    private static final Note TOO_LITTLE_COVERED = Note.of(
            "low-coverage",
            "The coverage of the rare shared species is below 70%, so this estimate may be far too high or too low.");
    private static final Note ZERO_COVERAGE = Note.of(
            "zero-coverage",
            "Every rare shared species is a singleton in one community, so their coverage is 0 and the formula has no value.");

    private final PairedAbundance sample;
    private final int cutoff;
    private final double species;
    private final double coverage;

    RareSharedSpecies(PairedAbundance sample, int cutoff) {
        this.sample = sample;
        this.cutoff = cutoff;
        this.species = sum((x, y) -> 1);
        // (3.5): what its numerator leaves of Σ xy is the pairs in which neither count is 1.
        this.coverage = sum((x, y) -> x > 1 && y > 1 ? x * y : 0) / sum((x, y) -> x * y);
    }

    /** (3.11a). */
    Estimate homogeneous() {
        return withoutCoverage().orElseGet(() -> estimate(0));
    }

    /** (3.11b), with the coefficients of covariation of (3.9), which may be negative. */
    Estimate heterogeneous() {
        return withoutCoverage().orElseGet(() -> {
            double even = species / coverage;
            double firstFactor = sizeFactor(sample.first(), 0);
            double secondFactor = sizeFactor(sample.second(), 1);
            double t10 = sum((x, y) -> x);
            double t01 = sum((x, y) -> y);
            double t11 = sum((x, y) -> x * y);
            double t21 = sum((x, y) -> x * y * (x - 1));
            double t12 = sum((x, y) -> x * y * (y - 1));
            double t22 = sum((x, y) -> x * y * ((x - 1) * (y - 1)));

            double ccv1 = even * firstFactor * t21 / (t10 * t11) - 1;
            double ccv2 = even * secondFactor * t12 / (t01 * t11) - 1;
            double ccv12 = even * (even * (firstFactor * secondFactor) * t22 / t11 - t11) / (t10 * t01) - (ccv1 + ccv2);

            double undercount = sum((x, y) -> x == 1 ? 1 : 0) * ccv1
                    + sum((x, y) -> y == 1 ? 1 : 0) * ccv2
                    + sum((x, y) -> x * y == 1 ? 1 : 0) * ccv12;
            return estimate(undercount)
                    .withDetail("ccv1", ccv1)
                    .withDetail("ccv2", ccv2)
                    .withDetail("ccv12", ccv12);
        });
    }

    private Optional<Estimate> withoutCoverage() {
        if (species == 0) {
            return Optional.of(Estimate.of(sample, sample.observed()));
        }
        return coverage == 0 ? Optional.of(Estimate.notEstimable(sample, ZERO_COVERAGE)) : Optional.empty();
    }

    private Estimate estimate(double undercount) {
        double unseen = (species + undercount) / coverage - species;
        Estimate estimate = Estimate.of(sample, sample.observed() + unseen).withDetail("rare-coverage", coverage);
        return coverage < Coverage.LOW ? estimate.withNote(TOO_LITTLE_COVERED) : estimate;
    }

    /** n/(n − 1), where n leaves out only the individuals of the abundant shared species. */
    private double sizeFactor(Abundance community, int part) {
        double size = community.effort() - sample.tally().total(part) + sum((x, y) -> part == 0 ? x : y);
        return size / (size - 1);
    }

    /** Σ over the rare shared species of a function of their two counts. */
    private double sum(DoubleBinaryOperator term) {
        Tally tally = sample.tally();
        double sum = 0;
        for (int pattern = 0; pattern < tally.size(); pattern++) {
            long x = tally.count(pattern, 0);
            long y = tally.count(pattern, 1);
            sum += Math.max(x, y) <= cutoff ? tally.species(pattern) * term.applyAsDouble(x, y) : 0;
        }
        return sum;
    }
}

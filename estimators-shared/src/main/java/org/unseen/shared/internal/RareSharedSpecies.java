package org.unseen.shared.internal;

import java.util.Optional;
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
    private final Sums rare = new Sums();
    private final double species;
    private final double coverage;

    /** Over the rare shared species, with counts x and y. T_ij sums the falling powers of x and y of orders i and j. */
    private static final class Sums {
        double species;
        double t10;
        double t01;
        double t11;
        double t21;
        double t12;
        double t22;

        /** What is left of T_11 without the species that are a singleton in either community. */
        double covered;

        double singletonsInFirst;
        double singletonsInSecond;
        double singletonsInBoth;

        void add(double x, double y, double howMany) {
            species += howMany;
            t10 += howMany * x;
            t01 += howMany * y;
            t11 += howMany * (x * y);
            t21 += howMany * (x * y * (x - 1));
            t12 += howMany * (x * y * (y - 1));
            t22 += howMany * (x * y * ((x - 1) * (y - 1)));
            covered += x > 1 && y > 1 ? howMany * (x * y) : 0;
            singletonsInFirst += x == 1 ? howMany : 0;
            singletonsInSecond += y == 1 ? howMany : 0;
            singletonsInBoth += x * y == 1 ? howMany : 0;
        }
    }

    RareSharedSpecies(PairedAbundance sample, int cutoff) {
        Tally tally = sample.tally();
        for (int pattern = 0; pattern < tally.size(); pattern++) {
            if (Math.max(tally.count(pattern, 0), tally.count(pattern, 1)) <= cutoff) {
                rare.add(tally.count(pattern, 0), tally.count(pattern, 1), tally.species(pattern));
            }
        }
        this.sample = sample;
        this.species = rare.species;
        this.coverage = rare.covered / rare.t11; // (3.5)
    }

    /** The abundant shared species count only by their number, and the unshared ones only by their individuals. */
    static PairedAbundance condense(PairedAbundance sample, int cutoff) {
        Tally shared = sample.tally();
        Tally.Builder condensed = Tally.builder(2)
                .add(new long[] {sample.first().total() - shared.total(0), 0}, 1)
                .add(new long[] {0, sample.second().total() - shared.total(1)}, 1);
        for (int pattern = 0; pattern < shared.size(); pattern++) {
            long x = shared.count(pattern, 0);
            long y = shared.count(pattern, 1);
            long[] alike = x > cutoff
                    ? new long[] {cutoff + 1L, 1}
                    : y > cutoff ? new long[] {1, cutoff + 1L} : new long[] {x, y};
            condensed.add(alike, shared.species(pattern));
        }
        return PairedAbundance.of(condensed.build());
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

            double ccv1 = even * firstFactor * rare.t21 / (rare.t10 * rare.t11) - 1;
            double ccv2 = even * secondFactor * rare.t12 / (rare.t01 * rare.t11) - 1;
            double ccv12 = even
                            * (even * (firstFactor * secondFactor) * rare.t22 / rare.t11 - rare.t11)
                            / (rare.t10 * rare.t01)
                    - (ccv1 + ccv2);

            double undercount =
                    rare.singletonsInFirst * ccv1 + rare.singletonsInSecond * ccv2 + rare.singletonsInBoth * ccv12;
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
        double size = community.effort() - sample.tally().total(part) + (part == 0 ? rare.t10 : rare.t01);
        return size / (size - 1);
    }
}

package org.unseen.common.internal.formula;

import java.util.function.UnaryOperator;
import org.unseen.Estimate;
import org.unseen.Incidence;
import org.unseen.Note;
import org.unseen.Option;
import org.unseen.SingleSample;
import org.unseen.Statistic;
import org.unseen.internal.Coverage;
import org.unseen.internal.Notes;

/**
 * The estimators that inflate the rare species by their coverage: Chao, Hwang, Chen and Kuo 2000, (2.1) and (2.2), and
 * their incidence forms. Commoner species would be seen in any sample, so they count as they are.
 */
public final class RareSpecies {
    public static final Option<Integer> CUTOFF =
            Option.integer("cutoff", 10, 1, Integer.MAX_VALUE, "the largest count of a rare species");

    private final SingleSample sample;
    private final Statistic singletons;
    private final Statistic species;
    private final Statistic detections;
    private final Statistic pairs;

    public RareSpecies(SingleSample sample, int cutoff) {
        this.sample = sample;
        this.singletons = Statistic.frequency(sample, 1);
        this.species = Statistic.sumOverCounts(sample, count -> count <= cutoff ? 1 : 0);
        this.detections = Statistic.sumOverCounts(sample, count -> count <= cutoff ? count : 0);
        this.pairs = Statistic.sumOverCounts(sample, count -> count <= cutoff ? count * (count - 1.0) : 0);
    }

    /** D − D_r + D_r / C, for species that are all equally easy to find. */
    public Estimate homogeneous() {
        return estimate(coverage -> Statistic.constant(0), false);
    }

    /** ACE or ICE: adds f1 γ² / C, where γ is the rare species' coefficient of variation. */
    public Estimate heterogeneous() {
        return estimate(this::squaredCv, true);
    }

    /** ACE-1 or ICE-1: the same with γ²(1 + f1 w), for very uneven communities. */
    public Estimate veryHeterogeneous() {
        return estimate(
                coverage -> squaredCv(coverage)
                        .times(singletons.times(concentration(coverage)).plus(1)),
                true);
    }

    /** D − D_r + (D_r − f1)/θ, with θ = 1 − f1 Σ i² f_i / W_r²: Chao and Bunge 2002. */
    public Estimate chaoBunge() {
        if (singletons.value() == 0) {
            return Estimate.of(sample, sample.observed());
        }
        Statistic squaredTotal = detections.squared();
        Statistic duplicateShare =
                squaredTotal.minus(singletons.times(pairs.plus(detections))).over(squaredTotal);
        if (duplicateShare.value() <= 0) {
            return Estimate.notEstimable(
                    sample,
                    Note.of(
                            "too-many-singletons",
                            "So many rare species were seen only once that the Chao-Bunge formula has no value."));
        }
        return Estimate.ofUnseen(
                sample, species.minus(singletons).over(duplicateShare).minus(species));
    }

    private Estimate estimate(UnaryOperator<Statistic> squaredCvAtCoverage, boolean reportsCv) {
        if (species.value() == 0) {
            return Estimate.of(sample, sample.observed());
        }
        Statistic missed = sample instanceof Incidence ? singletons.times(decay()) : singletons;
        Statistic coverage = detections.minus(missed).over(detections);
        if (coverage.value() <= 0) {
            return Estimate.notEstimable(sample, Notes.ZERO_COVERAGE);
        }
        Statistic squaredCv = squaredCvAtCoverage.apply(coverage);
        Statistic unseen = species.times(missed)
                .over(detections)
                .plus(singletons.times(squaredCv))
                .over(coverage);
        Estimate estimate = Estimate.ofUnseen(sample, unseen).withDetail("rare-coverage", coverage.value());
        return reportsCv ? estimate.withDetail("cv", Math.sqrt(squaredCv.value())) : estimate;
    }

    /** B of {@link SingleSample#coverage()}. */
    private Statistic decay() {
        boolean corrected = sample.doubletons() == 0;
        Statistic once = (corrected ? singletons.minus(1).atLeast(0) : singletons).times(sample.effort() - 1.0);
        Statistic twice = corrected ? Statistic.constant(1) : Statistic.frequency(sample, 2);
        return once.over(once.plus(twice.times(2)));
    }

    /** γ² = max(D_r w − 1, 0). */
    private Statistic squaredCv(Statistic coverage) {
        return species.times(concentration(coverage)).minus(1).atLeast(0);
    }

    /** w = Σ i(i − 1) f_i / (C W_r (W_r − 1)), times N/(N − 1) for incidence. */
    private Statistic concentration(Statistic coverage) {
        if (pairs.value() == 0) {
            return Statistic.constant(0);
        }
        return pairs.over(coverage.times(detections).times(detections.minus(1)).times(Coverage.usualFactor(sample)));
    }
}

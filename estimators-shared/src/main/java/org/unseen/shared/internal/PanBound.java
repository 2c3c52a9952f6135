package org.unseen.shared.internal;

import java.util.function.Function;
import org.unseen.Estimate;
import org.unseen.Option;
import org.unseen.Options;
import org.unseen.Sample;
import org.unseen.Statistic;
import org.unseen.Tally;
import org.unseen.internal.Coverage;
import org.unseen.internal.Matched;
import org.unseen.internal.Notes;

/**
 * Pan, Chao and Foissner's (2009) lower bound to the species that c communities share: D + Σ k_T a_T² / (2^|T| b_T). T is
 * any non-empty set of the samples; a_T of the D species seen in all are singletons in every sample of T, and b_T are
 * doubletons in every one; k_T is the product of those samples' factors. A set is a bit mask, and an index of the arrays.
 */
final class PanBound {
    /** There are 2^c − 1 terms. */
    private static final int MAX_COMMUNITIES = 20;

    static final Option<Boolean> SMALL_SAMPLE = Option.flag(
            "small-sample", true, "multiply by (N-1)/N for each sample, as SpadeR does and mothur does not");

    private final Sample sample;
    private final double[] singletons;
    private final double[] doubletons;
    private final double[] weights;

    private PanBound(Sample sample, double[] factors) {
        this.sample = sample;
        this.singletons = speciesWith(1);
        this.doubletons = speciesWith(2);
        this.weights = new double[singletons.length];
        weights[0] = 1;
        for (int set = 1; set < weights.length; set++) {
            weights[set] = weights[set & (set - 1)] * factors[Integer.numberOfTrailingZeros(set)] / 2;
        }
    }

    /** For a pair, or for up to {@link #MAX_COMMUNITIES} communities. */
    static PanBound of(Sample sample, boolean smallSample) {
        return new PanBound(
                sample,
                Matched.communities(sample).stream()
                        .mapToDouble(community -> smallSample ? Coverage.smallSampleFactor(community) : 1)
                        .toArray());
    }

    /** One of the two forms, under a user's options. */
    static Estimate estimate(Sample sample, Options options, Function<PanBound, Estimate> form) {
        return sample.tally().width() > MAX_COMMUNITIES
                ? Estimate.notEstimable(sample, Notes.tooManyCommunities(MAX_COMMUNITIES))
                : form.apply(of(sample, options.get(SMALL_SAMPLE)));
    }

    /** The bias-corrected form if any b_T is 0, which is so exactly when that of all the samples is. */
    Estimate classic() {
        return doubletons[doubletons.length - 1] == 0
                ? biasCorrected().withNote(SharedFrequencies.NO_DOUBLETONS)
                : bound(0);
    }

    /** With a(a − 1)/(b + 1) for each a²/b. */
    Estimate biasCorrected() {
        return bound(1);
    }

    private Estimate bound(int correction) {
        double unseen = 0;
        double[] perSingleton = new double[weights.length];
        double[] perDoubleton = new double[weights.length];
        for (int set = 1; set < weights.length; set++) {
            double a = singletons[set];
            double divisor = doubletons[set] + correction;
            double term = weights[set] * a * (a - correction) / divisor;
            unseen += term;
            perSingleton[set] = weights[set] * (2 * a - correction) / divisor;
            perDoubleton[set] = -term / divisor;
        }
        // A species counts towards every subset of the samples in which it is a singleton, or a doubleton.
        sumOver(perSingleton, Relatives.SUBSETS);
        sumOver(perDoubleton, Relatives.SUBSETS);
        Statistic slopes = Statistic.sumOverPatterns(
                sample, pattern -> perSingleton[samplesWith(pattern, 1)] + perDoubleton[samplesWith(pattern, 2)]);
        return Estimate.ofUnseen(sample, slopes.transform(unseen, 1));
    }

    /** For each set, the species that have a count in all its samples. */
    private double[] speciesWith(long count) {
        Tally shared = sample.tally();
        double[] species = new double[1 << shared.width()];
        for (int pattern = 0; pattern < shared.size(); pattern++) {
            species[samplesWith(pattern, count)] += shared.species(pattern);
        }
        sumOver(species, Relatives.SUPERSETS);
        return species;
    }

    private int samplesWith(int pattern, long count) {
        Tally shared = sample.tally();
        int set = 0;
        for (int part = 0; part < shared.width(); part++) {
            set |= shared.count(pattern, part) == count ? 1 << part : 0;
        }
        return set;
    }

    private enum Relatives {
        SUBSETS,
        SUPERSETS
    }

    /** Adds to each set's value those of all its relatives, one sample at a time, in c 2^c steps. */
    private static void sumOver(double[] values, Relatives relatives) {
        for (int member = 1; member < values.length; member <<= 1) {
            int receiving = relatives == Relatives.SUBSETS ? member : 0;
            for (int set = 0; set < values.length; set++) {
                if ((set & member) == receiving) {
                    values[set] += values[set ^ member];
                }
            }
        }
    }
}

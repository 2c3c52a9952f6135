package org.unseen.common.internal.formula;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.unseen.Estimate;
import org.unseen.Option;
import org.unseen.Options;
import org.unseen.SingleSample;
import org.unseen.internal.Notes;
import org.unseen.internal.Numerics;
import org.unseen.internal.mixture.ProfileLikelihood;

/** Confidence limits for the species that an effort will find, from their {@link ProfileLikelihood}. */
public final class ProfileLimits {
    public static final Option<Integer> CUTOFF =
            Option.integer("cutoff", 10, 2, 50, "the largest count that is told apart; commoner species are pooled");

    /** The name of the estimator, the curve and their interval. */
    public static final String NAME = "profile";

    /** The chance that a normal variable is more than a standard deviation below its mean. */
    public static final double ONE_DEVIATION = 0.1587;

    private static final double POOR_FIT = 0.001;

    private final ProfileLikelihood likelihood;
    private final long observed;

    /** By error rate. A table, a sentence and a figure all ask for the same limits. */
    private final Map<Float, Double> lowerLimits = new ConcurrentHashMap<>();

    private final Map<Float, Double> upperLimits = new ConcurrentHashMap<>();

    /** For an effort above the sample's, or an infinite one for the whole community's richness. */
    public ProfileLimits(SingleSample sample, Options options, double effort) {
        this.likelihood = new ProfileLikelihood(sample, options.get(CUTOFF), effort);
        this.observed = sample.observed();
    }

    /**
     * The c with ½ P(χ²₁ > c) + ¼ P(χ²₂ > c) = α. It is larger than the usual χ²₁ point because an even community lies on
     * the edge of the mixtures, where a second direction of fit is free half of the time.
     */
    private static double threshold(double errorRate) {
        return Numerics.root(c -> Erfc.value(Math.sqrt(c / 2)) / 2 + Math.exp(-c / 2) / 4 - errorRate, 0, 2000);
    }

    /** Unrounded, for an error rate of at most ½. */
    public double lower(double errorRate) {
        return observed
                + lowerLimits.computeIfAbsent((float) errorRate, rate -> likelihood.lowerLimit(threshold(rate)));
    }

    /** Unrounded, for an error rate of at most ½. */
    public double upper(double errorRate) {
        return observed
                + upperLimits.computeIfAbsent((float) errorRate, rate -> {
                    double usualThreshold = 2 * Math.pow(InverseErfc.value(2.0 * rate), 2);
                    return likelihood.raisedByMisfit(likelihood.upperLimit(threshold(rate)), usualThreshold);
                });
    }

    public double mostLikely() {
        return observed + likelihood.mostLikely();
    }

    /** Says so if a fit did not converge, or if no mixture fits. */
    public Estimate qualify(Estimate estimate) {
        Estimate qualified = likelihood.goodnessOfFit() < POOR_FIT ? estimate.withNote(Notes.POOR_FIT) : estimate;
        return likelihood.converged() ? qualified : qualified.withNote(Notes.NOT_CONVERGED);
    }
}

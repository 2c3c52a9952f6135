package org.unseen.bootstrap.internal;

import org.unseen.SingleSample;
import org.unseen.Statistic;
import org.unseen.internal.Coverage;

/**
 * The species' chances that Chao et al. (2014) estimate from a sample. The seen species give up the share that the coverage
 * says is missing, the rarer ones more.
 *
 * @param missing what the species that were not seen have between them
 */
record EstimatedChances(double effort, double missing, double shrinkage) {
    static EstimatedChances of(SingleSample sample) {
        double effort = sample.effort();
        double missing = sample.singletons() / effort * Math.exp(Coverage.logDecay(sample));
        double atRisk = Statistic.sumOverCounts(sample, count -> count / effort * chanceOfMissing(count, effort))
                .value();
        return new EstimatedChances(effort, missing, missing == 0 ? 0 : missing / atRisk);
    }

    private static double chanceOfMissing(long count, double effort) {
        return Math.exp(effort * Math.log1p(-count / effort));
    }

    /** The chance of a species that was seen so many times. */
    double ofSeen(long count) {
        return count / effort * (1 - shrinkage * chanceOfMissing(count, effort));
    }

    /** The chance of each of so many species that were not seen. */
    double ofUnseen(long species) {
        return species == 0 ? 0 : missing / species;
    }
}

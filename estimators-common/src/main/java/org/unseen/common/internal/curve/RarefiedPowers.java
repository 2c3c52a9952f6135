package org.unseen.common.internal.curve;

import java.util.Arrays;
import org.unseen.SingleSample;
import org.unseen.Statistic;
import org.unseen.Tally;

/**
 * The Hill number of an order q other than 0 and 1 that is expected of m of a sample's N individuals or units: (Σ F_j
 * p_j^q)^(1/(1 − q)), with p_j = jN/(mW). The sum is that of E[J^q] over the species. Counts are scaled by the
 * commonest species', so that no power leaves the range of a double.
 */
final class RarefiedPowers {
    private RarefiedPowers() {}

    static double hillNumber(SingleSample sample, double q, long effort) {
        Tally tally = sample.tally();
        long size = sample.effort();
        double scale = Math.max(1, new Hypergeometric(size, commonest(sample), effort).mean());
        // From this mean up, four moments give E[J^q] to 1 part in 10^9.
        double largeMean = 1000 * Math.max(1, q * q / 4);
        double largestSummed = Math.min(scale, largeMean);
        double reach = Math.min(commonest(sample), largestSummed + 12 * Math.sqrt(largestSummed) + 2 * q + 30);
        double[] powers = new double[(int) reach + 1];
        Arrays.setAll(powers, j -> Math.pow(j / scale, q));

        double sum = 0;
        for (int pattern = 0; pattern < tally.size(); pattern++) {
            Hypergeometric kept = new Hypergeometric(size, tally.count(pattern), effort);
            sum += tally.species(pattern) * (kept.mean() < largeMean ? kept.meanOf(powers) : byMoments(kept, q, scale));
        }
        double shareOfScale = scale * size / ((double) effort * sample.total());
        return Math.exp((Math.log(sum) + q * Math.log(shareOfScale)) / (1 - q));
    }

    /** Taylor's series about the mean, with 3σ⁴ for the fourth moment. */
    private static double byMoments(Hypergeometric kept, double q, double scale) {
        double mean = kept.mean();
        double[] moments = kept.centralMoments(3);
        double second = moments[2] / (mean * mean);
        double third = moments[3] / (mean * mean * mean);
        double excess = q * (q - 1) * (second / 2 + (q - 2) * (third / 6 + (q - 3) * second * second / 8));
        return Math.pow(mean / scale, q) * (1 + excess);
    }

    /** The logarithm of the Hill number at N less that at N − 1, in a form that does not subtract the two. */
    static double lastLogGain(SingleSample sample, double q) {
        double effort = sample.effort();
        double scale = commonest(sample);
        double logRescaling = -q * Math.log1p(-1 / effort);
        double sum =
                Statistic.sumOverCounts(sample, x -> Math.pow(x / scale, q)).value();
        double change = Statistic.sumOverCounts(sample, x -> {
                    // With chance x/N, the item that is left out is one of this species'.
                    double logKept = Math.log1p(x / effort * Math.expm1(q * Math.log1p(-1.0 / x)));
                    return Math.pow(x / scale, q) * Math.expm1(logKept + logRescaling);
                })
                .value();
        return Math.log1p(change / sum) / (q - 1);
    }

    static long commonest(SingleSample sample) {
        return sample.tally().count(sample.tally().size() - 1);
    }
}

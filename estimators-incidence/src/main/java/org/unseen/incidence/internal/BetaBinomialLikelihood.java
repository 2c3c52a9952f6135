package org.unseen.incidence.internal;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.unseen.Incidence;
import org.unseen.Statistic;
import org.unseen.Tally;
import org.unseen.internal.Numerics;
import org.unseen.internal.Stirling;

/**
 * The zero-truncated beta-binomial likelihood in the mean p = α/(α + β) and the spread θ = 1/(α + β):
 *
 * <pre>{@code P(x) = C(N, x) Π_{i<x} (p + iθ) Π_{i<N−x} (1 − p + iθ) / Π_{i<N} (1 + iθ)}</pre>
 *
 * In these terms the two limits that data often favour are ordinary points: θ = 0 is the binomial, and p = 0 has
 * infinitely many unseen species. The sums over i go through an {@link IndexQuadrature}, so that their cost hardly grows with N.
 */
final class BetaBinomialLikelihood {
    private final int units;
    private final double observed;
    private final double logCoefficients;
    private final double[] indexes;

    /** The weights of the indexes: 1; the species found in more than i units; and those missed in more than i. */
    private final double[] once;

    private final double[] foundMore;
    private final double[] missedMore;

    BetaBinomialLikelihood(Incidence sample) {
        this.units = Math.toIntExact(sample.effort());
        this.observed = sample.observed();
        this.logCoefficients = Statistic.sumOverCounts(sample, count -> Stirling.logChoose(units, count))
                .value();
        IndexQuadrature quadrature = new IndexQuadrature(units);
        double[] ones = new double[units];
        Arrays.fill(ones, 1);
        this.indexes = quadrature.nodes();
        this.once = quadrature.weights(ones);
        this.foundMore = quadrature.weights(speciesAbove(sample.tally(), count -> count));
        this.missedMore = quadrature.weights(speciesAbove(sample.tally(), count -> units - count));
    }

    /** For each i below N, the species for which a function of their count is above i. */
    private double[] speciesAbove(Tally tally, IntUnaryOperator ofCount) {
        double[] above = new double[units];
        for (int pattern = 0; pattern < tally.size(); pattern++) {
            int value = ofCount.applyAsInt((int) tally.count(pattern));
            if (value > 0) {
                above[value - 1] += tally.species(pattern);
            }
        }
        for (int i = units - 2; i >= 0; i--) {
            above[i] += above[i + 1];
        }
        return above;
    }

    /** Maximizes over θ the likelihood that is already maximized over p. Some species must have been missed in a unit. */
    Point maximum() {
        double[] spreads = Numerics.geometricGrid(1e-3 / units, 1e9, 24);
        spreads[0] = 0;
        return profile(Numerics.argMax(
                spread -> profile(spread).logLikelihood(), spread -> profile(spread).spreadScore, spreads));
    }

    private Point profile(double spread) {
        // With θ = 0 the score is infinite at p = 0, so the search starts just above.
        double least = 1e-30;
        if (new Point(least, spread).meanScore <= 0) {
            return new Point(0, spread);
        }
        double most = Math.nextDown(1.0);
        double mean = new Point(most, spread).meanScore >= 0
                ? most
                : Numerics.root(p -> p * (1 - p) * new Point(p, spread).meanScore, least, most);
        return new Point(mean, spread);
    }

    /** The likelihood and its derivatives at one p and θ. */
    final class Point {
        private final double mean;
        private final double spread;
        /** (1 − P(0))/p, which stays finite at p = 0. */
        private final double seenOverMean;

        private final double meanScore;
        private final double spreadScore;

        Point(double mean, double spread) {
            this.mean = mean;
            this.spread = spread;
            double byMean = 0;
            double bySpread = 0;
            // −ln P(0) = p·hazard.
            double hazard = 0;
            double hazardByMean = 0;
            double hazardBySpread = 0;
            for (int node = 0; node < indexes.length; node++) {
                double i = indexes[node];
                double overFound = node == 0 || foundMore[node] == 0 ? 0 : foundMore[node] / (mean + i * spread);
                double overMissed = 1 / (1 - mean + i * spread);
                double overAll = 1 / (1 + i * spread);
                byMean += overFound - missedMore[node] * overMissed;
                bySpread += i * (overFound + missedMore[node] * overMissed - observed * once[node] * overAll);

                double chance = mean * overAll;
                double excess = logExcess(chance);
                hazard += once[node] * overAll * (1 + chance * excess);
                hazardByMean += once[node] * overAll * (overMissed - overAll * excess);
                hazardBySpread -= once[node] * i * overAll * overMissed;
            }
            double exposure = mean * hazard;
            // With y the exposure, these are y/(e^y − 1), and 1/y − 1/(e^y − 1), which tends to ½.
            double unseenOdds = exposure == 0 ? 1 : exposure / Math.expm1(exposure);
            double saturation = exposure < 1e-3
                    ? 0.5 - exposure / 12 * (1 - exposure * exposure / 60)
                    : (1 - unseenOdds) / exposure;
            this.seenOverMean = exposure == 0 ? hazard : -Math.expm1(-exposure) / mean;
            this.meanScore = byMean - observed * (unseenOdds * hazardByMean / hazard - saturation * hazard);
            this.spreadScore = bySpread - observed * unseenOdds * hazardBySpread / hazard;
        }

        /** (−ln(1 − x) − x)/x², which tends to ½. */
        private static double logExcess(double x) {
            return x < 0.005
                    ? 1 / 2.0 + x * (1 / 3.0 + x * (1 / 4.0 + x * (1 / 5.0 + x * (1 / 6.0 + x / 7))))
                    : (-Math.log1p(-x) - x) / (x * x);
        }

        double mean() {
            return mean;
        }

        double spread() {
            return spread;
        }

        /** 1 − P(0). */
        double seenShare() {
            return Math.min(1, mean * seenOverMean);
        }

        double logLikelihood() {
            double sum = logCoefficients - observed * Math.log(seenOverMean);
            for (int node = 0; node < indexes.length; node++) {
                double step = indexes[node] * spread;
                sum += node == 0 || foundMore[node] == 0 ? 0 : foundMore[node] * Math.log(mean + step);
                sum += missedMore[node] * Math.log1p(step - mean) - observed * once[node] * Math.log1p(step);
            }
            return sum;
        }
    }
}

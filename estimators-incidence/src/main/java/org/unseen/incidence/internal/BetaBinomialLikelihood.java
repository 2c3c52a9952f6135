package org.unseen.incidence.internal;

import org.unseen.Incidence;
import org.unseen.Statistic;
import org.unseen.internal.Numerics;
import org.unseen.internal.Stirling;

/**
 * The zero-truncated beta-binomial likelihood in the mean p = α/(α + β) and the spread θ = 1/(α + β):
 *
 * <pre>{@code P(x) = C(N, x) Π_{i<x} (p + iθ) Π_{i<N−x} (1 − p + iθ) / Π_{i<N} (1 + iθ)}</pre>
 *
 * In these terms the two limits that data often favour are ordinary points: θ = 0 is the binomial, and p = 0 has
 * infinitely many unseen species.
 */
final class BetaBinomialLikelihood {
    private final int units;
    private final double observed;
    private final double logCoefficients;
    /** At i, the species found in more than i units, and those missed in more than i. */
    private final double[] foundMore;

    private final double[] missedMore;

    BetaBinomialLikelihood(Incidence sample) {
        this.units = Math.toIntExact(sample.effort());
        this.observed = sample.observed();
        this.logCoefficients = Statistic.sumOverCounts(sample, count -> Stirling.logChoose(units, count))
                .value();
        this.foundMore = new double[units];
        this.missedMore = new double[units];
        double found = 0;
        double missed = 0;
        for (int i = units - 1; i >= 0; i--) {
            found += sample.frequency(i + 1L);
            missed += sample.frequency(units - i - 1L);
            foundMore[i] = found;
            missedMore[i] = missed;
        }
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
        /** (1 − P(0))/p, summed over the unit of first detection so that it is exact at p = 0. */
        private final double seenOverMean;

        private final double meanScore;
        private final double spreadScore;

        Point(double mean, double spread) {
            this.mean = mean;
            this.spread = spread;
            double byMean = 0;
            double bySpread = 0;
            double seen = 0;
            double seenByMean = 0;
            double seenBySpread = 0;
            double unseenSoFar = 1;
            double logUnseenByMean = 0;
            double logUnseenBySpread = 0;
            for (int i = 0; i < units; i++) {
                double overFound = i == 0 || foundMore[i] == 0 ? 0 : foundMore[i] / (mean + i * spread);
                double overMissed = 1 / (1 - mean + i * spread);
                double overAll = 1 / (1 + i * spread);
                byMean += overFound - missedMore[i] * overMissed;
                bySpread += i * (overFound + missedMore[i] * overMissed - observed * overAll);

                double firstHere = unseenSoFar * overAll;
                seen += firstHere;
                seenByMean += firstHere * logUnseenByMean;
                seenBySpread += firstHere * (logUnseenBySpread - i * overAll);
                unseenSoFar *= 1 - mean * overAll;
                logUnseenByMean -= overMissed;
                logUnseenBySpread += i * mean * overMissed * overAll;
            }
            this.seenOverMean = seen;
            this.meanScore = byMean - observed * seenByMean / seen;
            this.spreadScore = bySpread - observed * seenBySpread / seen;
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
            for (int i = 0; i < units; i++) {
                sum += i == 0 || foundMore[i] == 0 ? 0 : foundMore[i] * Math.log(mean + i * spread);
                sum += missedMore[i] * Math.log1p(i * spread - mean) - observed * Math.log1p(i * spread);
            }
            return sum;
        }
    }
}

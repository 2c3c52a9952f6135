package org.unseen.internal.mixture;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.unseen.Abundance;

/**
 * Wang and Lindsay 2005: the mixture of zero-truncated Poissons, with rates up to a cutoff, that maximises ℓ − max(0, θ −
 * θ₀)²/(2θ₀) over the D<sub>r</sub> rare species. θ is the mixture's odds of being missed, and θ₀ = f1²/(2 f2
 * D<sub>r</sub>) are Chao's.
 *
 * <p>At the maximum the penalty acts as its tangent does, and a linear penalty is a price on each missed species: an
 * ordinary NPMLE with an empty cell 0. So the search is for the one price that equals the penalty's slope at its own fit.
 *
 * @param unseen D<sub>r</sub>θ
 * @param logLikelihood ℓ, without the penalty
 */
public record PenalisedMixture(double unseen, double logLikelihood, boolean converged) {
    private static final double TOLERANCE = 1e-8;
    private static final double LOG_PRICE_RANGE = 50;

    /** The fit, for a sample that has singletons and doubletons. */
    public static PenalisedMixture fit(Abundance sample, int cutoff) {
        return new Search(sample, cutoff).run();
    }

    private static final class Search {
        private final CountCells counts;
        private final int cutoff;
        private final double[] rates;
        private final double[] species;
        private final double rare;
        private final double chaoOdds;

        Search(Abundance sample, int cutoff) {
            this.counts = new CountCells(sample, cutoff, Double.POSITIVE_INFINITY);
            this.cutoff = cutoff;
            this.species = counts.species();
            species[cutoff + 1] = 0;
            this.rare = CellMixture.sum(species);
            this.chaoOdds = species[1] * species[1] / (2 * species[2] * rare);
            // A rate of 0 has infinite odds, which no penalty allows.
            this.rates = DoubleStream.concat(
                            Arrays.stream(counts.rates()).filter(rate -> rate > 0 && rate < 0.999 * cutoff),
                            DoubleStream.of(cutoff))
                    .toArray();
        }

        PenalisedMixture run() {
            double step = 2;
            double from = -Math.log1p(rare * chaoOdds);
            boolean tooDear = priceAboveSlope(from) > 0;
            double to = from;
            do {
                from = to;
                to += tooDear ? -step : step;
                if (Math.abs(to) > LOG_PRICE_RANGE) {
                    // The penalty does not bind: even for nothing, the fit takes no more than Chao's odds.
                    return at(to);
                }
                step *= 1.5;
            } while (priceAboveSlope(to) > 0 == tooDear);
            return at(new BrentSolver(1e-9, 1e-6, 0)
                    .findRoot(this::priceAboveSlope, Math.min(from, to), Math.max(from, to)));
        }

        private double priceAboveSlope(double logPrice) {
            double price = Math.exp(logPrice);
            double odds = at(logPrice).unseen / rare;
            double multiplier = rare * price / (1 + price * Math.max(0, odds - odds(cutoff)));
            return multiplier - (odds / chaoOdds - 1);
        }

        private PenalisedMixture at(double logPrice) {
            CellNpmle.Solution solution = new CellNpmle(new Priced(Math.exp(logPrice)), TOLERANCE).fit(species);
            CellMixture mixture = solution.mixture();
            double seen = CellMixture.sumOfSeen(mixture.expected);
            double odds = 0;
            for (int i = 0; i < mixture.rates.size(); i++) {
                CellMixture.Rate rate = mixture.rates.get(i);
                odds += mixture.weights[i] * CellMixture.sumOfSeen(rate.chances()) / seen * odds(rate.value());
            }
            double logLikelihood = 0;
            for (int count = 1; count <= cutoff; count++) {
                logLikelihood += species[count] == 0 ? 0 : species[count] * Math.log(mixture.expected[count] / seen);
            }
            return new PenalisedMixture(rare * odds, logLikelihood, solution.converged());
        }

        private static double odds(double rate) {
            return 1 / Math.expm1(rate);
        }

        /** Cell 0 holds the price of a rate's odds, above the least that any rate has. */
        private final class Priced implements Cells {
            private final double price;

            Priced(double price) {
                this.price = price;
            }

            @Override
            public double[] chances(double rate) {
                double[] chances = counts.chances(rate);
                chances[0] = price * CellMixture.sumOfSeen(chances) * Math.max(0, odds(rate) - odds(cutoff));
                double total = CellMixture.sum(chances);
                Arrays.setAll(chances, cell -> chances[cell] / total);
                return chances;
            }

            @Override
            public double[] rates() {
                return rates;
            }
        }
    }
}

package org.unseen.internal.mixture;

import java.util.ArrayList;
import java.util.List;

/**
 * A mixture of rates, set against the species n<sub>j</sub> in some {@link Cells}. Its weights are numbers of species,
 * and it expects μ<sub>j</sub> of them in cell j.
 *
 * <p>A likelihood ratio must be right to a small fraction of 1 even when there are billions of species, so everything is
 * worked out from the differences μ<sub>j</sub> − n<sub>j</sub>, and never from the likelihood itself.
 */
final class CellMixture {
    /** A rate with its cells' chances. */
    @SuppressWarnings("ArrayRecordComponent") // never compared, and read in the innermost loops
    record Rate(double value, double[] chances) {}

    final double[] species;
    final List<Rate> rates = new ArrayList<>();
    final double[] weights;
    final double[] expected;

    /** μ<sub>j</sub> − n<sub>j</sub>. */
    final double[] excess;

    /** Half the deviance: how far the log-likelihood is below that of a perfect fit. */
    final double misfit;

    /** Drops the rates that have no weight, and scales the others to the number of species. */
    CellMixture(double[] species, List<Rate> candidates, double[] candidateWeights) {
        this.species = species;
        double scale = sum(species) / sum(candidateWeights);
        this.weights = new double[candidates.size()];
        this.expected = new double[species.length];
        for (int i = 0; i < candidates.size(); i++) {
            if (candidateWeights[i] > 0) {
                double weight = candidateWeights[i] * scale;
                weights[rates.size()] = weight;
                rates.add(candidates.get(i));
                double[] chances = candidates.get(i).chances;
                for (int cell = 0; cell < expected.length; cell++) {
                    expected[cell] += weight * chances[cell];
                }
            }
        }
        this.excess = excess(species, expected);
        double total = 0;
        for (int cell = 0; cell < species.length; cell++) {
            total += misfit(cell);
        }
        this.misfit = total;
    }

    /** The differences add up to 0, which gives the fullest cell's more precisely than subtraction does. */
    private static double[] excess(double[] species, double[] expected) {
        double[] excess = new double[species.length];
        int fullest = 0;
        for (int cell = 0; cell < species.length; cell++) {
            excess[cell] = expected[cell] - species[cell];
            fullest = species[cell] > species[fullest] ? cell : fullest;
        }
        excess[fullest] = 0;
        excess[fullest] = -sum(excess);
        return excess;
    }

    private double misfit(int cell) {
        return species[cell] == 0 ? expected[cell] : excess[cell] - species[cell] * logOfExpectedShare(cell);
    }

    /** ln(μ<sub>j</sub>/n<sub>j</sub>). */
    double logOfExpectedShare(int cell) {
        double relative = excess[cell] / species[cell];
        return relative > -0.5 ? Math.log1p(relative) : Math.log(expected[cell] / species[cell]);
    }

    /** n<sub>j</sub>/μ<sub>j</sub> − 1: how fast the log-likelihood rises with the species expected in each cell. */
    double[] slopes() {
        double[] slopes = new double[species.length];
        for (int cell = 0; cell < slopes.length; cell++) {
            slopes[cell] = species[cell] == 0 ? -1 : -excess[cell] / expected[cell];
        }
        return slopes;
    }

    /** The rounding error of the misfit. */
    double noise() {
        double size = 1;
        for (double each : excess) {
            size += Math.abs(each);
        }
        return 4e-15 * size;
    }

    static double sum(double[] values) {
        return values[0] + sumOfSeen(values);
    }

    /** The sum over all cells but 0. */
    static double sumOfSeen(double[] byCell) {
        double sum = 0;
        for (int cell = 1; cell < byCell.length; cell++) {
            sum += byCell[cell];
        }
        return sum;
    }
}

package org.unseen.internal.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.unseen.internal.mixture.CellMixture.Rate;

/**
 * The nonparametric maximum-likelihood mixture over a few cells, by the constrained Newton method (Wang 2007): add a rate
 * at each peak of the gradient function, and choose all the weights anew by non-negative least squares.
 *
 * <p>{@link Npmle} seeks the rates themselves, once, over any number of counts. This seeks only the likelihood and the
 * fitted cells, to a fixed number of decimals however many species there are, and from the fit of a neighbouring problem.
 */
final class CellNpmle {
    private static final int MAX_STEPS = 200;
    private static final int MAX_HALVINGS = 40;

    /** Steps that gain no more than rounding does may still narrow the gap, but not for long. */
    private static final int MAX_IDLE_STEPS = 12;

    /** Where billions of species fit no mixture at all, rounding leaves a gap of up to this share of the misfit. */
    private static final double RELATIVE_TOLERANCE = 1e-9;

    /** An empty cell's likelihood is linear. It is given this share of a full one's curvature, to stay a square. */
    private static final double LEAST_CURVATURE = 0.01;

    /**
     * A fitted mixture.
     *
     * @param gap how much higher, at most, the best mixture's log-likelihood is
     */
    record Solution(CellMixture mixture, double gap, boolean converged) {}

    private final Cells cells;
    private final List<Rate> grid = new ArrayList<>();
    private final double tolerance;

    /** The tolerance is the gap that is aimed for. */
    CellNpmle(Cells cells, double tolerance) {
        this.cells = cells;
        this.tolerance = tolerance;
        for (double rate : cells.rates()) {
            grid.add(new Rate(rate, cells.chances(rate)));
        }
    }

    /** Starts with each cell's species at the rate that most favours that cell. */
    Solution fit(double[] species) {
        List<Rate> rates = new ArrayList<>();
        for (int cell = 0; cell < species.length; cell++) {
            Rate likeliest = grid.get(0);
            for (Rate rate : grid) {
                likeliest = rate.chances()[cell] > likeliest.chances()[cell] ? rate : likeliest;
            }
            rates.add(likeliest);
        }
        return climb(new CellMixture(species, rates, species));
    }

    /** Starts from the fit of other numbers of species in the same cells. */
    Solution refit(double[] species, CellMixture neighbour) {
        CellMixture start = new CellMixture(species, neighbour.rates, neighbour.weights);
        Solution solution = Double.isFinite(start.misfit) ? climb(start) : fit(species);
        return solution.converged ? solution : fit(species);
    }

    private Solution climb(CellMixture start) {
        double goal = tolerance + 4e-15 * CellMixture.sumOfSeen(start.species);
        CellMixture mixture = start;
        double gap = Double.POSITIVE_INFINITY;
        int idleSteps = 0;
        for (int step = 1; ; step++) {
            List<Rate> candidates = new ArrayList<>(mixture.rates);
            double highest = 0;
            for (CellGradient.Peak peak : new CellGradient(cells, grid, mixture).peaks(goal / 10)) {
                candidates.add(peak.rate());
                highest = Math.max(highest, peak.height());
            }
            // The seen species and the unseen ones could each gain that much.
            gap = Math.min(gap, Math.min(2 * highest, Math.max(0, mixture.misfit)));
            boolean goesOn = gap > goal && step < MAX_STEPS && idleSteps < MAX_IDLE_STEPS;
            Optional<CellMixture> next = goesOn ? improve(mixture, candidates) : Optional.empty();
            if (next.isEmpty()) {
                return new Solution(mixture, gap, gap <= 100 * goal + RELATIVE_TOLERANCE * mixture.misfit);
            }
            idleSteps = next.get().misfit < mixture.misfit - mixture.noise() ? 0 : idleSteps + 1;
            mixture = next.get();
        }
    }

    /** A Newton step in the candidates' weights, halved until it does no harm. */
    private static Optional<CellMixture> improve(CellMixture mixture, List<Rate> candidates) {
        double[] weights = Arrays.copyOf(mixture.weights, candidates.size());
        double[] target = newtonWeights(mixture, candidates, weights);
        for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
            CellMixture next = new CellMixture(mixture.species, candidates, target);
            if (next.misfit <= mixture.misfit + mixture.noise() && !starvesACell(mixture, next)) {
                return Optional.of(next);
            }
            Arrays.setAll(target, i -> (target[i] + weights[i]) / 2);
        }
        return Optional.empty();
    }

    /** Newton's method can empty a cell in one step, but only double it in each step after. */
    private static boolean starvesACell(CellMixture before, CellMixture after) {
        for (int cell = 0; cell < before.species.length; cell++) {
            if (after.expected[cell] < Math.min(before.expected[cell], before.species[cell]) / 100) {
                return true;
            }
        }
        return false;
    }

    private static double[] newtonWeights(CellMixture mixture, List<Rate> candidates, double[] weights) {
        double[] slopes = mixture.slopes();
        double[][] rows = new double[slopes.length][candidates.size() + 1];
        for (int cell = 0; cell < rows.length; cell++) {
            double expected = mixture.expected[cell];
            double curvature = mixture.species[cell] == 0 ? 0 : mixture.species[cell] / (expected * expected);
            double scale = Math.sqrt(Math.max(curvature, LEAST_CURVATURE / Math.max(1, expected)));
            for (int i = 0; i < candidates.size(); i++) {
                rows[cell][i] = scale * candidates.get(i).chances()[cell];
            }
            rows[cell][candidates.size()] = slopes[cell] / scale;
        }
        return NonNegativeLeastSquares.improve(rows, weights);
    }
}

package org.unseen.internal.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.unseen.internal.mixture.CellMixture.Rate;

/**
 * The {@linkplain GradientFunction gradient function} of a mixture over cells, scaled so that its height is what the
 * log-likelihood would gain, at most, if all the species moved to that rate.
 */
final class CellGradient {
    private static final int MAX_REFINEMENTS = 12;
    private static final double CLOSEST = 1e-5;
    private static final Comparator<Rate> BY_VALUE = Comparator.comparingDouble(Rate::value);

    record Peak(Rate rate, double height) {}

    private final Cells cells;
    private final List<Rate> grid;
    private final double[] slopes;
    private final double seen;
    private final double unseen;

    CellGradient(Cells cells, List<Rate> grid, CellMixture mixture) {
        this.cells = cells;
        this.slopes = mixture.slopes();
        this.seen = CellMixture.sumOfSeen(mixture.species);
        this.unseen = Math.max(seen, mixture.species[0]);
        this.grid = refinedAround(mixture.rates, grid);
    }

    /**
     * A sample of n species can tell apart two rates that differ by n^−¼ standard deviations, so two peaks may stand that
     * close to one of the mixture's rates. The grid closes in on each of those from both sides.
     */
    private List<Rate> refinedAround(List<Rate> support, List<Rate> coarse) {
        double resolution = 1 / Math.sqrt(Math.sqrt(seen));
        List<Rate> all = new ArrayList<>(coarse);
        for (Rate rate : support) {
            int found = Collections.binarySearch(coarse, rate, BY_VALUE);
            int index = found < 0 ? -found - 1 : found;
            if (index < 2 || index >= coarse.size() - 1) {
                continue;
            }
            all.add(rate);
            double step = coarse.get(index).value() - coarse.get(index - 1).value();
            for (double share = 1.0 / 3; share > resolution; share /= 3) {
                all.add(rate(rate.value() - share * step));
                all.add(rate(Math.min(
                        rate.value() + share * step, coarse.get(index + 1).value())));
            }
        }
        all.sort(BY_VALUE);
        // Between two rates that all but coincide, rounding would decide which way the function runs.
        List<Rate> distinct = new ArrayList<>(all.size());
        for (Rate rate : all) {
            if (distinct.isEmpty()
                    || rate.value()
                            > (1 + CLOSEST) * distinct.get(distinct.size() - 1).value()) {
                distinct.add(rate);
            }
        }
        return distinct;
    }

    /** The local maxima above 0, with heights that are right to about a tolerance, or to 1%. */
    List<Peak> peaks(double tolerance) {
        double[] heights = new double[grid.size()];
        Arrays.setAll(heights, i -> height(grid.get(i)));
        List<Peak> peaks = new ArrayList<>();
        int last = heights.length - 1;
        for (int i = 0; i <= last; i++) {
            int left = Math.max(0, i - 1);
            int right = Math.min(last, i + 1);
            if ((i == 0 || heights[i] > heights[left]) && heights[i] >= heights[right]) {
                Peak peak = refine(
                        new Peak(grid.get(left), heights[left]),
                        new Peak(grid.get(i), heights[i]),
                        new Peak(grid.get(right), heights[right]),
                        tolerance);
                if (peak.height > 0) {
                    peaks.add(peak);
                }
            }
        }
        return peaks;
    }

    /** Successive parabolas, each through the best point and one on either side of it. */
    private Peak refine(Peak from, Peak start, Peak to, double tolerance) {
        Peak left = from;
        Peak best = start;
        Peak right = to;
        if (best.rate.value() == right.rate.value() && Double.isFinite(right.rate.value())) {
            // A peak may stand just inside a largest rate.
            Peak inside = at(right.rate.value() * (1 - CLOSEST));
            best = inside.height > best.height ? inside : best;
        }
        for (int i = 0; i < MAX_REFINEMENTS; i++) {
            double below = best.rate.value() - left.rate.value();
            double above = right.rate.value() - best.rate.value();
            double rise = (best.height - left.height) / below;
            double fall = (best.height - right.height) / above;
            double bend = (rise + fall) / (below + above);
            // No concave function through the three points rises further than this.
            double headroom = Math.max(rise * above, fall * below);
            if (!(bend > 0) || headroom < tolerance + 0.01 * Math.abs(best.height)) {
                break;
            }
            double shift = (rise / bend - below) / 2;
            // A step that would teach little goes to the wider side instead, and so closes the bracket.
            double least = Math.sqrt((tolerance + 0.01 * Math.abs(best.height)) / bend) / 2;
            if (Math.abs(shift) < least) {
                shift = above > below ? Math.min(least, above / 2) : -Math.min(least, below / 2);
            }
            Peak next = at(best.rate.value() + shift);
            Peak outer = next.height > best.height ? best : next;
            best = next.height > best.height ? next : best;
            if (outer.rate.value() < best.rate.value()) {
                left = outer;
            } else {
                right = outer;
            }
        }
        return best;
    }

    private Peak at(double value) {
        Rate rate = rate(value);
        return new Peak(rate, height(rate));
    }

    private Rate rate(double value) {
        return new Rate(value, cells.chances(value));
    }

    private double height(Rate rate) {
        double[] chances = rate.chances();
        double slope = chances[0] * slopes[0];
        double seenChance = 0;
        for (int cell = 1; cell < chances.length; cell++) {
            slope += chances[cell] * slopes[cell];
            seenChance += chances[cell];
        }
        // The divisor is 1 over the number of species that could have this rate.
        return slope / (chances[0] / unseen + seenChance / seen);
    }
}

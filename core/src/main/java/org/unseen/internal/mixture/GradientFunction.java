package org.unseen.internal.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * D(t; Q) = Σ p_x f_t(x) / f_Q(x) − 1 of Mao, Colwell and Chang 2005, §3.3: how fast the mean log-likelihood rises as
 * weight moves to t. Q is the NPMLE exactly when it is nowhere above 0.
 */
final class GradientFunction {
    /** The search grid's step on the kernel's standard scale. */
    private static final double STEP = 0.125;

    /** Far from every count each term is convex, so no peak lies more deviations than this from them all. */
    private static final double REACH = 4;

    private static final int REFINEMENTS = 18;
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    record Peak(Component component, double height) {}

    private final Counts counts;
    private final List<Component> grid = new ArrayList<>();

    GradientFunction(Counts counts) {
        this.counts = counts;
        Kernel kernel = counts.kernel;
        double end = kernel.standardize(1);
        int steps = (int) Math.ceil(end / STEP);
        for (int i = 0; i <= steps; i++) {
            Component component = kernel.at(i == steps ? 1 : kernel.unstandardize(end * i / steps));
            if (distanceToCounts(component.excess() + 1) <= REACH * Math.sqrt(component.variance()) + 1) {
                grid.add(component);
            }
        }
    }

    private double distanceToCounts(double mean) {
        int found = Arrays.binarySearch(counts.values, mean);
        int above = Math.min(found < 0 ? -found - 1 : found, counts.size() - 1);
        return Math.min(Math.abs(counts.values[above] - mean), Math.abs(counts.values[Math.max(0, above - 1)] - mean));
    }

    /** The local maxima that rise above a height. */
    List<Peak> peaksAbove(double height, Mixture mixture) {
        double[] values = new double[grid.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = at(grid.get(i), mixture).height;
        }
        List<Peak> peaks = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            int left = Math.max(0, i - 1);
            int right = Math.min(values.length - 1, i + 1);
            if (values[i] >= values[left] && values[i] >= values[right]) {
                Peak refined = refine(grid.get(left).position(), grid.get(right).position(), mixture);
                Peak peak = refined.height > values[i] ? refined : new Peak(grid.get(i), values[i]);
                if (peak.height > height) {
                    peaks.add(peak);
                }
            }
        }
        return peaks;
    }

    /** Golden-section search. */
    private Peak refine(double from, double to, Mixture mixture) {
        double near = from;
        double far = to;
        Peak best = at(counts.kernel.at(near + GOLDEN * (far - near)), mixture);
        for (int i = 0; i < REFINEMENTS; i++) {
            Peak other = at(counts.kernel.at(far + GOLDEN * (near - far)), mixture);
            if (other.height > best.height) {
                far = best.component.position();
                best = other;
            } else {
                near = far;
                far = other.component.position();
            }
        }
        return best;
    }

    private Peak at(Component component, Mixture mixture) {
        double sum = -1;
        for (int i = 0; i < counts.size(); i++) {
            double logRatio = component.logDensity(counts.values[i], counts.logBases[i]) - mixture.logDensities[i];
            sum += logRatio > -40 ? counts.shares[i] * Math.exp(logRatio) : 0;
        }
        return new Peak(component, sum);
    }
}

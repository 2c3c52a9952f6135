package org.unseen.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** Small numerical tools that keep full precision. */
public final class Numerics {
    private Numerics() {}

    /** e^x − 1 − x. */
    public static double expRemainder(double x) {
        if (Math.abs(x) > 0.1) {
            return Math.expm1(x) - x;
        }
        double sum = 0;
        for (int power = 12; power >= 2; power--) {
            sum = (1 + sum) * x / power;
        }
        return sum * x;
    }

    /** Whether a ratio passes 1 by more than rounding could explain. */
    public static boolean isAboveOne(double ratio) {
        return ratio > 1 + 1e-9;
    }

    /** A root of a function whose signs differ at the two ends. */
    public static double root(DoubleUnaryOperator function, double from, double to) {
        return new BrentSolver(1e-15, Double.MIN_NORMAL, 0).findRoot(function, from, to);
    }

    /**
     * The highest of a function's maxima between the ends of an ascending grid, which are candidates too. Roots of the
     * slope locate a maximum to full precision, where comparing values would give only half the digits.
     */
    public static double argMax(DoubleUnaryOperator function, DoubleUnaryOperator slope, double[] grid) {
        List<Double> candidates = new ArrayList<>(List.of(grid[0], grid[grid.length - 1]));
        double before = slope.applyAsDouble(grid[0]);
        for (int i = 1; i < grid.length; i++) {
            double after = slope.applyAsDouble(grid[i]);
            if (before > 0 && after <= 0) {
                candidates.add(root(slope, grid[i - 1], grid[i]));
            }
            before = after;
        }
        return Collections.max(candidates, Comparator.comparingDouble(function::applyAsDouble));
    }

    /** {@code size} points that rise by a constant factor. */
    public static double[] geometricGrid(double first, double last, int size) {
        double[] grid = new double[size];
        Arrays.setAll(grid, i -> first * Math.pow(last / first, (double) i / (size - 1)));
        return grid;
    }
}

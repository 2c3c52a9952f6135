package org.unseen.internal.mixture;

import java.util.Arrays;

/**
 * The x ≥ 0 with the least |Ax − b|, by Lawson and Hanson's active sets. It works on the residual of a given start, which
 * keeps a small correction precise beside a large b. Rotations keep the columns of the free variables triangular.
 */
final class NonNegativeLeastSquares {
    /** A column with less than this share of its length outside the free ones' span adds nothing to them. */
    private static final double DEPENDENT = 1e-14;

    /** The rotated A, with the residual b − Ax as a last column. */
    private final double[][] rows;

    private final double[] x;
    private final int residual;
    private final double[] lengths;
    private final int[] free;
    private int freeCount;

    private NonNegativeLeastSquares(double[][] rows, double[] start) {
        this.rows = rows;
        this.x = start.clone();
        this.residual = start.length;
        this.free = new int[rows.length];
        this.lengths = new double[start.length];
        Arrays.setAll(lengths, this::lengthOutsideSpan);
    }

    /** @param rows each row of A, followed by its residual at the start; overwritten */
    static double[] improve(double[][] rows, double[] start) {
        return new NonNegativeLeastSquares(rows, start).solve();
    }

    private double[] solve() {
        for (int column = 0; column < x.length; column++) {
            if (x[column] > 0 && lengthOutsideSpan(column) > DEPENDENT * lengths[column]) {
                release(column);
            } else if (x[column] > 0) {
                for (double[] row : rows) {
                    row[residual] += row[column] * x[column];
                }
                x[column] = 0;
            }
        }
        descend();
        // Rounding could make the method cycle; the caller's next step takes up whatever is left.
        for (int round = 0; round < 3 * x.length; round++) {
            int column = mostUseful();
            if (column < 0) {
                break;
            }
            release(column);
            descend();
        }
        return x;
    }

    /** The variable at 0 that would shorten the residual most, or −1. */
    private int mostUseful() {
        int best = -1;
        double bestGain = 0;
        for (int column = 0; column < x.length; column++) {
            double product = 0;
            for (int row = freeCount; row < rows.length; row++) {
                product += rows[row][column] * rows[row][residual];
            }
            double length = product > 0 ? lengthOutsideSpan(column) : 0;
            if (length > DEPENDENT * lengths[column] && product > bestGain * length) {
                best = column;
                bestGain = product / length;
            }
        }
        return best;
    }

    /** Moves to the free variables' least-squares solution, fixing at 0 each that gets there on the way. */
    private void descend() {
        double[] change = new double[freeCount];
        int blocking;
        do {
            double length = 1;
            blocking = -1;
            for (int i = freeCount - 1; i >= 0; i--) {
                double rest = rows[i][residual];
                for (int j = i + 1; j < freeCount; j++) {
                    rest -= rows[i][free[j]] * change[j];
                }
                change[i] = rest / rows[i][free[i]];
                if (x[free[i]] + length * change[i] < 0) {
                    length = x[free[i]] / -change[i];
                    blocking = i;
                }
            }
            for (int i = 0; i < freeCount; i++) {
                x[free[i]] = Math.max(0, x[free[i]] + length * change[i]);
                rows[i][residual] *= 1 - length;
            }
            if (blocking >= 0) {
                fixAtZero(blocking);
            }
        } while (blocking >= 0);
    }

    private void release(int column) {
        for (int row = freeCount + 1; row < rows.length; row++) {
            rotate(rows[freeCount], rows[row], column);
        }
        free[freeCount++] = column;
    }

    private void fixAtZero(int index) {
        x[free[index]] = 0;
        freeCount--;
        for (int i = index; i < freeCount; i++) {
            free[i] = free[i + 1];
            rotate(rows[i], rows[i + 1], free[i]);
        }
    }

    /** The Givens rotation that clears a column of the lower row. */
    private static void rotate(double[] upper, double[] lower, int column) {
        double length = Math.sqrt(upper[column] * upper[column] + lower[column] * lower[column]);
        if (lower[column] != 0 && length > 0) {
            double cosine = upper[column] / length;
            double sine = lower[column] / length;
            for (int i = 0; i < upper.length; i++) {
                double above = upper[i];
                upper[i] = cosine * above + sine * lower[i];
                lower[i] = cosine * lower[i] - sine * above;
            }
        }
        lower[column] = 0;
    }

    private double lengthOutsideSpan(int column) {
        double sum = 0;
        for (int row = freeCount; row < rows.length; row++) {
            sum += rows[row][column] * rows[row][column];
        }
        return Math.sqrt(sum);
    }
}

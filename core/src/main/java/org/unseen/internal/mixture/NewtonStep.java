package org.unseen.internal.mixture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;

/**
 * The slope and curvature of Σ p_x ln f_Q(x) − Σ w at a mixture, in all weights and inside positions, and the damped
 * Newton steps that they give. The second term makes the weights add up to 1 at a maximum without a constraint.
 *
 * <p>Each variable is measured in units of its complete-data information. A heavily damped step then points the way that
 * EM would go, and so heads for the same maximum; an undamped one converges quadratically.
 */
final class NewtonStep {
    /** A step takes a variable at most this share of the way to its bound, unless it is all but there. */
    private static final double APPROACH = 0.9;

    private static final double TINY_WEIGHT = 1e-3;
    private static final double TINY_DISTANCE = 0.1;

    private final Mixture mixture;
    /** The variable of each point's position, or −1 at an end. Variable j is the weight of point j. */
    private final int[] positionVariable;

    private final double[] units;
    private final DMatrixRMaj slope;
    private final DMatrixRMaj curvature;
    private double residual;

    NewtonStep(Mixture mixture) {
        this.mixture = mixture;
        this.positionVariable = new int[mixture.size()];
        int variables = mixture.size();
        for (int j = 0; j < mixture.size(); j++) {
            positionVariable[j] = mixture.point(j).component().isInside() ? variables++ : -1;
        }
        this.units = new double[variables];
        this.slope = new DMatrixRMaj(variables, 1);
        this.curvature = new DMatrixRMaj(variables, variables);

        double[][] scores = new double[variables][mixture.counts.size()];
        for (int j = 0; j < mixture.size(); j++) {
            differentiateWeight(j, scores[j]);
            if (positionVariable[j] >= 0) {
                differentiatePosition(j, positionVariable[j], scores[positionVariable[j]]);
            }
        }
        addOuterProducts(scores);
    }

    private void differentiateWeight(int j, double[] scores) {
        units[j] = Math.sqrt(mixture.point(j).weight());
        double gradient = -1;
        for (int i = 0; i < scores.length; i++) {
            gradient += mixture.counts.shares[i] * mixture.ratios[j][i];
            scores[i] = mixture.ratios[j][i] * units[j];
        }
        slope.set(j, gradient * units[j]);
        residual = Math.max(residual, Math.abs(gradient));
    }

    private void differentiatePosition(int j, int variable, double[] scores) {
        Component component = mixture.point(j).component();
        double position = component.position();
        double deviation = Math.sqrt(component.variance());
        double first = 0;
        double second = 0;
        for (int i = 0; i < scores.length; i++) {
            double z = (mixture.counts.values[i] - 1 - component.excess()) / deviation;
            double pull = mixture.counts.shares[i] * mixture.ratios[j][i];
            first += pull * z;
            second += pull * (z * z - 1 - z * (1 - 2 * position) / deviation);
            scores[i] = mixture.ratios[j][i] * z * units[j];
        }
        units[variable] = position * (1 - position) / (deviation * units[j]);
        slope.set(variable, first * units[j]);
        curvature.set(variable, j, -first);
        curvature.set(variable, variable, -second);
        // Near an end the kernel changes in proportion to its variance, not its deviation.
        residual = Math.max(residual, Math.abs(first) / Math.min(1, deviation));
    }

    private void addOuterProducts(double[][] scores) {
        double[] shares = mixture.counts.shares;
        for (int row = 0; row < scores.length; row++) {
            // A narrow kernel leaves most of a row zero.
            int from = 0;
            int to = shares.length;
            while (from < to && scores[row][from] == 0) {
                from++;
            }
            while (from < to && scores[row][to - 1] == 0) {
                to--;
            }
            for (int column = 0; column <= row; column++) {
                double sum = curvature.unsafe_get(row, column);
                for (int i = from; i < to; i++) {
                    sum += shares[i] * scores[row][i] * scores[column][i];
                }
                curvature.unsafe_set(row, column, sum);
                curvature.unsafe_set(column, row, sum);
            }
        }
    }

    /** How far the gradient function and its slope are from 0 at the worst support point. */
    double residual() {
        return residual;
    }

    /** Where a step leads; empty if the damping is too slight to make the curvature definite. */
    Optional<Mixture> take(double damping) {
        DMatrixRMaj damped = curvature.copy();
        for (int variable = 0; variable < units.length; variable++) {
            damped.add(variable, variable, damping);
        }
        var solver = LinearSolverFactory_DDRM.chol(units.length);
        if (!solver.setA(damped)) {
            return Optional.empty();
        }
        DMatrixRMaj solution = new DMatrixRMaj(units.length, 1);
        solver.solve(slope, solution);
        double[] change = new double[units.length];
        for (int variable = 0; variable < units.length; variable++) {
            change[variable] = solution.get(variable) * units[variable];
        }
        return Optional.of(advance(change, feasibleLength(change)));
    }

    private double feasibleLength(double[] change) {
        Kernel kernel = mixture.kernel();
        double length = 1;
        for (int j = 0; j < mixture.size(); j++) {
            Mixture.Point point = mixture.point(j);
            if (-change[j] > APPROACH * point.weight()) {
                length = Math.min(length, reach(point.weight() < TINY_WEIGHT) * point.weight() / -change[j]);
            }
            double shift = positionVariable[j] < 0 ? 0 : change[positionVariable[j]];
            double room = shift < 0 ? point.position() : 1 - point.position();
            if (Math.abs(shift) > APPROACH * room) {
                length = Math.min(length, reach(kernel.standardize(room) < TINY_DISTANCE) * room / Math.abs(shift));
            }
        }
        return length;
    }

    /** Slightly more than the whole way, so that rounding cannot leave a variable short of its bound. */
    private static double reach(boolean nearlyThere) {
        return nearlyThere ? 1 + 1e-6 : APPROACH;
    }

    private Mixture advance(double[] change, double length) {
        List<Mixture.Point> points = new ArrayList<>();
        for (int j = 0; j < mixture.size(); j++) {
            Component component = mixture.point(j).component();
            if (positionVariable[j] >= 0) {
                double position = component.position() + length * change[positionVariable[j]];
                component = mixture.kernel().at(Math.max(0, Math.min(1, position)));
            }
            points.add(new Mixture.Point(component, mixture.point(j).weight() + length * change[j]));
        }
        return new Mixture(mixture.counts, points);
    }
}

package org.unseen.internal.mixture;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.unseen.Incidence;
import org.unseen.SingleSample;

/**
 * The profile likelihood on a fixed grid of rates, straight from its definition, to check the engine. The best mixture is
 * not sought at all: its likelihood is the value of the dual problem, which an interior-point method solves.
 */
final class PlainProfile {
    private final double[] species;
    private final double[][] chances;

    /** The grid has so many rates, and the two ends. */
    PlainProfile(SingleSample sample, double effort, int rates) {
        boolean incidence = sample instanceof Incidence;
        int cutoff = (int) Math.min(10, incidence ? sample.effort() - 1 : 10);
        this.species = new double[cutoff + 2];
        for (int count = 1; count <= cutoff; count++) {
            species[count] = sample.frequency(count);
        }
        species[cutoff + 1] = sample.observed() - Arrays.stream(species).sum();
        // Dense near 0, where the missed species are.
        DoubleStream inside = IntStream.rangeClosed(1, rates).mapToDouble(i -> Math.pow(i / (rates + 1.0), 4));
        this.chances = DoubleStream.concat(DoubleStream.of(1e-14, 1 - 1e-14), inside)
                .mapToObj(x -> incidence
                        ? binomial(x, sample.effort(), effort, cutoff)
                        : poisson(60 * x, effort / sample.effort() - 1, cutoff))
                .map(cells -> {
                    double total = Arrays.stream(cells).sum();
                    return Arrays.stream(cells).map(cell -> cell / total).toArray();
                })
                .toArray(double[][]::new);
    }

    private static double[] poisson(double rate, double further, int cutoff) {
        double[] cells = new double[cutoff + 2];
        cells[0] = Math.exp(-rate) * -Math.expm1(-rate * further);
        for (int count = 1; count < 200; count++) {
            cells[Math.min(count, cutoff + 1)] += Math.exp(count * Math.log(rate) - rate - LogGamma.value(count + 1));
        }
        return cells;
    }

    private static double[] binomial(double chance, long units, double effort, int cutoff) {
        double[] cells = new double[cutoff + 2];
        double logMiss = Math.log1p(-chance);
        cells[0] = Math.exp(units * logMiss) * -Math.expm1((effort - units) * logMiss);
        for (int count = 1; count <= units; count++) {
            double logChoose =
                    LogGamma.value(units + 1.0) - LogGamma.value(count + 1) - LogGamma.value(units - count + 1.0);
            cells[Math.min(count, cutoff + 1)] +=
                    Math.exp(logChoose + count * Math.log(chance) + (units - count) * logMiss);
        }
        return cells;
    }

    /** ℓ(u). */
    double logLikelihood(double unseen) {
        double[] counts = species.clone();
        counts[0] = unseen;
        double total = Arrays.stream(counts).sum();
        double[] dual = solveDual(counts, total);
        double sum = LogGamma.value(total + 1) - LogGamma.value(unseen + 1);
        for (int cell = 0; cell < counts.length; cell++) {
            sum += counts[cell] == 0 ? 0 : counts[cell] * (Math.log(counts[cell] / total) - Math.log1p(dual[cell]));
        }
        return sum;
    }

    /** The y with the greatest Σ n ln(1 + y), such that Σ P y is at most 0 at every rate. Then P = n/((1 + y) Σ n). */
    private double[] solveDual(double[] counts, double total) {
        double[] dual = new double[counts.length];
        Arrays.fill(dual, -0.5);
        for (double barrier = total / chances.length; barrier > 1e-3 / chances.length; barrier /= 5) {
            for (int step = 0; step < 100 && newtonStep(counts, dual, barrier) > 0.1; step++) {}
        }
        return dual;
    }

    /** Takes a Newton step on the barrier function, and returns its decrement. */
    private double newtonStep(double[] counts, double[] dual, double barrier) {
        int size = dual.length;
        // The step solves a least-squares problem, whose condition is the root of the Hessian's.
        DMatrixRMaj rows = new DMatrixRMaj(chances.length + size, size);
        DMatrixRMaj target = new DMatrixRMaj(chances.length + size, 1);
        for (int rate = 0; rate < chances.length; rate++) {
            double slack = 0;
            for (int cell = 0; cell < size; cell++) {
                slack -= chances[rate][cell] * dual[cell];
            }
            for (int cell = 0; cell < size; cell++) {
                rows.set(rate, cell, chances[rate][cell] / slack);
            }
            target.set(rate, 0, -1);
        }
        for (int cell = 0; cell < size; cell++) {
            double weight = Math.sqrt(1 + counts[cell] / barrier);
            rows.set(chances.length + cell, cell, weight / (1 + dual[cell]));
            target.set(chances.length + cell, 0, weight);
        }
        DMatrixRMaj step = new DMatrixRMaj(size, 1);
        CommonOps_DDRM.solve(rows, target, step);
        DMatrixRMaj change = CommonOps_DDRM.mult(rows, step, null);
        double length = 1;
        while (!(gain(change, target, length) >= 0)) {
            length /= 2;
        }
        for (int cell = 0; cell < size; cell++) {
            dual[cell] += 0.99 * length * step.get(cell);
        }
        return NormOps_DDRM.normF(change);
    }

    /** Each row is a term t² ln(1 + change/t) of the barrier function, with t its target. NaN outside the domain. */
    private static double gain(DMatrixRMaj change, DMatrixRMaj target, double length) {
        double gain = 0;
        for (int row = 0; row < target.numRows; row++) {
            gain += Math.pow(target.get(row), 2) * Math.log1p(length * change.get(row) / target.get(row));
        }
        return gain;
    }
}

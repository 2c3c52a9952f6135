package org.unseen.internal.moments;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * The least total mass that a measure on the positive half line can have, given its moments 1 to 2p: b′A⁻¹b, with b =
 * (μ_1 … μ_p) and A = (μ_{i+j}). Mao and Lindsay 2001, (13).
 */
public final class Hankel {
    private static final double EPSILON = Math.ulp(1.0);
    private static final double MAX_CONDITION = 1e13;
    private static final double MAX_RELATIVE_ERROR = 1e-7;

    private final double[] moments;
    private final double[] solution;
    private final double bound;

    /** Point masses; a negative point or mass means that no true measure has the moments. */
    public record Atom(double point, double mass) {}

    private Hankel(double[] moments, double[] solution, double bound) {
        this.moments = moments;
        this.solution = solution;
        this.bound = bound;
    }

    /**
     * Solves for the bound; empty if A is singular, or so near it that rounding could show in the result.
     *
     * @param moments μ_h at index h, from 1 to 2 × order
     * @param magnitude what the bound will be added to, against which its rounding error is judged
     */
    public static Optional<Hankel> solve(double[] moments, int order, double magnitude) {
        double[] scales = scales(moments, order);
        DMatrixRMaj matrix = new DMatrixRMaj(order, order);
        DMatrixRMaj vector = new DMatrixRMaj(order, 1);
        for (int i = 0; i < order; i++) {
            vector.set(i, moments[i + 1] / scales[i]);
            for (int j = 0; j < order; j++) {
                matrix.set(i, j, moments[i + j + 2] / scales[i] / scales[j]);
            }
        }
        DMatrixRMaj inverse = new DMatrixRMaj(order, order);
        DMatrixRMaj scaled = new DMatrixRMaj(order, 1);
        var solver = LinearSolverFactory_DDRM.lu(order);
        if (!solver.setA(matrix)) {
            return Optional.empty();
        }
        solver.solve(vector, scaled);
        solver.invert(inverse);
        double condition = NormOps_DDRM.fastNormF(matrix) * NormOps_DDRM.fastNormF(inverse);

        double[] solution = new double[order];
        Arrays.setAll(solution, i -> scaled.get(i) / scales[i]);
        Hankel hankel = new Hankel(moments, solution, CommonOps_DDRM.dot(vector, scaled));
        boolean reliable = condition < MAX_CONDITION
                && hankel.roundingError() < MAX_RELATIVE_ERROR * Math.max(magnitude, Math.abs(hankel.bound));
        return reliable ? Optional.of(hankel) : Optional.empty();
    }

    /** Scales that put ones on the diagonal. A zero there borrows the size of the nearest moment that is not zero. */
    private static double[] scales(double[] moments, int order) {
        double[] scales = new double[order];
        for (int i = 0; i < order; i++) {
            int diagonal = 2 * i + 2;
            double size = 0;
            for (int away = 0; size == 0 && away < 2 * order; away++) {
                size = Math.max(moments[Math.max(2, diagonal - away)], moments[Math.min(2 * order, diagonal + away)]);
            }
            scales[i] = Math.sqrt(size);
        }
        return scales;
    }

    /** How far the bound would move if every moment, and every step of the solution, were rounded the worst way. */
    private double roundingError() {
        double sensitivity = 0;
        for (int i = 0; i < solution.length; i++) {
            sensitivity += 2 * Math.abs(solution[i] * moments[i + 1]);
            for (int j = 0; j < solution.length; j++) {
                sensitivity += Math.abs(solution[i] * moments[i + j + 2] * solution[j]);
            }
        }
        return solution.length * EPSILON * sensitivity;
    }

    public double bound() {
        return bound;
    }

    /** The derivative of the bound in μ_h: with c = A⁻¹b, it is 2c_h − Σ c_i c_j over i + j = h. */
    public double slope(int h) {
        int order = solution.length;
        double slope = h <= order ? 2 * solution[h - 1] : 0;
        for (int i = Math.max(1, h - order); i <= Math.min(order, h - 1); i++) {
            slope -= solution[i - 1] * solution[h - i - 1];
        }
        return slope;
    }

    /**
     * The p points and masses that have these moments and the bound as their total, in ascending order; empty if the
     * points are not real. They are the roots of 1 − Σ c_j λ^j, whose reciprocals are a companion matrix's eigenvalues.
     */
    public Optional<List<Atom>> atoms() {
        int order = solution.length;
        DMatrixRMaj companion = new DMatrixRMaj(order, order);
        for (int i = 0; i < order; i++) {
            companion.set(0, i, solution[i]);
            if (i > 0) {
                companion.set(i, i - 1, 1);
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> roots = DecompositionFactory_DDRM.eig(order, false, false);
        if (!roots.decompose(companion)
                || !IntStream.range(0, order)
                        .allMatch(i -> roots.getEigenvalue(i).isReal())) {
            return Optional.empty();
        }
        double[] points = IntStream.range(0, order)
                .mapToDouble(i -> 1 / roots.getEigenvalue(i).real)
                .sorted()
                .toArray();
        List<Atom> atoms = IntStream.range(0, order)
                .mapToObj(i -> new Atom(points[i], mass(points, i)))
                .toList();
        return atoms.stream().allMatch(atom -> Double.isFinite(atom.point + atom.mass))
                ? Optional.of(atoms)
                : Optional.empty();
    }

    /** Integrates the polynomial that is 1 at one point, and 0 at the other points and at zero. */
    private double mass(double[] points, int own) {
        double[] integrals = Arrays.copyOfRange(moments, 1, points.length + 1);
        int length = integrals.length;
        for (int other = 0; other < points.length; other++) {
            if (other != own) {
                length--;
                for (int h = 0; h < length; h++) {
                    integrals[h] = (integrals[h + 1] - points[other] * integrals[h]) / (points[own] - points[other]);
                }
            }
        }
        return integrals[0] / points[own];
    }
}

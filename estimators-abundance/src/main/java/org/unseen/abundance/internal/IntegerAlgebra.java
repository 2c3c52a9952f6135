package org.unseen.abundance.internal;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** Equations and polynomials with whole coefficients, where rounding could not tell a singular case from a near one. */
final class IntegerAlgebra {
    private IntegerAlgebra() {}

    /**
     * Whole numbers that solve n homogeneous equations in n + 1 unknowns, by Bareiss's elimination without fractions. Empty
     * if the first n columns are singular.
     *
     * @param rows overwritten
     */
    static Optional<BigInteger[]> nullVector(BigInteger[][] rows) {
        int size = rows.length;
        BigInteger lastPivot = ONE;
        for (int column = 0; column < size; column++) {
            int found = column;
            while (found < size && rows[found][column].signum() == 0) {
                found++;
            }
            if (found == size) {
                return Optional.empty();
            }
            BigInteger[] pivotRow = rows[found];
            rows[found] = rows[column];
            rows[column] = pivotRow;
            for (int i = 0; i < size; i++) {
                for (int j = column + 1; i != column && j <= size; j++) {
                    rows[i][j] = rows[i][j]
                            .multiply(pivotRow[column])
                            .subtract(rows[i][column].multiply(pivotRow[j]))
                            .divide(lastPivot);
                }
            }
            lastPivot = pivotRow[column];
        }
        BigInteger[] solution = new BigInteger[size + 1];
        for (int i = 0; i < size; i++) {
            solution[i] = rows[i][size].negate();
        }
        solution[size] = lastPivot;
        return Optional.of(solution);
    }

    /**
     * A polynomial's roots, as the eigenvalues of its companion matrix; a root at 1 is exact. Empty if they are not found.
     *
     * @param coefficients from the constant up; the last is not 0
     */
    static Optional<List<Complex>> roots(BigInteger[] coefficients) {
        List<Complex> roots = new ArrayList<>();
        BigInteger[] rest = coefficients;
        while (Arrays.stream(rest).reduce(ZERO, BigInteger::add).signum() == 0) {
            roots.add(Complex.ONE);
            // The quotient by 1 − z has the running sums as its coefficients.
            rest = Arrays.copyOf(rest, rest.length - 1);
            Arrays.parallelPrefix(rest, BigInteger::add);
        }
        int degree = rest.length - 1;
        if (degree == 0) {
            return Optional.of(roots);
        }
        DMatrixRMaj companion = new DMatrixRMaj(degree, degree);
        for (int i = 0; i < degree; i++) {
            BigDecimal ratio = new BigDecimal(rest[i]).divide(new BigDecimal(rest[degree]), MathContext.DECIMAL128);
            companion.set(0, degree - 1 - i, -ratio.doubleValue());
            if (i > 0) {
                companion.set(i, i - 1, 1);
            }
        }
        var decomposition = DecompositionFactory_DDRM.eig(degree, false, false);
        if (!decomposition.decompose(companion)) {
            return Optional.empty();
        }
        for (int i = 0; i < degree; i++) {
            Complex_F64 value = decomposition.getEigenvalue(i);
            roots.add(Complex.ofCartesian(value.real, value.imaginary));
        }
        return Optional.of(roots);
    }
}

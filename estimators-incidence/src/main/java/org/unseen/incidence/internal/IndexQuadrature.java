package org.unseen.incidence.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * Turns Σ w(i) g(i), over i from 0 to n − 1, into a sum over a few hundred nodes. The weights w may be anything, but g must
 * be smooth with its singularities at 0 or below, as ln(a + iθ) is. The first terms are kept as they are. Beyond them, on
 * each stretch from k to 2k, g is replaced by its Chebyshev interpolant, whose error falls as 5.8 to the power of the nodes.
 */
final class IndexQuadrature {
    private static final int EXACT_TERMS = 64;
    private static final int NODES_PER_STRETCH = 20;

    /** T_k at the j-th node, as [j][k]. */
    private static final double[][] CHEBYSHEV = new double[NODES_PER_STRETCH][NODES_PER_STRETCH];

    static {
        for (int j = 0; j < NODES_PER_STRETCH; j++) {
            for (int k = 0; k < NODES_PER_STRETCH; k++) {
                CHEBYSHEV[j][k] = Math.cos(Math.PI * k * (j + 0.5) / NODES_PER_STRETCH);
            }
        }
    }

    private final int exactTerms;
    private final List<Stretch> stretches = new ArrayList<>();

    /** The indexes from {@code first} up to, but not including, {@code end}. */
    private record Stretch(int first, int end) {
        double centre() {
            return (first + end - 1) / 2.0;
        }

        double radius() {
            return (end - first) / 2.0;
        }
    }

    IndexQuadrature(int terms) {
        this.exactTerms = terms <= 2 * EXACT_TERMS ? terms : EXACT_TERMS;
        for (int first = exactTerms; first < terms; first *= 2) {
            stretches.add(new Stretch(first, Math.min(terms, 2 * first)));
        }
    }

    /** Where g is to be evaluated. The first node is 0. */
    double[] nodes() {
        double[] nodes = new double[exactTerms + NODES_PER_STRETCH * stretches.size()];
        int node = 0;
        for (; node < exactTerms; node++) {
            nodes[node] = node;
        }
        for (Stretch stretch : stretches) {
            for (double[] polynomials : CHEBYSHEV) {
                nodes[node++] = stretch.centre() + stretch.radius() * polynomials[1];
            }
        }
        return nodes;
    }

    /** The weight of each node, from that of each index. */
    double[] weights(double[] byIndex) {
        double[] weights = new double[exactTerms + NODES_PER_STRETCH * stretches.size()];
        System.arraycopy(byIndex, 0, weights, 0, exactTerms);
        int node = exactTerms;
        for (Stretch stretch : stretches) {
            double[] moments = moments(stretch, byIndex);
            for (double[] polynomials : CHEBYSHEV) {
                double sum = moments[0];
                for (int k = 1; k < NODES_PER_STRETCH; k++) {
                    sum += 2 * moments[k] * polynomials[k];
                }
                weights[node++] = sum / NODES_PER_STRETCH;
            }
        }
        return weights;
    }

    /** Σ w(i) T_k(i) over a stretch, for each k. */
    private static double[] moments(Stretch stretch, double[] byIndex) {
        double[] moments = new double[NODES_PER_STRETCH];
        for (int i = stretch.first; i < stretch.end; i++) {
            double t = (i - stretch.centre()) / stretch.radius();
            double before = byIndex[i] * t;
            double term = byIndex[i];
            for (int k = 0; k < NODES_PER_STRETCH && byIndex[i] != 0; k++) {
                moments[k] += term;
                double next = 2 * t * term - before;
                before = term;
                term = next;
            }
        }
        return moments;
    }
}

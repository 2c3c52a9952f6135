package org.unseen.abundance.internal;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.unseen.Abundance;
import org.unseen.Statistic;

/**
 * With S<sub>j</sub> species seen at least j times, the richness at t times the effort, over t, has the series Σ (−1)^j
 * S<sub>j+1</sub>(t − 1)^j. This is its Padé approximant Σ w/(1 + z(t − 1)), whose terms may be complex (Deng, Daley,
 * Calabrese, Ren and Smith). A root z stands for the point t = 1 − 1/z.
 */
final class PadeApproximant {
    private static final int MAX_ORDER = 10;

    /** A pole and a zero that lie closer than this are noise in the counts, and cancel. */
    private static final double DEFECT = 0.001;

    private static final double RIGHTMOST_POLE = -1e-12;

    /** The curve must rise at t = 1, 1.05, …, 100. */
    private static final double CHECK_STEP = 0.05;

    private static final int CHECKS = 1981;

    private record Term(Complex weight, Complex root) {
        Complex pole() {
            return pointOf(root);
        }

        Complex denominator(double multiple) {
            return root.multiply(multiple - 1).add(1);
        }
    }

    private final List<Term> terms;

    private PadeApproximant(List<Term> terms) {
        this.terms = terms;
    }

    /** The highest order that has no pole from t = 0 on, and rises. */
    static Optional<PadeApproximant> highestSound(Abundance sample) {
        long largestCount = sample.tally().count(sample.tally().size() - 1);
        int highest = (int) Math.min(MAX_ORDER, largestCount / 2);
        BigInteger[] atLeast = new BigInteger[2 * highest + 1];
        Arrays.setAll(
                atLeast,
                j -> BigInteger.valueOf((long) Statistic.sumOverCounts(sample, count -> count >= j ? 1 : 0)
                        .value()));
        for (int order = highest; order >= 1; order--) {
            Optional<PadeApproximant> found = ofOrder(order, atLeast).filter(PadeApproximant::isSound);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Σ (w/z)(zt/(1 + z(t − 1)))^times: the species seen at least so many times. */
    double species(double multiple, int times) {
        double sum = 0;
        for (Term term : terms) {
            Complex share = Double.isInfinite(multiple)
                    ? Complex.ONE
                    : term.root.multiply(multiple).divide(term.denominator(multiple));
            sum += term.weight.divide(term.root).multiply(share.pow(times)).real();
        }
        return sum;
    }

    /** The denominator Q solves Σ c<sub>j</sub>S<sub>i+j</sub> = 0 for i = 1 to n, and the numerator R follows from it. */
    private static Optional<PadeApproximant> ofOrder(int order, BigInteger[] atLeast) {
        BigInteger[][] equations = new BigInteger[order][];
        Arrays.setAll(equations, i -> Arrays.copyOfRange(atLeast, i + 1, i + order + 2));
        return IntegerAlgebra.nullVector(equations)
                .filter(denominator -> denominator[0].signum() != 0)
                .flatMap(denominator -> {
                    BigInteger[] numerator = new BigInteger[order];
                    Arrays.setAll(
                            numerator,
                            j -> IntStream.rangeClosed(1, order - j)
                                    .mapToObj(i -> denominator[i + j].multiply(atLeast[i]))
                                    .reduce(ZERO, BigInteger::add));
                    return IntegerAlgebra.roots(denominator)
                            .flatMap(poles -> IntegerAlgebra.roots(numerator)
                                    .map(zeros -> withoutDefects(atLeast[1].doubleValue(), poles, zeros)));
                });
    }

    /** The weights are R(z)/Q′(z), from the roots of both; R leads with D. Defects cancel, the closest first. */
    private static PadeApproximant withoutDefects(double observed, List<Complex> rootsOfQ, List<Complex> rootsOfR) {
        List<Term> terms = new ArrayList<>();
        for (int l = 0; l < rootsOfQ.size(); l++) {
            Complex root = rootsOfQ.get(l);
            Complex weight = Complex.ofCartesian(observed, 0);
            for (int k = 0; k < rootsOfR.size(); k++) {
                weight = weight.multiply(root.subtract(rootsOfR.get(k)))
                        .divide(root.subtract(rootsOfQ.get(k < l ? k : k + 1)));
            }
            terms.add(new Term(weight, root));
        }
        List<Complex> zeros =
                new ArrayList<>(rootsOfR.stream().map(PadeApproximant::pointOf).toList());
        while (cancelClosest(terms, zeros)) {}
        return new PadeApproximant(terms);
    }

    private static boolean cancelClosest(List<Term> terms, List<Complex> zeros) {
        int closestTerm = -1;
        int closestZero = -1;
        double least = DEFECT;
        for (int l = 0; l < terms.size(); l++) {
            for (int k = 0; k < zeros.size(); k++) {
                double distance = terms.get(l).pole().subtract(zeros.get(k)).abs();
                if (distance < least) {
                    least = distance;
                    closestTerm = l;
                    closestZero = k;
                }
            }
        }
        if (closestTerm < 0) {
            return false;
        }
        Complex pole = terms.remove(closestTerm).pole();
        Complex zero = zeros.remove(closestZero);
        terms.replaceAll(term -> new Term(
                term.weight
                        .multiply(term.pole().subtract(pole))
                        .divide(term.pole().subtract(zero)),
                term.root));
        return true;
    }

    private boolean isSound() {
        return terms.stream().allMatch(term -> term.pole().real() <= RIGHTMOST_POLE && term.weight.isFinite())
                && IntStream.range(0, CHECKS).allMatch(i -> slope(1 + i * CHECK_STEP) >= 0);
    }

    /** Σ w(1 − z)/(1 + z(t − 1))². */
    private double slope(double multiple) {
        double sum = 0;
        for (Term term : terms) {
            Complex conjugate = term.denominator(multiple).conj();
            Complex above = term.weight.multiply(term.root.subtractFrom(1));
            sum += above.multiply(conjugate).multiply(conjugate).real() / (conjugate.norm() * conjugate.norm());
        }
        return sum;
    }

    private static Complex pointOf(Complex root) {
        return Complex.ONE.divide(root).subtractFrom(1);
    }
}

package org.unseen.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.math.IntMath;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogBeta;
import org.junit.jupiter.api.Test;

/** Mao and Lindsay 2001, §4.4. */
class UndercountTest {
    private static double[] percentages(int orders, IntFunction<Undercount> undercount) {
        return IntStream.rangeClosed(1, orders)
                .mapToDouble(order -> 100 * undercount.apply(order).fraction())
                .toArray();
    }

    private static IntToDoubleFunction betaBinomial(double alpha, double beta) {
        return x ->
                IntMath.binomial(5, x) * Math.exp(LogBeta.value(x + alpha, 5 - x + beta) - LogBeta.value(alpha, beta));
    }

    @Test
    void geometricWithMostSpeciesUnseen() {
        double[] printed = {47.5, 31.7, 23.7, 19.0, 15.8, 13.6, 11.9, 10.6, 9.5};
        assertThat(percentages(9, order -> Undercount.ofPoissonMixture(x -> 0.95 * Math.pow(0.05, x), order)))
                .containsExactly(printed, within(0.0501));
    }

    /** The paper gives β = 1.7778, but its P(0) = 0.36 and its undercounts are those of β = 2/3. */
    @Test
    void negativeBinomial() {
        double[] printed = {12.0, 6.0, 3.6, 2.4, 1.7, 1.3, 1.0};
        assertThat(percentages(7, order -> Undercount.ofPoissonMixture(x -> (x + 1) * Math.pow(0.4, x) * 0.36, order)))
                .containsExactly(printed, within(0.05));
    }

    @Test
    void uShapedBetaBinomial() {
        IntFunction<Undercount> undercount = order -> Undercount.ofBinomialMixture(5, betaBinomial(0.1, 0.1), order);
        assertThat(percentages(2, undercount)).containsExactly(new double[] {38.5, 37.9}, within(0.05));
        assertThat(undercount.apply(1).fractionOfUnseen()).isCloseTo(0.931, within(5e-4));
        assertThat(undercount.apply(2).fractionOfUnseen()).isCloseTo(0.916, within(5e-4));
    }

    /** The paper prints 2.3% and 1.6%, which the beta-binomial density does not give. */
    @Test
    void unimodalBetaBinomial() {
        assertThat(percentages(2, order -> Undercount.ofBinomialMixture(5, betaBinomial(1.2, 3.6), order)))
                .containsExactly(new double[] {18.8, 13.9}, within(0.05));
    }

    @Test
    void anEvenCommunityHasNoneAtAnyOrder() {
        assertThat(percentages(
                        3, order -> Undercount.ofPoissonMixture(x -> Math.exp(-1) / IntMath.factorial(x), order)))
                .containsExactly(new double[3], within(1e-9));
    }
}

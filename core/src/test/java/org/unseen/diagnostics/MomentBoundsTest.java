package org.unseen.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.math.BigIntegerMath;
import com.google.common.primitives.Longs;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.Abundance;
import org.unseen.Estimate;
import org.unseen.Incidence;
import org.unseen.SingleSample;

class MomentBoundsTest {
    /** b'A⁻¹b = −det(H with 0 in its corner)/det(A), in whole numbers; empty if A is singular. */
    private static OptionalDouble exactUnseen(SingleSample sample, int order) {
        BigInteger[] moments = new BigInteger[2 * order + 1];
        boolean binomial = sample instanceof Incidence;
        int units = (int) sample.effort();
        // n_x x! (N − x)! is N! times the binomial moment.
        Arrays.setAll(
                moments,
                x -> BigInteger.valueOf(sample.frequency(x))
                        .multiply(BigIntegerMath.factorial(x))
                        .multiply(binomial ? BigIntegerMath.factorial(units - x) : BigInteger.ONE));
        BigInteger denominator =
                determinant(moments, 2, order).multiply(binomial ? BigIntegerMath.factorial(units) : BigInteger.ONE);
        return denominator.signum() == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(-new BigDecimal(determinant(moments, 0, order + 1))
                        .divide(new BigDecimal(denominator), MathContext.DECIMAL128)
                        .doubleValue());
    }

    /** Bareiss's elimination of a Hankel matrix, which never leaves the integers. */
    private static BigInteger determinant(BigInteger[] moments, int first, int size) {
        BigInteger[][] matrix = new BigInteger[size][];
        Arrays.setAll(matrix, i -> Arrays.copyOfRange(moments, first + i, first + i + size));
        BigInteger previous = BigInteger.ONE;
        int sign = 1;
        for (int k = 0; k < size; k++) {
            int pivot = k;
            while (pivot < size && matrix[pivot][k].signum() == 0) {
                pivot++;
            }
            if (pivot == size) {
                return BigInteger.ZERO;
            }
            Collections.swap(Arrays.asList(matrix), k, pivot);
            sign *= pivot == k ? 1 : -1;
            for (int i = k + 1; i < size; i++) {
                for (int j = k + 1; j < size; j++) {
                    matrix[i][j] = matrix[i][j]
                            .multiply(matrix[k][k])
                            .subtract(matrix[i][k].multiply(matrix[k][j]))
                            .divide(previous);
                }
            }
            previous = matrix[k][k];
        }
        return previous.multiply(BigInteger.valueOf(sign));
    }

    private static SingleSample sample(long[] frequencies, boolean incidence) {
        return incidence ? Incidence.ofFrequencies(30, frequencies) : Abundance.ofFrequencies(frequencies);
    }

    @Property(seed = "2001", tries = 300)
    void equalsExactArithmeticWithCountsInTheMillions(
            @ForAll @IntRange(min = 1, max = 7) int order,
            @ForAll @DoubleRange(min = 0.5, max = 3) double decay,
            @ForAll boolean incidence,
            @ForAll Random random) {
        SingleSample sample = sample(
                IntStream.rangeClosed(1, 14)
                        .mapToDouble(x -> 9e6 * Math.pow(x, -decay))
                        .mapToLong(mean -> (long) (mean + Math.sqrt(mean) * random.nextGaussian()))
                        .toArray(),
                incidence);
        double exact = sample.observed() + exactUnseen(sample, order).orElseThrow();
        assertThat(MomentBounds.of(sample).estimate(order).details().get("unmonotonized"))
                .isCloseTo(exact, within(1e-7 * Math.max(sample.observed(), Math.abs(exact))));
    }

    @Property(seed = "2001", tries = 1000)
    void smallCountsAreSingularExactlyWhenTheirMatrixIs(
            @ForAll @IntRange(min = 2, max = 7) int order,
            @ForAll @Size(14) List<@LongRange(max = 3) Long> frequencies,
            @ForAll boolean incidence) {
        SingleSample sample = sample(Longs.toArray(frequencies), incidence);
        Assume.that(sample.observed() > 0);
        Estimate estimate = MomentBounds.of(sample).estimate(order);
        OptionalDouble unseen = exactUnseen(sample, order);
        assertThat(estimate.hasNote("singular-order")).isEqualTo(unseen.isEmpty());
        unseen.ifPresent(exact -> assertThat(estimate.details().get("unmonotonized"))
                .isCloseTo(sample.observed() + exact, within(1e-7 * Math.max(sample.observed(), Math.abs(exact)))));
    }

    @Test
    void aPerfectlyEvenCommunityIsSingularAboveOrderOne() {
        // 14! / x! species with count x: exactly Poisson, with mean 1.
        long[] poisson = LongStream.rangeClosed(1, 14)
                .map(x -> LongStream.rangeClosed(x + 1, 14).reduce(1, (a, b) -> a * b))
                .toArray();
        MomentBounds bounds = MomentBounds.of(Abundance.ofFrequencies(poisson));
        assertThat(IntStream.rangeClosed(2, 7).mapToObj(bounds::estimate))
                .allMatch(estimate -> estimate.hasNote("singular-order"));
        assertThat(bounds.lastIncreasingOrder(1)).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theStandardErrorIsThatOfEquation19(int order) {
        long[] frequencies = LongStream.of(1434, 253, 71, 33, 11, 6, 20)
                .map(count -> count * 100_000)
                .toArray();
        Abundance sample = Abundance.ofFrequencies(frequencies);
        double sum = 0;
        double sumOfSquares = 0;
        for (int x = 0; x < frequencies.length; x++) {
            long[] more = frequencies.clone();
            long[] fewer = frequencies.clone();
            more[x]++;
            fewer[x]--;
            double slope = 1
                    + (exactUnseen(Abundance.ofFrequencies(more), order).orElseThrow()
                                    - exactUnseen(Abundance.ofFrequencies(fewer), order)
                                            .orElseThrow())
                            / 2;
            sum += slope * frequencies[x];
            sumOfSquares += slope * slope * frequencies[x];
        }
        Estimate estimate = MomentBounds.of(sample).estimate(order);
        assertThat(estimate.standardError().orElseThrow())
                .isCloseTo(Math.sqrt(sumOfSquares - sum * sum / estimate.value()), withinPercentage(1e-4));
    }
}

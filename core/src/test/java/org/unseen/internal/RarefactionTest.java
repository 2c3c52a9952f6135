package org.unseen.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.math.LongMath;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RarefactionTest {
    /** The product of (size − many − i)/(size − i), term by term. */
    private static double plainLogMissed(long size, long few, long many) {
        return LongStream.range(0, few)
                .mapToDouble(i -> 2 * many < size - i
                        ? Math.log1p(-(double) many / (size - i))
                        : Math.log(Math.max(0, (double) (size - i - many) / (size - i))))
                .sum();
    }

    @Property(seed = "1", tries = 500)
    void equalsTheProductAtEverySize(@ForAll @IntRange(min = 1, max = 52) int bits, @ForAll Random random) {
        long size = 1 + random.nextLong(1L << bits);
        long few = random.nextLong(Math.min(size, 2000) + 1);
        long many = random.nextBoolean() ? random.nextLong(size + 1) : Math.min(size, random.nextLong(2000));
        double plain = plainLogMissed(size, few, many);
        assertThat(Rarefaction.logMissed(size, few, many))
                .isEqualTo(Rarefaction.logMissed(size, many, few))
                .isCloseTo(plain, within(Double.isFinite(plain) ? 1e-12 * Math.abs(plain) : 0));
    }

    @Test
    void everySmallCase() {
        for (int size = 1; size <= 30; size++) {
            for (int marked = 0; marked <= size; marked++) {
                for (int drawn = 0; drawn <= size; drawn++) {
                    double plain = drawn > size - marked
                            ? 0
                            : (double) LongMath.binomial(size - marked, drawn) / LongMath.binomial(size, drawn);
                    assertThat(Rarefaction.found(size, marked, drawn)).isCloseTo(1 - plain, within(1e-13));
                }
                assertThat(Stirling.logChoose(size, marked))
                        .isCloseTo(Math.log(LongMath.binomial(size, marked)), within(1e-13));
            }
        }
    }
}

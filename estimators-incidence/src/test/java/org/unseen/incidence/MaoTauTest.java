package org.unseen.incidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.unseen.Curve;
import org.unseen.Estimators;
import org.unseen.Incidence;
import org.unseen.testkit.internal.Papers;

class MaoTauTest {
    @Test
    void itDoesNotExtrapolate() {
        MaoTau tau = MaoTau.of(Incidence.ofCounts(5, new long[] {1, 2, 2}));
        assertThatIllegalArgumentException().isThrownBy(() -> tau.richness(6)).withMessageContaining("number of units");
    }

    private static final int UNITS = 8;

    /** Each species is the set of units that it was found in, as bits. */
    @Provide
    Arbitrary<List<Integer>> species() {
        return Arbitraries.integers()
                .between(1, (1 << UNITS) - 1)
                .list()
                .ofMinSize(1)
                .ofMaxSize(25);
    }

    private static Incidence sample(List<Integer> species) {
        return Incidence.ofCounts(
                UNITS, species.stream().mapToLong(Integer::bitCount).toArray());
    }

    /** The share of all subsets of h units in which a species is found. */
    private static double found(int species, int h) {
        return IntStream.range(0, 1 << UNITS)
                .filter(subset -> Integer.bitCount(subset) == h)
                .map(subset -> (subset & species) == 0 ? 0 : 1)
                .average()
                .orElseThrow();
    }

    /** Mao, Colwell and Chang 2005, Theorem 3. */
    @Property(seed = "2005", tries = 100)
    void equalsTheMeanOverEverySubsetOfUnits(
            @ForAll("species") List<Integer> species, @ForAll @IntRange(min = 0, max = UNITS) int h) {
        assertThat(MaoTau.of(sample(species)).richness(h))
                .isCloseTo(species.stream().mapToDouble(each -> found(each, h)).sum(), within(1e-12));
    }

    /** Theorem 4: the covariance over all c species of what each adds, the unseen ones adding 0. */
    @Property(seed = "2005", tries = 100)
    void covarianceIsThatOfTheSpeciesContributions(
            @ForAll("species") List<Integer> species,
            @ForAll @IntRange(min = 1, max = UNITS) int h,
            @ForAll @IntRange(min = 1, max = UNITS) int k) {
        List<Integer> all = Stream.concat(species.stream(), Stream.of(0, 0, 0)).toList();
        double meanH =
                all.stream().mapToDouble(each -> found(each, h)).average().orElseThrow();
        double meanK =
                all.stream().mapToDouble(each -> found(each, k)).average().orElseThrow();
        assertThat(MaoTau.of(sample(species), all.size()).covariance(h, k))
                .isCloseTo(
                        all.stream()
                                .mapToDouble(each -> (found(each, h) - meanH) * (found(each, k) - meanK))
                                .sum(),
                        within(1e-11));
    }

    @Test
    void theRegisteredCurveHasBothChoicesOfRichnessAndStopsAtTheSample() {
        Function<String, Curve> curve =
                spec -> Estimators.load().getCurve(spec, Incidence.class).fit(Papers.BIRDS);
        assertThat(curve.apply("mao-tau").richness(50).standardError().orElseThrow())
                .isCloseTo(Math.sqrt(67 - 67 * 67 / 76.604), within(1e-9));
        assertThat(curve.apply("mao-tau:richness=infinite")
                        .richness(50)
                        .standardError()
                        .orElseThrow())
                .isCloseTo(Math.sqrt(67), within(1e-9));
        assertThat(curve.apply("mao-tau").richness(51).hasNote("beyond-sample")).isTrue();
    }
}

package org.unseen.shared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.collect.Sets;
import java.util.Arrays;
import java.util.Set;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.Estimate;
import org.unseen.Estimators;
import org.unseen.MultiAbundance;
import org.unseen.MultiIncidence;
import org.unseen.Tally;
import org.unseen.testkit.internal.Papers;

class ManyCommunitiesTest {
    private static final long[] UNITS = {6, 9, 5};
    private static final String PATTERNS = "1/1/1=3 1/1/2=2 1/2/5=4 2/1/1=1 2/2/1=2 2/3/2=1 3/1/3=5 4/4/4=6 ";

    private final Estimators estimators = Estimators.load();

    /** The bound by its definition, for numbers of species that need not be whole. */
    private static double bound(Tally shared, double[] species, int correction) {
        double total = Arrays.stream(species).sum();
        for (Set<Integer> set : Sets.powerSet(Set.of(0, 1, 2))) {
            LongToDoubleFunction having = count -> IntStream.range(0, shared.size())
                    .filter(pattern -> set.stream().allMatch(part -> shared.count(pattern, part) == count))
                    .mapToDouble(pattern -> species[pattern])
                    .sum();
            double weight = set.stream()
                    .mapToDouble(part -> (UNITS[part] - 1.0) / UNITS[part] / 2)
                    .reduce(1, (x, y) -> x * y);
            double a = having.applyAsDouble(1);
            total += set.isEmpty() ? 0 : weight * a * (a - correction) / (having.applyAsDouble(2) + correction);
        }
        return total;
    }

    @ParameterizedTest
    @CsvSource({"shared-pan, 2/2/2=2, 0", "shared-pan, 1/0/2=7, 1", "shared-pan-bc, 2/2/2=2, 1"})
    void theBoundAndItsDeltaVarianceEqualTheDefinition(String name, String more, int correction) {
        MultiIncidence sample = MultiIncidence.of(UNITS, Papers.patterns(PATTERNS + more));
        Tally shared = sample.tally();
        double[] species =
                IntStream.range(0, shared.size()).mapToDouble(shared::species).toArray();
        double bound = bound(shared, species, correction);
        double sum = 0;
        double sumOfSquares = 0;
        for (int pattern = 0; pattern < species.length; pattern++) {
            double[] nudged = species.clone();
            nudged[pattern] += 1e-7;
            double slope = (bound(shared, nudged, correction) - bound) / 1e-7;
            sum += slope * species[pattern];
            sumOfSquares += slope * slope * species[pattern];
        }

        Estimate estimate = estimators.estimate(name, sample);
        assertThat(estimate.value()).isCloseTo(bound, within(1e-10));
        assertThat(estimate.standardError().orElseThrow())
                .isCloseTo(Math.sqrt(sumOfSquares - sum * sum / bound), withinPercentage(1e-3));
    }

    @Test
    void twentyCommunitiesAreTheMost() {
        long[][] counts = new long[21][];
        Arrays.fill(counts, new long[] {1, 1, 5});
        assertThat(estimators
                        .estimate("shared-pan", MultiAbundance.ofCounts(counts))
                        .notes()
                        .get(0)
                        .code())
                .isEqualTo("too-many-communities");
        // Each set T adds 2 × 1 / 2^|T|, and those add up to 2 (1.5^20 − 1).
        assertThat(estimators
                        .estimate("shared-pan:small-sample=false", MultiAbundance.ofCounts(Arrays.copyOf(counts, 20)))
                        .value())
                .isCloseTo(3 + 2 * (Math.pow(1.5, 20) - 1), withinPercentage(1e-9));
    }

    @Test
    void withNoSpeciesInAllThereIsNoInterval() {
        Estimate estimate = estimators.estimate("shared-pan", MultiAbundance.of(Papers.patterns("1/1/0=3 0/2/1=2")));
        assertThat(estimate.value()).isZero();
        assertThat(estimate.interval(0.95)).isEmpty();
    }
}

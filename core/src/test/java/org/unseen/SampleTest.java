package org.unseen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Longs;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class SampleTest {
    private static final Abundance SEVEN = Abundance.ofCounts(7, 1, 0, 1, 3, 1, 2, 1);

    @Test
    void everyWayToBuildAnAbundanceSampleAgrees() {
        Multiset<Character> letters = HashMultiset.create(Lists.charactersOf("abcdeefffggggggg"));
        Abundance.Accumulator<Character> left =
                Abundance.<Character>accumulator().add('g', 4).add('f').add('z', 0);
        Abundance.Accumulator<Character> right = Abundance.accumulator();
        Lists.charactersOf("abcdeeffggg").forEach(right::add);

        assertThat(List.of(
                        Abundance.of(letters),
                        left.merge(right).snapshot(),
                        Abundance.ofFrequencies(4, 1, 1, 0, 0, 0, 1)))
                .containsOnly(SEVEN);
        assertThat(List.of(SEVEN.observed(), SEVEN.effort(), SEVEN.singletons(), SEVEN.doubletons()))
                .containsExactly(7L, 16L, 4L, 1L);
    }

    @Test
    void everyWayToBuildAnIncidenceSampleAgrees() {
        Incidence.Accumulator<String, Integer> left = Incidence.<String, Integer>accumulator()
                .add("oak", 1)
                .add("oak", 1)
                .add("ash", 1);
        Incidence.Accumulator<String, Integer> right = Incidence.<String, Integer>accumulator()
                .add("oak", 1)
                .add("oak", 2)
                .addUnit(3);
        Incidence expected = Incidence.ofCounts(3, new long[] {2, 1});

        assertThat(List.of(
                        left.merge(right).snapshot(),
                        Incidence.ofMatrix(new int[][] {{5, 1, 0}, {1, 0, 0}, {0, 0, 0}}),
                        Incidence.ofFrequencies(3, new long[] {1, 1})))
                .containsOnly(expected);
        assertThat((Sample) expected).isNotEqualTo(Abundance.ofCounts(2, 1));
    }

    @Test
    void aMatrixOrAStreamKnowsWhatEachUnitAloneFound() {
        int[][] matrix = {{1, 0, 0}, {4, 0, 0}, {0, 0, 2}, {1, 1, 0}};
        Incidence.Accumulator<Integer, Integer> stream = Incidence.accumulator();
        stream.add(0, 0).add(1, 0).add(1, 0).add(2, 2).add(3, 0).add(3, 1);
        Incidence counts = Incidence.ofFrequencies(3, new long[] {3, 1});

        assertThat(List.of(Incidence.ofMatrix(matrix), stream.snapshot(), counts.withUniquesByUnit(2, 0, 1)))
                .allSatisfy(sample -> assertThat(sample.uniquesByUnit()).contains(List.of(1L, 2L)));
        assertThat(counts.uniquesByUnit()).isEmpty();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> counts.withUniquesByUnit(2, 2))
                .withMessageContaining("add up to 4, but 3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Incidence.ofFrequencies(2, new long[] {3}).withUniquesByUnit(1, 1, 1))
                .withMessageContaining("only 2");
    }

    @Test
    void aPairMatchesByNameAndKeepsItsUnsharedSpecies() {
        PairedAbundance pair =
                PairedAbundance.ofNamedCounts(Map.of("oak", 5L, "ash", 1L), Map.of("elm", 300L, "oak", 2L));
        assertThat(pair).isEqualTo(PairedAbundance.ofCounts(new long[] {5, 1, 0}, new long[] {2, 0, 300}));
        assertThat(pair.observed()).isEqualTo(1);

        PairedAbundance resampled = pair.withTally(pair.tally().withSpecies(new long[] {2}));
        assertThat(resampled.first()).isEqualTo(Abundance.ofCounts(5, 5, 1));
        assertThat(resampled.second()).isEqualTo(Abundance.ofCounts(2, 2, 300));
    }

    @Property(seed = "1")
    void aTallyIsSortedAndLosesNothing(@ForAll List<@LongRange(max = 600) Long> counts) {
        Tally tally = Abundance.ofCounts(Longs.toArray(counts)).tally();
        assertThat(IntStream.range(0, tally.size())
                        .boxed()
                        .flatMap(i -> Collections.nCopies((int) tally.species(i), tally.count(i)).stream()))
                .containsExactlyElementsOf(
                        counts.stream().filter(count -> count > 0).sorted().toList());
    }

    @Test
    void impossibleSamplesAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Abundance.ofCounts(3, -1))
                .withMessageContaining("negative");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Abundance.ofFrequencies(-2))
                .withMessageContaining("negative");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Abundance.ofCounts(Tally.MAX_TOTAL, 1))
                .withMessageContaining("2^53");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Tally.builder(1).add(1L << 40, 1L << 40).build())
                .withMessageContaining("2^53");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Incidence.ofCounts(4, new long[] {9}))
                .withMessageContaining("only 4");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Incidence.ofMatrix(new int[][] {{1, 0}, {1}}))
                .withMessageContaining("row 1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PairedAbundance.ofCounts(new long[2], new long[3]))
                .withMessageContaining("same species");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Subsamples.ofCounts(new long[] {5, 2}, new long[][] {{1}, {3}}))
                .withMessageContaining("only 2");
    }
}

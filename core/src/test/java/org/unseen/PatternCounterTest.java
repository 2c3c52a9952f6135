package org.unseen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatternCounterTest {
    /** The largest counts are too wide to be sorted as one number. */
    @ParameterizedTest
    @CsvSource({"1, 1", "1, 1000000", "2, 1", "2, 900000", "2, 4000000", "3, 1", "3, 1000000", "20, 1"})
    void aTallyHoldsWhatASortedMapWould(int width, long scale) {
        Random random = new Random(width);
        SortedMap<long[], Long> expected = new TreeMap<>(Arrays::compare);
        Tally.Builder builder = Tally.builder(width);
        for (int i = 0; i < 3000; i++) {
            long[] pattern = random.longs(width, 1, width == 1 ? 900 : 40)
                    .map(count -> count * scale)
                    .toArray();
            expected.merge(pattern, 2L, Long::sum);
            builder.add(pattern, 2);
        }
        Tally tally = builder.build();
        assertThat(IntStream.range(0, tally.size())
                        .mapToObj(i -> IntStream.range(0, width)
                                .mapToLong(part -> tally.count(i, part))
                                .toArray()))
                .containsExactlyElementsOf(expected.keySet());
        assertThat(IntStream.range(0, tally.size()).mapToObj(tally::species))
                .containsExactlyElementsOf(expected.values());
    }
}

package org.unseen.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unseen.formats.Fixtures.assertRefused;
import static org.unseen.formats.Fixtures.read;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.Abundance;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        ,  | "1,200"   | 7     | 1200
        ,  | 1.000     | 7     | 1
        ,  | "1,000"   | "7,0" | 1
        ,  | 1e+05     | 7     | 100000
        ,  | 1.2E3     | 7     | 1200
        ;  | 12,00     | 7     | 12
        ;  | 1.200     | 7,0   | 1200
        ;  | 1,200     | 7.0   | 1200
        ;  | 2,000     | 0,000 | 2
        ;  | 1.200.000 | 7     | 1200000
        ;  | 1.200,00  | 7     | 1200
        ;  | 1 200     | 7     | 1200
        ;  | 1\u202F200 | 7    | 1200
        ;  | 1'200     | 7     | 1200
        ;  | 1,20,000  | 7     | 120000
        """)
    void readsACountInAnyLocale(String separator, String cell, String neighbour, long expected) throws IOException {
        Dataset dataset = read(String.join(separator, "species", "a", "b\noak", cell, neighbour + "\n"));
        assertThat(dataset.sample("a")).isEqualTo(Abundance.ofCounts(expected));
    }

    @ParameterizedTest
    @ValueSource(strings = {"species;a\noak;1.000\nash;7\n", "species\ta\noak\t1,200\nash\t7\n"})
    void refusesAMarkThatCouldBeEither(String text) {
        assertRefused(text, "line 2", "decimal", "thousands");
    }

    @Test
    void refusesAMarkThatALaterCellContradicts() {
        assertRefused("species,a\noak,\"1,000\"\n" + "ash,1\n".repeat(2000) + "elm,\"2,0\"\n", "line 2003", "decimal");
    }

    @Test
    void countsAreExactUpTo2To53() throws IOException {
        assertThat(read("species,a\noak,9007199254740991\nash,1\n").sample("a").total())
                .isEqualTo(1L << 53);
        assertRefused("species,a\noak,9007199254740992\nash,1\n", "2^53");
        assertRefused("species,a\noak,9007199254740992\noak,1\n", "2^53");
        assertRefused("species,count\noak,9007199254740992\noak,1\n", "2^53");
        assertRefused("species,a\noak,9007199254740993\n", "line 2", "2^53");
        assertRefused("species,a\noak,1e999\n", "2^53");
        assertRefused("frequency,count\n4000000000,4000000000\n", "2^53");
        assertRefused("species,a\noak,1.00000000000000000001\n", "line 2");
    }
}

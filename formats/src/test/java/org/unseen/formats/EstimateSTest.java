package org.unseen.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unseen.formats.Fixtures.READER;
import static org.unseen.formats.Fixtures.assertRefused;
import static org.unseen.formats.Fixtures.counts;
import static org.unseen.formats.Fixtures.read;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EstimateSTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Dunes\n2\t3\n5\t0\t1\n0\t2\t1\n",
                "Dunes in May\r\n2 3\r\n5 0 1\r\n0 2 1\r\n",
                "Dunes\t\t\t\n2\t3\t\t\n\t1\t2\t3\noak\t5\t\t1\nash\t\t2\t1\n",
                "Dunes\t*SampleSet*\t2\t0\t0\n2\t3\n5\t0\n0\t2\n1\t1\n",
                "Dunes\t*SampleSet*\t1\t0\t1\n2\t3\n17\t5\t0\t1\n40\t0\t2\t1\n",
                "Dunes\n2\t3\n1\t1\t5\n2\t2\t2\n1\t3\t1\n2\t3\t1\n-1\t-1\t-1\n",
                "Dunes\n2\t3\n1\t1\t5\n2\t2\t2\n3\t1\t1\n3\t2\t1\n",
            })
    void theSizeShowsTheLayout(String text) throws IOException {
        assertThat(counts(read(text))).isEqualTo("1: 5; 2: 2; 3: 1 1");
    }

    @Test
    void eachSetOfABatchIsAGroup() throws IOException {
        String batch =
                "*MultipleSampleSets*\t2\tAll\nDunes\t*SampleSet*\t1\t0\t0\n1\t2\n4\t1\nFen\t*SampleSet*\t1\t0\t0\n2\t3\n1\t0\t0\n1\t1\t1\n";
        assertThat(counts(read(READER.incidence(), batch))).isEqualTo("Dunes of 2: 2; Fen of 3: 1 3");
        assertThat(read(batch).hasSpeciesNames()).isFalse();
    }

    @Test
    void aSizeThatDoesNotFitIsRefused() {
        assertRefused("Dunes\n3\t4\n5\t0\t1\t7\n0\t2\t1\t7\n", "line 2", "3 species in 4 samples");
        assertRefused("Pond\n2\t1\noak\t4\nash\t2\nelm\t9\n", "line 2", "2 species");
    }

    @Test
    void frequencyCountsUnderATitleAreNotMistakenForIt() throws IOException {
        assertThat(counts(read(READER.layout(Layout.FREQUENCIES), "Pond beetles, May\n\n2\t2\n3\t1\n4\t1\n")))
                .isEqualTo("survey: 2 2 3 4");
    }

    @Test
    void aNameMayHoldTheSpacesThatDivideCells() throws IOException {
        assertThat(counts(read("Dunes\n2 3\nAbies alba 5 0 1\noak 0 2 1\n"))).isEqualTo("1: 5; 2: 2; 3: 1 1");
        assertRefused("Dunes\n2 3\nfir 5 1\noak 0 2 1\n", "2 species in 3 samples");
    }

    @Test
    void aTitleMayHoldTheSeparator() throws IOException {
        assertThat(counts(read("\"Dunes, May\",,,\n2,3,,\nfir,5,0,1\noak,0,2,1\n")))
                .isEqualTo("1: 5; 2: 2; 3: 1 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"word\tcount\n10\t1\nand\t5\ncat\t2\n", "word count\n10 1\nand 5\ncat 2\n"})
    void aWordListMayStartWithANumber(String text) throws IOException {
        assertThat(counts(read(text))).endsWith(": 1 2 5");
    }
}

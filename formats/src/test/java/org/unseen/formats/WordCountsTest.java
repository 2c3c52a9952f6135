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

/** zipfR and uniq -c. */
class WordCountsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "k\tf\ttype\n1\t2\t\"\n2\t1\tNA\n3\t1\ttotal\n",
                "type\tf\n#\t2\nnone\t1\n?\t1\n",
                "Vm\tm\n2\t1\n1\t2\n",
                "      2 Abies alba\n      1 Abies alba, old\n      3 \n      1 1984\n",
                "   1 a b\n   2 \"c\n   1 d\n",
                "2 Abies alba\n1 oak\n1 Salix alba L.\n",
                "      2 OTU 1\n      1 OTU 2\n      1 OTU 3\n",
            })
    void everyLineIsAWord(String text) throws IOException {
        assertThat(counts(read(text))).isEqualTo("survey: 1 1 2");
    }

    @Test
    void countsOfCountsComeTheOtherWayRound() throws IOException {
        SampleReader frequencies = READER.layout(Layout.FREQUENCIES);
        String text = "      3 1\n      1 10\n      2 2\n";
        assertRefused(text, "--layout frequencies");
        assertThat(counts(read(frequencies, text))).isEqualTo("survey: 1 1 1 2 2 10");
        assertThat(counts(read(READER.layout(Layout.TABLE), text))).isEqualTo("survey: 1 2 3");
    }

    @Test
    void paddedFrequencyCountsKeepTheirOrder() throws IOException {
        assertThat(counts(read(READER.layout(Layout.FREQUENCIES), "      1 3\n      2 1\n     10 1\n")))
                .isEqualTo("survey: 1 1 1 2 10");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"101 oak\n102 ash\n103 elm\n104 fir\n", "2019 oak\n2019 ash\n2021 oak\n", "Type,K,F\noak,1,2\n"})
    void numberedRecordsAndOrdinaryTablesAreNotClaimed(String text) {
        assertThat(outcome(READER, text)).isEqualTo(outcome(READER.inputFormat("plain"), text));
    }

    private static String outcome(SampleReader reader, String text) {
        try {
            return counts(read(reader, text));
        } catch (InputException e) {
            return e.getMessage();
        }
    }
}

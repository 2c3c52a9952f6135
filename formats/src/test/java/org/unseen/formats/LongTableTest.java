package org.unseen.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unseen.formats.Fixtures.READER;
import static org.unseen.formats.Fixtures.assertRefused;
import static org.unseen.formats.Fixtures.read;
import static org.unseen.formats.Fixtures.warnings;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.Abundance;
import org.unseen.PairedAbundance;

/** A table long enough to be read on several threads. */
class LongTableTest {
    private static final int SPECIES = 20_000;
    private static final int SAMPLES = 12;
    private static final List<String> ZEROS = List.of("0", "0", "0", "", "0.0", "\"0\"");

    private final long[][] counts = new long[SAMPLES][SPECIES];
    private final StringBuilder text = new StringBuilder("species");

    /** Counts of every size, written in several ways, with a column of text, comments and a total. */
    LongTableTest() {
        Random random = new Random(18);
        for (int sample = 0; sample < SAMPLES; sample++) {
            text.append(",P").append(sample);
        }
        text.append(",lineage\n");
        for (int species = 0; species < SPECIES; species++) {
            text.append(species % 7 == 0 ? "\"OTU_" + species + "\"" : "OTU_" + species);
            for (int sample = 0; sample < SAMPLES; sample++) {
                // The last sample is so sparse that its species lie far apart.
                boolean isSeen = random.nextInt(sample == SAMPLES - 1 ? 200 : 2) == 0;
                long count = isSeen ? (long) Math.pow(3e9, Math.pow(random.nextDouble(), 6)) : 0;
                counts[sample][species] = count;
                text.append(',').append(isSeen ? String.valueOf(count) : ZEROS.get(random.nextInt(ZEROS.size())));
            }
            text.append(species % 100 == 0 ? ",\"Bacteria, other\"\r\n" : ",Bacteria\n");
            text.append(species == 15_000 ? "# checked\n,,,,,,,,,,,,,\n" : "");
        }
        text.append("Alls");
        for (long[] sample : counts) {
            text.append(',').append(Arrays.stream(sample).sum());
        }
        text.append(",\n");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void everyCountIsWhereItBelongs(int threads) throws IOException {
        Dataset data = read(READER.threads(threads), text.toString());
        assertThat(data.names()).hasSize(SAMPLES);
        for (int sample = 1; sample < SAMPLES; sample++) {
            assertThat(data.sample("P" + sample)).isEqualTo(Abundance.ofCounts(counts[sample]));
            assertThat(data.pair("P0", "P" + sample)).isEqualTo(PairedAbundance.ofCounts(counts[0], counts[sample]));
        }
        assertThat(warnings(data)).contains("1 line of comments", "15003", "\"lineage\"", "\"Alls\"");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void aFaultFarDownIsNamedWithItsLine(int threads) {
        String spoilt = text.toString().replaceFirst("\nOTU_18001,[^,]*", "\nOTU_18001,-3");
        assertRefused(READER.threads(threads), spoilt, "line 18005", "OTU_18001", "P0", "-3");
    }
}

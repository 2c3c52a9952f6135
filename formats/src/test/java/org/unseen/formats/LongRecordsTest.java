package org.unseen.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.PairedAbundance;

/** Files long enough to be read on several threads, and to have their counts summed in arrays. */
class LongRecordsTest {
    private static final int RECORDS = 60_000;

    private final Map<String, Map<String, Long>> counts = new LinkedHashMap<>();
    private final StringBuilder text = new StringBuilder("site,species,count\n");

    /** Names of up to 50 bytes that differ only at their ends, new ones throughout, and an unusual row now and then. */
    LongRecordsTest() {
        Random random = new Random(18);
        for (int record = 0; record < RECORDS; record++) {
            String site = "site" + random.nextInt(2 + record / 20_000);
            int number = (int) (Math.pow(random.nextDouble(), 3) * (500 + record / 50));
            String species = "Quercus " + "x".repeat(number % 39) + number;
            long count = record % 997 == 0 ? 2_000_000_000 : record % 1009 == 0 ? 3_000_000_000L : random.nextInt(4);
            counts.computeIfAbsent(site, unused -> new HashMap<>()).merge(species, count, Long::sum);
            text.append(
                    record % 101 == 0
                            ? site + ",\"" + species + "\"," + count + ".00\r\n"
                            : site + "," + species + "," + count + "\n");
            text.append(record % 15_000 == 14_999 ? "# checked\n" + site + ",,2\n" : "");
        }
    }

    private Dataset read(int threads) throws InputException {
        return SampleReader.create()
                .threads(threads)
                .read(new ByteArrayInputStream(text.toString().getBytes(UTF_8)), "long.csv");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void everyRecordIsCountedOnceAndEveryOddOneReported(int threads) throws InputException {
        Dataset data = read(threads);
        assertThat(data.names()).isEqualTo(List.copyOf(counts.keySet()));
        for (String site : data.names().subList(1, data.names().size())) {
            String first = data.names().get(0);
            assertThat(data.pair(first, site).allSpecies())
                    .isEqualTo(PairedAbundance.ofNamedCounts(counts.get(first), counts.get(site))
                            .allSpecies());
        }
        assertThat(String.join(" ", data.warnings()))
                .contains("4 lines of comments", "15002", "4 records with no species", "15003");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void theFirstFaultIsTheOneThatIsNamed(int threads) {
        String sound = text.substring(text.indexOf("\n") + 1);
        text.append("site0,Quercus x1,-3\n").append(sound).append("site0,Quercus x1,4,5\n");
        assertThatThrownBy(() -> read(threads)).hasMessageContainingAll("line " + (RECORDS + 10), "-3");
    }
}

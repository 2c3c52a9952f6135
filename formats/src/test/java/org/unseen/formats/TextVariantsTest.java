package org.unseen.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.unseen.formats.Fixtures.READER;
import static org.unseen.formats.Fixtures.assertRefused;
import static org.unseen.formats.Fixtures.counts;
import static org.unseen.formats.Fixtures.gzip;
import static org.unseen.formats.Fixtures.read;
import static org.unseen.formats.Fixtures.warnings;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.unseen.PairedAbundance;

class TextVariantsTest {
    private static final List<String> NAMES = List.of("Forêt", "01", "a b", "x, y", "p;q", "5\" pot", "Œuf", "=1");

    private static final List<Charset> CHARSETS =
            List.of(UTF_8, UTF_16LE, UTF_16BE, Charset.forName("UTF-32LE"), Charset.forName("windows-1252"));

    @Property(seed = "11", tries = 1500)
    void aRandomTableSurvivesAnyWayOfSavingIt(@ForAll Random random) throws IOException {
        List<String> samples = new ArrayList<>(NAMES);
        Collections.shuffle(samples, random);
        samples = samples.subList(0, 1 + random.nextInt(5));
        long[][] counts = new long[samples.size()][1 + random.nextInt(12)];
        for (long[] sample : counts) {
            Arrays.setAll(sample, unused -> random.nextInt(1 << random.nextInt(14)));
            sample[0]++;
        }

        byte[] file = save(cells(samples, counts, random), random);
        Dataset dataset = read(READER, file);

        assertThat(dataset.names()).isEqualTo(samples);
        for (int sample = 0; sample < counts.length; sample++) {
            assertThat(dataset.pair(samples.get(0), samples.get(sample)))
                    .isEqualTo(PairedAbundance.ofCounts(counts[0], counts[sample]));
        }
    }

    /** The counts as a table in either orientation, or as records. */
    private static List<List<String>> cells(List<String> samples, long[][] counts, Random random) {
        String decimals = pick(random, "", ".0", ",0", ".00");
        List<List<String>> bySpecies = new ArrayList<>(List.of(row("Species", samples)));
        List<List<String>> bySample = new ArrayList<>(List.of(row("SITE", List.of())));
        List<List<String>> records = new ArrayList<>(List.of(List.of("site", "taxon", "count")));
        samples.forEach(sample -> bySample.add(row(sample, List.of())));
        for (int species = 0; species < counts[0].length; species++) {
            String name = "Espèce " + species;
            bySpecies.add(row(name, List.of()));
            bySample.get(0).add(name);
            for (int sample = 0; sample < counts.length; sample++) {
                long count = counts[sample][species];
                String cell = count == 0 && random.nextBoolean() ? "" : count + decimals;
                bySpecies.get(species + 1).add(cell);
                bySample.get(sample + 1).add(cell);
                records.add(List.of(samples.get(sample), name, cell));
            }
        }
        return List.of(bySpecies, bySample, records).get(random.nextInt(3));
    }

    private static List<String> row(String first, List<String> others) {
        List<String> row = new ArrayList<>(others);
        row.add(0, first);
        return row;
    }

    private static byte[] save(List<List<String>> rows, Random random) throws IOException {
        String separator = pick(random, ",", ";", "\t", " ");
        String padding = pick(random, "", "", " ");
        boolean quoteAll = random.nextBoolean();
        StringJoiner lines = new StringJoiner(pick(random, "\n", "\r\n", "\r"));
        if (!separator.equals(" ") && random.nextInt(5) == 0) {
            lines.add("sep=" + separator);
        }
        if (random.nextBoolean()) {
            lines.add(pick(random, "Survey", "# made in 2024", "Woodland survey of 2024"))
                    .add("");
        }
        for (List<String> row : rows) {
            StringJoiner line = new StringJoiner(padding + separator + padding);
            for (String cell : row) {
                boolean quote = quoteAll || cell.contains(separator) || (cell.isEmpty() && separator.equals(" "));
                line.add(quote ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
            }
            lines.add(line.toString());
            if (random.nextInt(10) == 0) {
                lines.add(separator.repeat(row.size() - 1));
            }
        }
        Charset charset = CHARSETS.get(random.nextInt(CHARSETS.size()));
        boolean marked =
                charset.name().startsWith("UTF-32") || (charset.name().startsWith("UTF") && random.nextBoolean());
        byte[] bytes = ((marked ? "\uFEFF" : "") + (random.nextBoolean() ? lines.add("") : lines)).getBytes(charset);
        return random.nextInt(5) == 0 ? gzip(bytes) : bytes;
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    @Test
    void namesThatLookTheSameAreTheSame() throws IOException {
        assertThat(counts(read("species\nPicéa abies\nPice\u0301a\u00A0abies\n")))
                .isEqualTo("survey: 2");
    }

    @Test
    void aGuessedCodePageIsAnnounced() throws IOException {
        assertThat(warnings(read(READER, "species,Forêt\noak,1\n".getBytes(ISO_8859_1))))
                .contains("Windows-1252");
    }

    @Test
    void linesAreCountedThroughQuotedLineEnds() {
        assertRefused("species,a,note\r\noak,1,\"tall\r\nand old\"\r\n\r\nash,-1,\r\n", "line 5");
    }
}

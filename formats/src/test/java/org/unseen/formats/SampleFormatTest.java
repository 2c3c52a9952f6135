package org.unseen.formats;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.unseen.formats.Fixtures.READER;
import static org.unseen.formats.Fixtures.WOODLAND;
import static org.unseen.formats.Fixtures.assertRefused;
import static org.unseen.formats.Fixtures.counts;
import static org.unseen.formats.Fixtures.gzip;
import static org.unseen.formats.Fixtures.read;
import static org.unseen.formats.Fixtures.warnings;
import static org.unseen.formats.Fixtures.zip;
import static org.unseen.formats.Fixtures.zipOfTexts;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.file.FormatCatalogue;

class SampleFormatTest {
    private static final String TABLE = "species,North,South\noak,5,0\nash,1,2\nelm,1,3\n";

    @TempDir
    private Path folder;

    /** Lines of a sample, a species and a count, below "!notes". */
    public static class Notes implements SampleFormat {
        @Override
        public String name() {
            return "notes";
        }

        @Override
        public boolean recognises(SampleFile file) {
            return file.firstLines().indexOf("!notes") == 0;
        }

        @Override
        public void read(SampleFile file, SampleSink samples) throws IOException {
            file.nextLine();
            for (String line = file.nextLine(); line != null; line = file.nextLine()) {
                String[] cells = line.split("\t", -1);
                if (cells[1].equals("units")) {
                    samples.units(cells[0], file.count(cells[2]));
                } else {
                    samples.add(cells[0], cells[1], file.count(cells[2]));
                }
            }
        }
    }

    public static final class Namesake extends Notes {}

    public static final class Rival extends Notes {
        @Override
        public String name() {
            return "rival";
        }
    }

    public static final class Greedy extends Notes {
        @Override
        public boolean recognises(SampleFile file) {
            return file.bytes() != null;
        }
    }

    public static final class Misnamed extends Notes {
        @Override
        public String name() {
            return "My Format";
        }
    }

    /** Each byte is a species' count. It has no signature. */
    public static final class Octets implements SampleFormat {
        @Override
        public String name() {
            return "octets";
        }

        @Override
        public void read(SampleFile file, SampleSink samples) throws IOException {
            for (byte count : file.bytes().readAllBytes()) {
                samples.addFrequency("", count, 1);
            }
        }
    }

    private SampleReader with(String... formats) throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.write(
                services.resolve(SampleFormat.class.getName()),
                Stream.of(formats)
                        .map(name -> getClass().getName() + "$" + name)
                        .toList());
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            return READER.plugins(loader);
        }
    }

    @Test
    void aPluginReadsTextInAnyWrapperAndEncodingOrASheet() throws IOException {
        SampleReader reader = with("Notes");
        String text = "!notes\r\nA\toak\t2\rA\tash\t1\nB\toak\t0\r\nA\toak\t3.0";
        Xlsx sheet = new Xlsx()
                .row("!notes")
                .row("A", "oak", "5")
                .row("A", "ash", "1")
                .row("B", "oak", "0");
        for (byte[] file : List.of(
                text.getBytes(UTF_16), gzip(text.getBytes(UTF_8)), zipOfTexts(Map.of("a", text)), sheet.bytes())) {
            assertThat(counts(read(reader, file))).isEqualTo("A: 1 5; B:");
        }
        assertThat(read(reader, text).description()).contains("\"notes\"");
        assertThat(counts(read(reader.incidence(), text))).isEqualTo("survey of 2: 1 1");
        assertThat(counts(read(reader, "!notes\n\tunits\t9\n\toak\t2\n"))).isEqualTo("survey of 9: 2");
        assertThat(counts(read(reader, TABLE))).isEqualTo(WOODLAND);
    }

    @Test
    void linesAreWholeAcrossTheBuffer() throws IOException {
        assertThat(read(with("Notes"), "!notes\r\n" + "A\toak\t1\r\n".repeat(50_000))
                        .sample("A")
                        .effort())
                .isEqualTo(50_000);
    }

    @Test
    void aFormatWithoutASignatureIsChosenByName() throws IOException {
        SampleReader reader = with("Octets");
        byte[] file = {1, 0, 0, 7, 0, 1};
        assertRefused(reader, file, "neither text");
        assertThat(counts(read(reader.inputFormat("octets"), file))).isEqualTo("survey: 1 1 7");
        assertThat(counts(read(reader.inputFormat("octets"), zip(Map.of("a", file)))))
                .isEqualTo("survey: 1 1 7");
        assertRefused(reader.inputFormat("octets"), new byte[] {-3}, "-3");
        assertRefused(reader.inputFormat("octet"), file, "\"octet\"", "octets", "biom", "plain", "kraken");
    }

    @Test
    void plainPassesOverEverySignature() throws IOException {
        String text = "scientific_name,quality_grade\nAbies,research\nAbies alba,research\n";
        assertThat(counts(read(text))).isEqualTo("survey: 1");
        assertThat(counts(read(
                        READER.inputFormat("plain").layout(Layout.RECORDS).speciesColumn("scientific_name"), text)))
                .isEqualTo("survey: 1 1");
    }

    @Test
    void aFaultOfTheFileIsPlacedAndOneOfTheFormatIsNamed() throws IOException {
        assertRefused(with("Notes"), "!notes\nA\toak\t1.5\n", "line 2", "\"1.5\"", "whole number");
        assertRefused(with("Notes"), "!notes\nA\n", "line 2", "SampleFormatTest$Notes", "failed");
        assertRefused(with("Notes"), "!notes\n", "no rows");
        assertRefused(with("Notes").speciesColumn("a"), "!notes\nA\toak\t1\n", "--species-column does not apply");
    }

    @Test
    void brokenPluginsSpoilNoOtherFile() throws IOException {
        Dataset dataset = read(with("Missing", "Greedy", "Misnamed"), TABLE);
        assertThat(counts(dataset)).isEqualTo(WOODLAND);
        assertThat(warnings(dataset)).contains("$Missing", "$Greedy", "$Misnamed");
    }

    @Test
    void noRivalWinsInSilence() throws IOException {
        String text = "!notes\nA\toak\t1\n";
        assertRefused(with("Notes", "Rival"), text, "--input-format", "\"notes\", \"rival\"");
        assertThat(counts(read(with("Notes", "Rival").inputFormat("rival"), text)))
                .isEqualTo("A: 1");
        assertRefused(with("Notes", "Namesake"), text, "$Notes and", "$Namesake");
        assertRefused(with("Notes", "Namesake").inputFormat("notes"), text, "$Notes and", "$Namesake");
    }

    @Test
    void everyBuiltInFormatThatIsNamedForAForeignFileReadsOrRefusesIt() throws IOException {
        for (String name : FormatCatalogue.of(ReadOptions.NONE).names()) {
            for (byte[] file : List.of(
                    TABLE.getBytes(UTF_8),
                    new byte[0],
                    "1\n".getBytes(UTF_8),
                    zipOfTexts(Map.of("a", "1", "b", "2")))) {
                try {
                    assertThat(read(READER.inputFormat(name), file).names()).isNotEmpty();
                } catch (InputException e) {
                    assertThat(e.getMessage()).doesNotContain("Exception");
                }
            }
        }
    }
}

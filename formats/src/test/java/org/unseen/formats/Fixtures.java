package org.unseen.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.unseen.Tally;

/** Makes files in memory, reads them, and puts the result in a form that a test can spell out. */
final class Fixtures {
    static final SampleReader READER = SampleReader.create();

    /** What every fixture named "woodland" holds. */
    static final String WOODLAND = "North: 1 1 5; South: 2 3";

    private Fixtures() {}

    static Dataset read(String text) throws InputException {
        return read(READER, text);
    }

    static Dataset read(SampleReader reader, String text) throws InputException {
        return read(reader, text.getBytes(UTF_8));
    }

    static Dataset read(SampleReader reader, byte[] file) throws InputException {
        return reader.read(new ByteArrayInputStream(file), "survey.txt");
    }

    /** Each sample's name, its units if it has any, and its counts in rising order. */
    static String counts(Dataset dataset) {
        StringJoiner samples = new StringJoiner("; ");
        for (String name : dataset.names()) {
            StringBuilder text = new StringBuilder(name);
            text.append(dataset.isIncidence() ? " of " + dataset.sample(name).effort() + ":" : ":");
            Tally tally = dataset.sample(name).tally();
            for (int pattern = 0; pattern < tally.size(); pattern++) {
                text.append((" " + tally.count(pattern)).repeat((int) tally.species(pattern)));
            }
            samples.add(text);
        }
        return samples.toString();
    }

    static String warnings(Dataset dataset) {
        return String.join("\n", dataset.warnings());
    }

    static void assertRefused(String text, String... phrases) {
        assertRefused(READER, text, phrases);
    }

    static void assertRefused(SampleReader reader, String text, String... phrases) {
        assertRefused(reader, text.getBytes(UTF_8), phrases);
    }

    static void assertRefused(SampleReader reader, byte[] file, String... phrases) {
        assertThatThrownBy(() -> read(reader, file))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("survey.txt")
                .hasMessageContainingAll(phrases);
    }

    static InputException question(SampleReader reader, String text) {
        InputException question = catchThrowableOfType(InputException.class, () -> read(reader, text));
        assertThat(question).as("a question about %s", text).isNotNull();
        return question;
    }

    static List<String> offers(SampleReader reader, String text) {
        return question(reader, text).offers().stream().map(Offer::toString).toList();
    }

    static byte[] resource(String name) throws IOException {
        try (InputStream in = Fixtures.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }

    static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (String name : files.keySet().stream().sorted().toList()) {
                ZipEntry entry = new ZipEntry(name);
                entry.setTime(0);
                out.putNextEntry(entry);
                out.write(files.get(name));
            }
        }
        return bytes.toByteArray();
    }

    static byte[] zipOfTexts(Map<String, String> files) throws IOException {
        Map<String, byte[]> encoded = new HashMap<>();
        files.forEach((name, text) -> encoded.put(name, text.getBytes(UTF_8)));
        return zip(encoded);
    }

    static byte[] artifact(String type) throws IOException {
        return zip(Map.of(
                "0a1b/metadata.yaml",
                ("uuid: 0a1b\ntype: " + type + "\n").getBytes(UTF_8),
                "0a1b/data/feature-table.biom",
                resource("woodland.biom")));
    }
}

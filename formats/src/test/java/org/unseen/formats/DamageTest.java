package org.unseen.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.unseen.formats.Fixtures.READER;
import static org.unseen.formats.Fixtures.WOODLAND;
import static org.unseen.formats.Fixtures.artifact;
import static org.unseen.formats.Fixtures.assertRefused;
import static org.unseen.formats.Fixtures.counts;
import static org.unseen.formats.Fixtures.gzip;
import static org.unseen.formats.Fixtures.read;
import static org.unseen.formats.Fixtures.resource;
import static org.unseen.formats.Fixtures.zip;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DamageTest {
    private static final String TABLE = "species,North,South\noak,5,0\nash,1,2\nelm,1,3\n";

    private static final List<String> TEXTS = List.of(
            TABLE,
            "Survey\n\nplot;soil;oak;ash;Total\np1;clay;1,0;2;3\np2;sand;NA;1.200;1200\n",
            "site,species,count\na,\"oak\",1\nb,ash,2\n",
            "gbifID\tspecies\toccurrenceStatus\n1\tAbies alba\tPRESENT\n",
            "\"a\" \"b\"\n\"sampling_units\" 4 4\n\"OTU1\" 1 2\n",
            "frequency,count\n1,20\n2,3\n",
            "1 1 2 7\n",
            "90.0\t9\t1\tG\t10\t  A\n70.0\t7\t2\tS\t11\t    A a\n",
            "#clade\tA\tB\nd__B\t8\t2\nd__B|s__a\t7\t2\n",
            "Dunes\t*SampleSet*\t1\t0\t0\n2\t3\n5\t0\t1\n0\t2\t1\n",
            "      2 a b\n      1 c\n      3 \n",
            "a,b,c,freq\n1,0,1,2\n0,1,0,1\n1,1,1,0\n",
            "ch,freq\n101,2\n010,1\n",
            "# Session ID Occasion Detector\ns 1 1 A\ns 1 3 A\n",
            "#Compressed Format:\n#1,A\t2,B\nRepresentative_Sequence\ttotal\tA\tB\na\t9\t1,7\t2,2\n",
            "label\tGroup\tnumOtus\tO1\tO2\n0.03\tA\t2\t1\t3\t\n",
            "/* GROUPS=2 */\n101 1 0;\n011 -2 1;\n",
            "{\"rows\":[{\"id\":\"a\"}],\"columns\":[{\"id\":\"b\"}],\"matrix_type\":\"sparse\",\"data\":[[0,0,2]]}");

    private static final List<SampleReader> READERS = List.of(
            READER,
            READER.incidence(),
            READER.unitsInFirstRow(),
            READER.rows(Rows.SAMPLES),
            READER.groupColumn("soil"),
            READER.ignoreColumns(List.of("count")),
            READER.layout(Layout.TABLE),
            READER.layout(Layout.RECORDS),
            READER.layout(Layout.FREQUENCIES),
            READER.layout(Layout.COUNTS),
            READER.layout(Layout.HISTORIES));

    @Property(seed = "21", tries = 5000)
    void damagedTextGivesAResultOrARefusal(@ForAll Random random) {
        byte[] file = TEXTS.get(random.nextInt(TEXTS.size())).getBytes(UTF_8);
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            file = damage(file, random);
        }
        assertResultOrRefusal(READERS.get(random.nextBoolean() ? 0 : random.nextInt(READERS.size())), file);
    }

    @Property(seed = "22", tries = 300)
    void damagedHdf5GivesAResultOrARefusal(@ForAll Random random) throws IOException {
        byte[] file = resource("woodland.biom");
        for (int edit = 0; edit < 20; edit++) {
            file[random.nextInt(file.length)] = (byte) random.nextInt();
        }
        assertResultOrRefusal(READER, file);
    }

    @Property(seed = "23", tries = 500)
    void aDamagedArchiveIsNeverMisread(@ForAll Random random) throws IOException {
        byte[] file = switch (random.nextInt(3)) {
            case 0 -> gzip(TABLE.getBytes(UTF_8));
            case 1 -> resource("woodland.xlsx");
            default -> artifact("FeatureTable[Frequency]");
        };
        try {
            assertThat(counts(read(READER, damage(file, random)))).isEqualTo(WOODLAND);
        } catch (InputException e) {
            assertIsClear(e);
        }
    }

    private static byte[] damage(byte[] file, Random random) {
        int from = random.nextInt(file.length + 1);
        int to = random.nextInt(8) == 0 ? file.length : Math.min(file.length, from + random.nextInt(4));
        String telling = ",;\t \"\n\r#-.019e[]{}/*";
        ByteArrayOutputStream damaged = new ByteArrayOutputStream();
        damaged.write(file, 0, from);
        for (int added = random.nextInt(3); added > 0; added--) {
            damaged.write(random.nextInt(5) == 0 ? random.nextInt() : telling.charAt(random.nextInt(telling.length())));
        }
        damaged.write(file, to, file.length - to);
        return damaged.toByteArray();
    }

    private static void assertResultOrRefusal(SampleReader reader, byte[] file) {
        try {
            assertThat(read(reader, file).names()).isNotEmpty().doesNotHaveDuplicates();
        } catch (InputException e) {
            assertIsClear(e);
        }
    }

    private static void assertIsClear(InputException e) {
        assertThat(e.getMessage()).startsWith("survey.txt").endsWith(".").doesNotContain("\n", "Exception");
    }

    @Test
    void everyMemberOfAGzipIsReadFromASlowPipe() throws IOException {
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        for (String line : TABLE.lines().toList()) {
            members.write(gzip((line + "\n").getBytes(UTF_8)));
        }
        byte[] file = members.toByteArray();
        InputStream pipe = new ByteArrayInputStream(file) {
            @Override
            public synchronized int read(byte[] bytes, int offset, int length) {
                return super.read(bytes, offset, Math.min(length, 1));
            }

            @Override
            public synchronized int available() {
                return 0;
            }

            @Override
            public void close() {
                throw new AssertionError("the caller's stream was closed");
            }
        };
        assertThat(counts(READER.read(pipe, "-"))).isEqualTo(WOODLAND);
        assertRefused(READER, Arrays.copyOf(file, file.length - 25), "cut short");
    }

    @Test
    void refusesWhatPassesALimit() throws IOException {
        byte[] blankLines = new byte[8 << 20];
        Arrays.fill(blankLines, (byte) '\n');
        assertRefused(READER, gzip(blankLines), "expands");
        assertRefused(READER, zip(Map.of("xl/workbook.xml", blankLines)), "expands");
        assertRefused(READER, gzip(gzip(gzip(gzip(TABLE.getBytes(UTF_8))))), "packed");
        assertRefused(
                READER, new Xlsx().row("<c><v>" + "7".repeat(2001) + "</v></c>").bytes(), "2000 digits");
        assertRefused(READER, resource("huge-shape.biom"), "expands");
        assertRefused("{\"a\":" + "[".repeat(100_000), "deeper than 64");
        assertRefused(TABLE + "x".repeat(2 << 20) + ",1,1\n", "line 5", "1 MiB");
        assertRefused(TABLE + ",".repeat(1_000_001), "line 5", "1000000 cells");
    }

    @Test
    void aWrongCountThatUnpacksWellIsCaughtByItsChecksum() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            out.setLevel(0);
            out.putNextEntry(new ZipEntry("a.csv"));
            out.write(TABLE.getBytes(UTF_8));
        }
        String archive = bytes.toString(ISO_8859_1);
        assertThat(counts(read(READER, archive.getBytes(ISO_8859_1)))).isEqualTo(WOODLAND);
        assertRefused(READER, archive.replace("oak,5", "oak,6").getBytes(ISO_8859_1), "damaged");
    }

    @Test
    void expansionIsJudgedByTheWholeFile() throws IOException {
        StringBuilder text = new StringBuilder("\n".repeat(16 << 20)).insert(0, TABLE + "\n");
        byte[] file = gzip(text.toString().getBytes(UTF_8));
        assertRefused(READER, file, "expands");
        Random random = new Random(1);
        for (int line = 0; line < 5000; line++) {
            text.append("# ").append(random.nextLong()).append('\n');
        }
        assertThat(counts(read(READER, gzip(text.toString().getBytes(UTF_8))))).isEqualTo(WOODLAND);
    }

    @Test
    void anInterruptedThreadStopsReading() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> read(TABLE)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void refusesAnEndlessLine() {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return 'x';
            }

            @Override
            public int read(byte[] bytes, int offset, int length) {
                Arrays.fill(bytes, offset, offset + length, (byte) 'x');
                return length;
            }
        };
        assertThatThrownBy(() -> READER.read(endless, "-"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("line 1", "32 MiB");
    }

    @Test
    void namesFormatsThatMustBeConverted() throws IOException {
        assertRefused(READER, new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}, "(.xls)", ".xlsx");
        assertRefused(READER, zip(Map.of("content.xml", new byte[1], "meta.xml", new byte[1])), "(.ods)", ".xlsx");
        assertRefused("<!DOCTYPE html>\n<p>1, 2</p>\n", "web page");
        assertRefused(">a\n" + "ACGT".repeat(9) + "\n>b\n" + "AGGT".repeat(9) + "\n", "FASTA");
        assertRefused(READER, zip(Map.of("a.csv", new byte[1], "b.csv", new byte[1])), "2 files");
        assertRefused(READER, new byte[] {1, 0, 0, 7, 0, 0}, "neither text");
    }
}

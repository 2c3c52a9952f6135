package org.unseen.formats.internal.grid;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.unseen.formats.internal.Refusal;

class ParallelSplitTest {
    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of(
                        "a,b\n",
                        "a,b\n",
                        "oak,Quercus robur L.\r\n",
                        "é,\t1\n",
                        "\"x\"\"y\",z\n",
                        "\"two\nlines\",3\n",
                        "\"a\",\"b, c\"\n",
                        " \"a b\", \"\"\r\n",
                        "#",
                        "\n",
                        ",",
                        "\"",
                        "\r",
                        " ",
                        "c")
                .list()
                .ofMaxSize(60)
                .map(parts -> String.join("", parts));
    }

    private static Skimmer copyingInto(List<String> read) {
        return new Skimmer() {
            @Override
            public void skim(Block block) {}

            @Override
            public void commit(Block block) {
                for (int row = 0; row < block.rows(); row++) {
                    if (!block.row(row).isEmpty()) {
                        read.add(describe(block.row(row)));
                    }
                }
            }
        };
    }

    private static String describe(Row row) {
        return row.line() + ": " + row.texts() + " of " + row.size() + (row.isCutOff() ? ", cut off" : "");
    }

    /** Every row and then any complaint, with all but the first row offered to threads if there are any. */
    private static void read(InputStream in, int threads, int blockBytes, List<String> read) throws IOException {
        Splitter splitter = new Splitter(in, Separator.COMMA, true, 16);
        Row row = new Row(new CellDecoder());
        try {
            for (int rows = 0; splitter.next(row); rows++) {
                if (!row.isEmpty()) {
                    read.add(describe(row));
                }
                if (rows == 0 && threads > 0) {
                    new ParallelSplit(splitter, new CellDecoder(), 2, blockBytes).run(() -> copyingInto(read), threads);
                }
            }
            read.add(splitter.multilineRows() + " rows of several lines");
        } catch (Refusal refusal) {
            read.add("refused at " + row.place() + ": " + refusal.getMessage());
        }
    }

    @Property(seed = "18", tries = 2000)
    void threadsFindTheSameRowsOnTheSameLines(
            @ForAll("texts") String text,
            @ForAll @IntRange(min = 1, max = 3) int threads,
            @ForAll @IntRange(min = 8, max = 200) int blockBytes)
            throws IOException {
        List<String> alone = new ArrayList<>();
        List<String> together = new ArrayList<>();
        read(new ByteArrayInputStream(text.getBytes(UTF_8)), 0, 0, alone);
        read(new ByteArrayInputStream(text.getBytes(UTF_8)), threads, blockBytes, together);
        assertThat(together).isEqualTo(alone);
    }

    @Test
    void aFailureToReadIsNotMistakenForTheEnd() {
        InputStream failing = new InputStream() {
            @Override
            public int read() throws IOException {
                return read(new byte[1], 0, 1);
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                throw new IOException("unplugged");
            }
        };
        InputStream text = new SequenceInputStream(
                new ByteArrayInputStream("a,b\n".repeat(100).getBytes(UTF_8)), failing);
        List<String> read = new ArrayList<>();
        assertThatThrownBy(() -> read(text, 2, 40, read)).hasMessage("unplugged");
        assertThat(read).hasSizeGreaterThan(80);
    }
}

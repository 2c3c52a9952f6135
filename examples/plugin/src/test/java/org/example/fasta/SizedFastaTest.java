package org.example.fasta;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import org.junit.jupiter.api.Test;
import org.unseen.Abundance;
import org.unseen.formats.Dataset;
import org.unseen.formats.InputException;
import org.unseen.formats.SampleReader;

class SizedFastaTest {
    private static Dataset read(String text) throws InputException {
        return SampleReader.create().read(new ByteArrayInputStream(text.getBytes(UTF_8)), "pond.fasta");
    }

    @Test
    void isFoundByItsSignature() throws InputException {
        assertThat(read(">a;size=3;\nACGT\nAC\n>b;ee=0.1;size=1\nAGGT\n").sample("pond"))
                .isEqualTo(Abundance.ofFrequencies(1, 0, 1));
    }

    @Test
    void aSequenceWithoutASizeIsRefusedAtItsLine() {
        assertThatThrownBy(() -> read(">a;size=3;\nACGT\n>b\nAGGT\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("pond.fasta, line 3", "no size");
    }
}

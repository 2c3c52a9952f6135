package org.unseen.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.unseen.formats.Fixtures.READER;
import static org.unseen.formats.Fixtures.counts;
import static org.unseen.formats.Fixtures.gzip;
import static org.unseen.formats.Fixtures.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unseen.PairedAbundance;
import org.unseen.PairedIncidence;
import org.unseen.Subsamples;

class DatasetTest {
    private static final String TABLE = "species,a,b\noak,2,1\nash,1,0\nelm,0,3\n";

    @Test
    void matchesSpeciesBetweenSamples() throws IOException {
        long[] a = {2, 1, 0};
        long[] b = {1, 0, 3};
        assertThat(read(TABLE).pair("b", "a")).isEqualTo(PairedAbundance.ofCounts(b, a));
        Dataset incidence = read(READER.units(4, 5), TABLE);
        assertThat(incidence.pair("a", "b")).isEqualTo(PairedIncidence.ofCounts(4, a, 5, b));
        assertThat(incidence.subsamples()).isEqualTo(Subsamples.ofCounts(new long[] {4, 5}, new long[][] {a, b}));
    }

    @Test
    void refusesWhatTheFileCannotGive() {
        assertThatThrownBy(() -> read(TABLE).subsamples())
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("survey.txt", "--units", "--incidence", "--group-column");
        assertThatThrownBy(() -> read("frequency,a,b\n1,2,3\n").pair("a", "b"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("does not name its species");
        assertThatIllegalArgumentException().isThrownBy(() -> read(TABLE).sample("c"));
    }

    @Test
    void weightsKeepFractionsAndZeros() throws IOException {
        Weights weights = weights("species,a,b\noak,0.5,0\nash,0,0\nelm,1e-3,2\nTotal,0.501,2\n");
        assertThat(weights.names()).containsExactly("a", "b");
        assertThat(weights.weights("a")).containsExactly(0.5, 0, 0.001);
        assertThat(weights.weights("b")).containsExactly(0, 0, 2);
        assertThat(weights.speciesName(2)).isEqualTo("elm");
        assertThat(weights.description()).contains("3 species");
        assertThat(weights.warnings()).singleElement().asString().contains("total");
    }

    @Test
    void weightsAreNeitherNegativeNorFrequencies() {
        assertThatThrownBy(() -> weights("species,a\noak,-0.5\n")).hasMessageContaining("negative");
        assertThatThrownBy(() -> weights("frequency,count\n1,2\n")).hasMessageContaining("a weight for each species");
    }

    @Test
    void readsAPathAndNamesItsSampleAfterIt(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("pond-1.5.txt.gz"), gzip("1 1 2".getBytes(UTF_8)));
        assertThat(counts(READER.read(file))).isEqualTo("pond-1.5: 1 1 2");
        assertThatThrownBy(() -> READER.read(Files.createDirectory(folder.resolve("empty"))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("folder");
        assertThatThrownBy(() -> READER.read(folder.resolve("gone.csv")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("gone.csv", "no such file");
    }

    private static Weights weights(String text) throws InputException {
        return READER.readWeights(new ByteArrayInputStream(text.getBytes(UTF_8)), "community.csv");
    }
}

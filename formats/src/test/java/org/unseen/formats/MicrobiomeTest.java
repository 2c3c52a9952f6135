package org.unseen.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unseen.formats.Fixtures.READER;
import static org.unseen.formats.Fixtures.WOODLAND;
import static org.unseen.formats.Fixtures.artifact;
import static org.unseen.formats.Fixtures.assertRefused;
import static org.unseen.formats.Fixtures.counts;
import static org.unseen.formats.Fixtures.read;
import static org.unseen.formats.Fixtures.resource;

import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** BIOM, QIIME 2 and mothur. */
class MicrobiomeTest {
    private static final String IDS = """
            "rows": [{"id": "a", "metadata": {"id": [1], "depth": NaN}}, {"id": "b"}, {"id": 3}],
            "columns": [{"metadata": null, "id": "North"}, {"id": ["South"]}]""";

    private static final String SHARED = """
            label\tGroup\tnumOtus\tOtu1\tOtu2\tOtu3\tOtu4\t
            unique\tNorth\t4\t4\t1\t1\t1\t
            0.03\tNorth\t3\t5\t1\t1\t
            0.03\tSouth\t3\t0\t2\t3\t
            """;

    private static String biom(String type, String data) {
        return "{\"data\": " + data + ", " + IDS + ", \"shape\": [3, 2], \"matrix_type\": \"" + type + "\"}";
    }

    @Test
    void readsBiomJsonWithItsDataFirst() throws IOException {
        assertThat(counts(read(biom("dense", "[[5, 0], [1, 2.0], [1, 3]]")))).isEqualTo(WOODLAND);
        assertThat(counts(read(biom("sparse", "[[2,1,3], [0,0,5], [0,1,0], [1,0,1], [1,1,2], [2,0,1.0]]"))))
                .isEqualTo(WOODLAND);
        assertThat(counts(read(biom("sparse", "[]")))).isEqualTo("North:; South:");
    }

    @Test
    void refusesBiomJsonThatContradictsItself() {
        assertRefused(biom("sparse", "[[3,0,1]]"), "outside");
        assertRefused(biom("sparse", "[[0,0,NaN]]"), "not a number");
        assertRefused(biom("sparse", "[[0,0,1], [0,0,1]]"), "twice");
        assertRefused(biom("sparse", "[[0,0,-1]]"), "negative");
        assertRefused(biom("sparse", "[[0,0,0.5], [1,0,0.5]]"), "\"a\" in \"North\"", "proportions");
        assertRefused(biom("dense", "[[5, 0], [1, 2]]"), "damaged");
        assertRefused(biom("sparse", "[]").replace("[3, 2]", "[2000000000, 2000000000]"), "shape");
        assertRefused(biom("sparse", "[]").substring(0, 60), "cut short");
        assertRefused("{\"name\": 1}", "not a BIOM table");
    }

    @Test
    void readsBiomHdf5AloneOrInAnArtifact() throws IOException {
        assertThat(counts(read(READER, resource("woodland.biom")))).isEqualTo(WOODLAND);
        assertThat(counts(read(READER, artifact("FeatureTable[Frequency]")))).isEqualTo(WOODLAND);
    }

    @Test
    void refusesOtherHdf5AndOtherArtifacts() throws IOException {
        assertRefused(READER, resource("proportions.biom"), "\"Quercus robur\" in \"North\"", "proportions");
        assertRefused(READER, resource("not-biom.h5"), "not a BIOM table");
        assertRefused(READER, Arrays.copyOf(resource("woodland.biom"), 3000), "damaged");
        assertRefused(READER, artifact("FeatureTable[PresenceAbsence]"), "FeatureTable[PresenceAbsence]");
    }

    @Test
    void mothurLabelsAreNeverPooled() throws IOException {
        assertThat(counts(read(READER.label("0.03"), SHARED))).isEqualTo(WOODLAND);
        assertThat(counts(read(SHARED.substring(0, SHARED.indexOf("0.03"))))).isEqualTo("North: 1 1 1 4");
        assertRefused(SHARED, "--label", "\"unique\", \"0.03\"");
        assertRefused(READER.label("0.05"), SHARED, "--label");
        assertRefused(READER.label("0.03"), SHARED.replace("2\t3\t\n", "2"), "line 4", "cut short");
    }
}

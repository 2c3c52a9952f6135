package org.unseen.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unseen.formats.Fixtures.READER;
import static org.unseen.formats.Fixtures.assertRefused;
import static org.unseen.formats.Fixtures.counts;
import static org.unseen.formats.Fixtures.read;
import static org.unseen.formats.Fixtures.warnings;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What field sheets hold beside their counts. */
class StraysTest {
    private static final String TABLE = "species,a,b,c\noak,5,0,1\nash,1,2,4\nelm,1,3,0\n";

    @ParameterizedTest
    @ValueSource(strings = {"Individuals,7,5,5", "No. of taxa,3,2,2", "Species count,3,2,2", "Nombre d'espèces,3,2,2"})
    void aSummaryRowWithATellingNameIsDropped(String row) throws IOException {
        assertThat(counts(read(TABLE + row + "\n"))).isEqualTo(counts(read(TABLE)));
    }

    @Test
    void aTallyColumnIsNoSamplingUnit() throws IOException {
        Dataset data =
                read(READER.incidence(), "species,Q1,Q2,Q3,No. of quadrats\noak,1,1,1,3\nash,1,0,0,1\nelm,0,1,1,2\n");
        assertThat(data.sample(data.names().get(0)).effort()).isEqualTo(3);
    }

    @Test
    void aSummaryWithAnyOtherNameIsPointedOut() throws IOException {
        assertThat(warnings(read(TABLE))).isEmpty();
        assertThat(warnings(read(TABLE + "N,7,5,5\nS,3,2,2\n"))).contains("Kept 2 species", "\"N\"", "\"S\"");
        assertThat(warnings(read("species,a,b,c,z\noak,5,0,1,6\nash,1,2,4,7\nelm,1,3,0,4\n")))
                .contains("Kept 1 sample", "\"z\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Altitude (m)", "Canopy cover %", "Trap nights"})
    void aDetailAmongTheSpeciesIsPointedOut(String name) throws IOException {
        assertThat(warnings(read(TABLE + name + ",300,20,9\n"))).contains(name);
        assertThat(warnings(read("site,oak,ash," + name + "\na,1,2,300\nb,3,1,20\n")))
                .contains(name);
    }

    @Test
    void placeholdersAndAccentsArePointedOut() throws IOException {
        assertThat(warnings(read("plot,species\na,Mésange\na,Mesange\nb,no catch\n")))
                .contains("Counted \"no catch\" as species", "\"Mésange\"");
    }

    @Test
    void numberedNamesAreNoLookalikes() throws IOException {
        assertThat(warnings(read("species,a\nsp_1_10,1\nsp_11_0,2\n"))).isEmpty();
        assertThat(warnings(read("species,a\nsp 1_10,1\nSp1 10,2\n"))).contains("Kept apart");
    }

    @Test
    void aColumnOfPresenceMarksIsNeverSkippedAsText() {
        assertRefused(READER.incidence(), "species,Q1,Q2,Q3\noak,1,1,x\nash,1,,\nelm,,1,x\n", "line 2", "Write 1");
        assertRefused(READER.incidence(), "species,Q1,Q2\noak,X,X\nash,X,\n", "line 2", "Write 1");
    }
}

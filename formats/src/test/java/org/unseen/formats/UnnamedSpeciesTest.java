package org.unseen.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.unseen.formats.Fixtures.READER;
import static org.unseen.formats.Fixtures.assertRefused;
import static org.unseen.formats.Fixtures.counts;
import static org.unseen.formats.Fixtures.read;
import static org.unseen.formats.Fixtures.warnings;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Frequency counts, bare counts and capture histories. */
class UnnamedSpeciesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "frequency,count\n1,2\n5,1\n",
                "Count;Frequency\n1;2\n5;1\n",
                "k\tf_k\n0\t0\n1\t2\n5\t1\n",
                "number of species,times seen\n2,1\n1,5\n",
                "\"\",\"frequency\",\"count\"\n\"1\",1,2\n\"2\",5,1\n",
                "frequency,count\n1,2\n5,1\nTotal,3\n",
                "1 1 5",
                "frequency,count,notes\n1,2,checked\n5,1,\n",
                "5, 1, 0, 1\n",
                "1\n1\n5\n",
                "count\n1\n1\n5\n",
                "Beetles in one trap\n1 1 5\n",
            })
    void readsOneSampleWithoutNames(String text) throws IOException {
        Dataset dataset = read(text);
        assertThat(counts(dataset)).isEqualTo("survey: 1 1 5");
        assertThat(dataset.hasSpeciesNames()).isFalse();
    }

    @Test
    void twoBareColumnsNeedALayoutOrATellingName() throws IOException {
        String text = "0 0\n1 2\n5 1\n";
        assertRefused(text, "--layout");
        assertRefused("Beetles\n" + text, "--layout");
        assertRefused(READER.layout(Layout.COUNTS), text, "one line or one column");
        assertThat(counts(read(READER.layout(Layout.FREQUENCIES), text))).isEqualTo("survey: 1 1 5");
        assertThat(counts(read(READER.layout(Layout.TABLE), text))).isEqualTo("survey: 1 2");
        assertThat(counts(READER.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "runs/k21.histo")))
                .isEqualTo("k21: 1 1 5");
    }

    @Test
    void frequenciesMayHaveSeveralSamplesAndUnits() throws IOException {
        assertThat(counts(read("frequency,a,b\nsampling_units,4,9\n1,2,0\n3,1,1\n")))
                .isEqualTo("a of 4: 1 1 3; b of 9: 3");
        assertThat(counts(read(READER.units(7), "frequency,count\n2,2\n"))).isEqualTo("survey of 7: 2 2");
    }

    @Test
    void refusesFrequenciesThatMakeNoSense() {
        assertRefused("frequency,count\n1,2\n1,3\n", "line 3", "twice");
        assertRefused("frequency,count\n1,2.5\n", "line 2", "\"2.5\"");
        assertRefused(READER.incidence(), "frequency,count\n1,2\n", "--units");
        assertRefused(READER.units(3), "frequency,count\n4,1\n", "abundance");
    }

    @Test
    void swappedColumnsAreReadOnlyIfTheyShowIt() throws IOException {
        Dataset dataset = read("count,frequency\n3,1\n2,2\n1,3\n1,7\n");
        assertThat(counts(dataset)).isEqualTo("survey: 1 1 1 2 2 3 7");
        assertThat(warnings(dataset)).contains("second column");
        assertRefused("count,frequency\n3,1\n2,2\n", "--count-column count");
        assertRefused(READER.layout(Layout.FREQUENCIES), "9 1\n4 2\n2 3\n1 7\n", "--count-column 'column 1'");
    }

    @Test
    void aSpoiltFirstRowIsNoHeader() {
        assertRefused(READER.layout(Layout.FREQUENCIES), "l\t90\n2\t10\n", "line 1", "\"l\"");
    }

    @Test
    void bareCountsMayStartWithTheirUnits() throws IOException {
        assertThat(counts(read(READER.unitsInFirstRow(), "9 1 1 5\n"))).isEqualTo("survey of 9: 1 1 5");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/* Voles,\r\n two nights; 1 group */\r\n\r\n/* tag 7 */ 100 2;\r\n111 /* died */ -1; /* end */\r\n",
                "100;\n100;\n111;\n",
                "100 1; 001 1;\n111 1;",
                "100 2 12.5;\n111 1 3;\n",
                "/* GROUPS=1 */\n100 2 12;\n111 1 3;\n",
            })
    void readsCaptureHistories(String text) throws IOException {
        assertThat(counts(read(text))).isEqualTo("survey of 3: 1 1 3");
    }

    @Test
    void eachGroupOfAnimalsIsASample() throws IOException {
        Dataset dataset = read("10 2 0;\n11 1 1;\n");
        assertThat(counts(dataset)).isEqualTo("group 1 of 2: 1 1 2; group 2 of 2: 2");
        assertThat(warnings(dataset)).contains("covariates");
    }

    @Test
    void historiesWithoutSemicolonsNeedTheirLayout() throws IOException {
        assertRefused("101\n010\n", "--layout histories");
        SampleReader told = READER.layout(Layout.HISTORIES);
        assertThat(counts(read(told, "101\n010\n"))).isEqualTo("survey of 3: 1 2");
        assertThat(counts(read(told, "ch,freq\n\"101\",2\n"))).isEqualTo("survey of 3: 2 2");
    }

    @Test
    void refusesDamagedHistories() {
        assertRefused("101 1;\n01 1;\n", "line 2", "3 occasions");
        assertRefused("101 1;\n0A1 1;\n", "line 2", "\"0A1\"");
        assertRefused("101 1;\n011 1", "line 2", "cut short");
        assertRefused("101 1;\n/* open", "comment");
    }
}

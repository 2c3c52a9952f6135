package org.unseen.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unseen.formats.Fixtures.READER;
import static org.unseen.formats.Fixtures.assertRefused;
import static org.unseen.formats.Fixtures.counts;
import static org.unseen.formats.Fixtures.read;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** MARK, RMark, Rcapture and secr. */
class CapturesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "/* occasions=3 groups=2 */\n101 2 0 23;\n010 0 1 19;\n",
                "/* occasions = 3 groups = 2 */ 101 2 0 23; 010 0 1 19;",
                "glabel(1)=Adult males;\nglabel(2)=Females;\n101 2 0 23;\n010 0 1 19;\n",
                "101 2\n 0;\n010\n0 1\n;\n",
            })
    void readsMarksGroups(String text) throws IOException {
        assertThat(counts(read(text))).isEqualTo("group 1 of 3: 2 2; group 2 of 3: 1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "nº;historia;sexo\n1;101;M\n2;101;H\n3;010;M\n",
                "101 M\n101 F\n010 M\n",
                "ch,weight\n101,18\n101,25\n010,19\n",
                "\"\",\"sex\",\"ch\",\"freq\"\n\"1\",\"M\",\"101\",2\n\"2\",\"F\",\"010\",-1\n",
                "\"ch\" \"sex\"\n\"1\" \"101\" \"M\"\n\"2\" \"101\" \"M\"\n\"3\" \"010\" \"F\"\n",
                "Cases in 2024\n\na,b,c,n,\n1.0,0.0,1.0,2.0,\n,,,,\n0.0,1.0,0.0,1.0,\n",
                "a;b;c;freq\n1;0;1;2\n0;1;0;1\n1;1;1;0\n",
                "# Session ID Occasion Detector\nsurvey 1 1 A\nsurvey 1 1 B\nsurvey 1 3 A\nsurvey 2 1 A\nsurvey 2 -3 A male\nsurvey 3 2 A\n",
            })
    void readsAnimalsWithoutTheirCovariates(String text) throws IOException {
        assertThat(counts(read(text))).isEqualTo("survey of 3: 1 2 2");
    }

    @Test
    void aCovariateMayGroupTheAnimals() throws IOException {
        assertThat(counts(read(READER.groupColumn("sex"), "ch,sex\n101,M\n010,F\n")))
                .isEqualTo("M of 3: 2; F of 3: 1");
    }

    @Test
    void aColumnCalledChNeedsHistoriesInIt() throws IOException {
        assertThat(counts(read("species,CH,DE\noak,10,1\nash,11,3\n"))).isEqualTo("CH: 10 11; DE: 1 3");
        assertRefused("ch\n101\n011\n110\n100\n1x0\n", "line 6", "\"1x0\"");
        assertRefused("ch,sex\n101,M\n10,F\n", "line 3", "leading zeros");
    }

    @Test
    void patternsUnderAnUnknownNameAreAskedAboutUnlessAllAreThere() throws IOException {
        String some = "a,b,c,Anzahl\n1,0,1,2\n0,1,0,1\n1,0,0,0\n";
        assertRefused(some, "--layout histories");
        assertThat(counts(read(READER.layout(Layout.HISTORIES), some))).isEqualTo("survey of 3: 1 2 2");
        assertThat(counts(read(some + "0,0,1,0\n0,1,1,0\n1,1,0,0\n1,1,1,1\n"))).isEqualTo("survey of 3: 1 2 2 3");
    }

    @Test
    void numbersBesideHistoriesThatNeverRepeatMayCountThem() throws IOException {
        String text = "ch,effectif\n101,2\n010,1\n001,0\n";
        assertRefused(text, "\"effectif\"", "--count-column");
        assertThat(counts(read(READER.countColumn("effectif"), text))).isEqualTo("survey of 3: 1 2 2");
        assertThat(counts(read(READER.inputFormat("mark"), "ch,M,F\n101,1,0\n010,0,1\n")))
                .isEqualTo("group 1 of 3: 2; group 2 of 3: 1");
        assertRefused(text.replace("ch,", "design,"), "--layout histories");
    }

    @Test
    void smallFrequencyCountsAreNoPatterns() throws IOException {
        assertThat(counts(read("frequency,A,B\n1,1,0\n2,1,1\n5,0,1\n"))).isEqualTo("A: 1 2; B: 2 5");
    }

    @Test
    void theLastCommentMayNameTheColumns() throws IOException {
        SampleReader reader = READER.speciesColumn("Tier").sampleColumn("Tag").incidence();
        assertThat(counts(read(reader, "# Fänge\n# Ort Tier Tag\nWald 1 1\nWald 1 2\nWald 2 2\n")))
                .isEqualTo("survey of 2: 1 2");
    }
}

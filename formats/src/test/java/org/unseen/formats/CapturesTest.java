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
        assertThat(counts(read("species,CH\noak,101\nash,1\nelm,10\n"))).isEqualTo("CH: 1 10 101");
        assertThat(counts(read("plot,oak,ash\n001,4,0\n010,2,2\n011,0,1\n"))).isEqualTo("001: 4; 010: 2 2; 011: 1");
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

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/* Occasions 3 Groups 2 */",
                "/* 3 ocasiones, 2 grupos */",
                "/* 3 occasions 2 groups 2019 survey */"
            })
    void groupsAreDeclaredInManyWays(String comment) throws IOException {
        assertThat(counts(read(comment + "\n101 2 0 23;\n010 0 1 19;\n")))
                .isEqualTo("group 1 of 3: 2 2; group 2 of 3: 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/* group=1 */", "/* bird 1 group 1 */"})
    void aCommentOnOneAnimalDeclaresNoGroups(String comment) throws IOException {
        assertThat(counts(read(comment + " 101 1 0;\n010 0 1;\n"))).isEqualTo("group 1 of 3: 2; group 2 of 3: 1");
    }

    @Test
    void numbersAfterSingleAnimalsAreCovariates() throws IOException {
        assertThat(counts(read("101 1 23;\n101 1 0;\n010 1 19;\n100 1 2;\n111 1 30;\n")))
                .isEqualTo("survey of 3: 1 1 2 2 3");
        assertThat(counts(read("101 1 0 23;\n101 0 1 0;\n010 1 0 19;\n100 0 -1 2;\n111 1 0 30;\n")))
                .isEqualTo("group 1 of 3: 1 2 3; group 2 of 3: 1 2");
        assertThat(counts(read("101 1 2;\n110 1 0;\n010 1 1;\n100 1 0;\n111 1 0;\n")))
                .isEqualTo("group 1 of 3: 1 1 2 2 3; group 2 of 3: 1 2 2");
    }

    @Test
    void aHeaderMayStandAboveMarksColumns() throws IOException {
        SampleReader histories = READER.layout(Layout.HISTORIES);
        assertThat(counts(read(histories, "ch weight\n1 101 18\n2 101 25\n3 010 19\n4 100 1\n5 111 7\n6 111 7\n")))
                .isEqualTo("survey of 3: 1 1 2 2 3 3");
        assertThat(counts(read(histories, "ch,M,F\n101,1,0\n101,0,1\n001,1,0\n")))
                .isEqualTo("group 1 of 3: 1 2; group 2 of 3: 2");
        assertThat(counts(read(histories, "ch,effectif\n101,2\n010,1\n001,0\n100,1\n110,0\n111,1\n")))
                .isEqualTo("survey of 3: 1 1 2 2 3");
    }

    @Test
    void aTallyBySexAndTheNumbersOfTagsAreAskedAbout() {
        assertRefused("ch,sexe,effectif\n101,M,4\n101,F,2\n010,M,7\n010,F,2\n", "\"effectif\"", "--count-column");
        assertRefused(READER.groupColumn("an"), "ch,an,effectif\n101,1,4\n101,2,2\n010,1,7\n", "\"effectif\"");
        assertRefused("number,ch\n701,101\n702,101\n705,010\n709,011\n", "\"number\"", "--ignore-columns");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Anzahl,a,b,c\n2,1,0,1\n1,0,1,0\n0,1,0,0\n0,0,0,1\n0,0,1,1\n0,1,1,0\n0,1,1,1\n",
                "lists,a,b,c,n,note\nac,1,0,1,2,\"two\nlines\"\nb,0,1,0,1,\na,1,0,0,0,\nc,0,0,1,0,\nbc,0,1,1,0,\nab,1,1,0,0,\nabc,1,1,1,0,\n",
                "ch,note\n101,\"two\nlines\"\n101,\n010,\n",
                "# Session ID Occasion Detector\nsurvey,1,1,A\nsurvey,1,3,A\nsurvey,2,1,A\nsurvey,2,3,A\nsurvey,3,2,A\n",
                "id,a,b,c,freq\n1,1,0,1,2\n2,0,1,0,1\n3,1,1,1,0\n",
                "# SessionID AnimalID Occ TrapID\nsurvey 1 1 A\nsurvey 1 3 A\nsurvey 2 1 A\nsurvey 2 3 A\nsurvey 3 2 A\n",
            })
    void readsOtherHeaders(String text) throws IOException {
        assertThat(counts(read(text))).isEqualTo("survey of 3: 1 2 2");
    }

    @Test
    void zerosAndOnesBesideTotalsOrCountsAreNoPatterns() throws IOException {
        assertRefused(
                READER.rows(Rows.SPECIES),
                "a,b,c,n\n1,0,1,2\n0,1,0,1\n1,1,1,3\n1,0,0,1\n1,1,0,2\n",
                "sum of the others");
        String traits = "native,woody,count\n1,0,5\n1,0,2\n0,1,1\n";
        assertThat(counts(read(READER.countColumn("count"), traits))).endsWith(": 1 2 5");
        assertRefused(traits, "--layout");
    }

    @Test
    void aFieldSheetWithSessionsIsNotSecrs() throws IOException {
        assertThat(counts(read("session,id,occasion,taxon\nMay,1,a,oak\nMay,2,a,oak\nMay,3,a,ash\n")))
                .isEqualTo("a: 1 2");
    }
}

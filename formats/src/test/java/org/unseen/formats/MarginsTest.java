package org.unseen.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unseen.formats.Fixtures.READER;
import static org.unseen.formats.Fixtures.assertRefused;
import static org.unseen.formats.Fixtures.counts;
import static org.unseen.formats.Fixtures.offers;
import static org.unseen.formats.Fixtures.read;
import static org.unseen.formats.Fixtures.warnings;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What field sheets hold beside their counts. */
class MarginsTest {
    private static final String TABLE = "species,a,b,c\noak,5,0,1\nash,1,2,4\nelm,1,3,0\n";
    private static final String BEETLES = """
            Tegund,P1,P2,P3,P4,P5
            Carabus nemoralis,1,16,12,2,6
            Abax ovalis,1,1,0,0,2
            Nebria brevicollis,4,0,1,3,0
            Amara aenea,2,0,0,0,2
            Amara ovata,0,7,0,3,0
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Individuals,7,5,5",
                "No. of taxa,3,2,2",
                "Species count,3,2,2",
                "Nombre d'espèces,3,2,2",
                "N,7,5,5\nS,3,2,2"
            })
    void aSummaryRowIsDropped(String row) throws IOException {
        assertThat(counts(read(TABLE + row + "\n"))).isEqualTo(counts(read(TABLE)));
        assertThat(warnings(read(TABLE + row + "\n"))).contains("Dropped");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Samtals,8,24,13,8,10\n",
                "Samtals,8,24,13,9,10\n",
                "Tegundir,4,3,2,3,3\n",
                "Samtals,8,24,13,8,10\nGildrur,1,2,1,0,1\nShannon,1.2,0.8,0.3,1.1,0.9\n",
                "Safnari,AB,AB,CD,CD,AB\n",
            })
    void aFooterIsLeftOutInAnyLanguage(String footer) throws IOException {
        assertThat(counts(read(BEETLES + footer))).isEqualTo(counts(read(BEETLES)));
        assertThat(warnings(read(BEETLES + footer))).contains(footer.substring(0, footer.indexOf(',')));
    }

    @Test
    void aSpeciesBeyondTheTotalIsKept() throws IOException {
        String late = "Amara similata,1,0,0,0,0\n";
        assertThat(counts(read(BEETLES + "Samtals,8,24,13,8,10\n" + late))).isEqualTo(counts(read(BEETLES + late)));
    }

    @Test
    void aTotalMayStandFirstOrAfterEachBlock() throws IOException {
        assertThat(counts(read(BEETLES.replaceFirst("\n", "\nSamtals,8,24,13,8,10\n"))))
                .isEqualTo(counts(read(BEETLES)));
        String blocks = BEETLES.replace("Amara aenea", "Hluti,6,17,13,5,8\nAmara aenea") + "Samtals,8,24,13,8,10\n";
        assertThat(counts(read(blocks))).isEqualTo(counts(read(BEETLES)));
    }

    @Test
    void oneSubtotalTeachesTheWordForTheOthers() throws IOException {
        String more = "Silpha obscura,0,1,0,0,0\n";
        String blocks = BEETLES + "Alls Carabidae,8,24,13,8,10\n" + more + "Alls Silphidae,0,1,0,0,0\n";
        assertThat(counts(read(blocks))).isEqualTo(counts(read(BEETLES + more)));
    }

    @Test
    void subtotalsThatAreNamedLikeSpeciesVouchForEachOther() throws IOException {
        String first = "species,a,b,c\nAmara aenea,5,2,3\nAmara ovata,1,4,2\n";
        String second = "Abax ovalis,9,20,14\nAbax ater,12,31,8\nAbax parallelus,20,0,30\n";
        assertThat(counts(read(first + "Amara omnis,6,6,5\n" + second + "Abax omnis,41,51,52\n")))
                .isEqualTo(counts(read(first + second)));
    }

    @Test
    void aSubtotalDoesNotVouchForAChanceSumAfterIt() throws IOException {
        String rare = "Silpha obscura,1,0,0,0,0\nSilpha tristis,1,0,0,0,0\nSilpha carinata,2,0,0,0,0\n";
        String common = BEETLES + "Amara similata,90,70,80,60,50\n";
        assertThat(counts(read(common + "Samtals,98,94,93,68,60\n" + rare))).isEqualTo(counts(read(common + rare)));
    }

    @Test
    void aRowThatTowersInRoundNumbersIsAskedAbout() {
        String sheet = "Art,a,b,c,d\nLóa,2,0,0,2\nKría,0,4,14,2\nÁlft,1,1,3,0\nSpói,16,9,0,1\nRita,0,0,3,1\n";
        assertThat(offers(READER, sheet + "Gildrunætur,400,350,500,275\n")).startsWith("--ignore-rows 'Gildrunætur'");
    }

    @Test
    void speciesThatAreEverywhereAreNoDetailsBesideOneThatIsRare() throws IOException {
        String sheet = """
                Art,a,b,c,d
                Lóa,40,21,33,58
                Kría,92,140,74,61
                Rita,0,1,0,2
                Álft,210,94,180,77
                Spói,16,39,22,41
                Lundi,301,122,87,99
                Fýll,52,18,66,47
                """;
        assertThat(read(sheet).sample("b").observed()).isEqualTo(7);
    }

    @Test
    void anAspectInARowOfDetailsIsNoTick() throws IOException {
        assertThat(counts(read(BEETLES.replaceFirst("\n", "\nExposition,SE,N,E,SO,SE\n"))))
                .isEqualTo(counts(read(BEETLES)));
    }

    @Test
    void twinsOfAGenusThatHasATotalAreKept() throws IOException {
        String genus =
                "species,a,b,c\nAmara aenea,5,2,9\nAmara ovata,1,0,0\nAmara bifrons,1,0,0\nAmara eurynota,0,3,1\n";
        assertThat(counts(read(genus + "Amara total,7,5,10\n"))).isEqualTo(counts(read(genus)));
    }

    @Test
    void aTraitThatIsCodedOneToThreeIsAskedAbout() {
        StringBuilder sheet = new StringBuilder("Art,Gilde,Wald,Wiese,Moor\n");
        for (int species = 0; species < 14; species++) {
            sheet.append("sp%d,%d,%d,%d,%d\n"
                    .formatted(species, 1 + species % 3, species % 2 * species, species % 3 * 4, species % 4 * 2));
        }
        assertThat(offers(READER, sheet.toString())).startsWith("--ignore-columns Gilde");
    }

    @Test
    void aColumnThatTowersOverLocalNamesIsKeptAloud() throws IOException {
        Dataset data =
                read("site,Hæð,Lóa,Kría,Álft,Spói\na,540,3,0,1,0\nb,710,0,1,0,2\nc,320,1,0,0,4\nd,655,0,2,1,0\n");
        assertThat(data.sample("a").observed()).isEqualTo(3);
        assertThat(warnings(data)).contains("far above all the others", "Hæð");
    }

    @Test
    void theTotalOfOneSampleIsDroppedUnlessAllIsKept() throws IOException {
        String list = "Art,Antal\nek,12\nask,9\nalm,4\nalla,25\n";
        assertThat(counts(read(list))).isEqualTo("Antal: 4 9 12");
        assertThat(counts(read(READER.keepAll(), list))).isEqualTo("Antal: 4 9 12 25");
        assertThat(counts(read("Art,Antal\nek,1\nask,1\nalm,2\nal,4\n"))).isEqualTo("Antal: 1 1 2 4");
    }

    @Test
    void aTotalThatNoLongerAddsUpIsAskedAbout() {
        assertThat(offers(READER, TABLE + "Total,9,8,8\n")).containsExactly("--ignore-rows Total", "--keep-all");
        String withTotals =
                "Art,a,b,c,d,alla\nek,5,3,0,1,9\nask,1,2,0,4,7\nalm,2,3,7,1,13\nal,2,2,1,0,5\nen,0,1,9,1,11\n";
        assertThat(offers(READER.ignoreColumns(List.of("c")), withTotals)).startsWith("--ignore-columns alla");
    }

    @Test
    void aTallyColumnIsNoSamplingUnit() throws IOException {
        Dataset data =
                read(READER.incidence(), "species,Q1,Q2,Q3,No. of quadrats\noak,1,1,1,3\nash,1,0,0,1\nelm,0,1,1,2\n");
        assertThat(data.sample(data.names().get(0)).effort()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Altitude (m)", "Canopy cover %", "Trap nights"})
    void aDetailIsAskedAboutIfItsValuesAreOddToo(String name) throws IOException {
        assertThat(offers(READER, TABLE + name + ",300,20,9\n"))
                .containsExactly("--ignore-rows '" + name + "'", "--keep-all");
        assertThat(offers(READER, "site,oak,ash," + name + "\na,1,2,300\nb,3,1,20\n"))
                .startsWith("--ignore-columns '" + name + "'");
        assertThat(warnings(read(TABLE + name + ",3,0,1\n"))).contains("Kept", name);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Ár,2021,2022,2021,2022,2021",
                "Hæð,410,655,120,90,300",
                "Nætur,3,3,3,3,3",
                "Nr,1,2,3,4,5",
                "Gildrur,2,1,2,2,1"
            })
    void aRowOfDetailsIsAskedAboutInAnyLanguage(String row) throws IOException {
        String sheet = BEETLES.replaceFirst("\n", "\n" + row + "\n");
        String name = row.substring(0, row.indexOf(','));
        assertThat(offers(READER, sheet)).hasSize(2).first().asString().contains("--ignore-rows", name);
        assertThat(counts(read(READER.ignoreRows(List.of(name)), sheet))).isEqualTo(counts(read(BEETLES)));
        assertThat(counts(read(READER.ignoreRows(List.of("line 2")), sheet))).isEqualTo(counts(read(BEETLES)));
        assertThat(read(READER.keepAll(), sheet).sample("P1").observed()).isEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Carabus auratus,742,321,530,318,706",
                "Formicidae,742,321,530,318,706",
                "Acari,1,16,12,2,6",
                "unidentified larva,0,1,0,0,2"
            })
    void oneSignAloneIsOrdinary(String row) throws IOException {
        for (String sheet : List.of(BEETLES + row, BEETLES.replaceFirst("\n", "\n" + row + "\n"))) {
            assertThat(read(sheet).sample("P2").observed()).isEqualTo(4);
            assertThat(warnings(read(sheet))).isEmpty();
        }
    }

    @Test
    void aFirstRowOfUnitsIsOfferedAsThat() {
        assertThat(offers(READER, BEETLES.replaceFirst("\n", "\nplots,25,25,25,25,25\n")))
                .startsWith("--units first-row");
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

    @ParameterizedTest
    @ValueSource(
            strings = {
                "species,Q1,Q2,Q3\noak,1,1,x\nash,1,,\nelm,,1,x\n",
                "species,Q1,Q2,Q3\noak,X,+,✓\nash,X,,\nelm,,X,X\n",
                "species,Q1,Q2,Q3\noak,TRUE,TRUE,TRUE\nash,TRUE,FALSE,FALSE\nelm,FALSE,TRUE,TRUE\n",
                "site,species,present\na,oak,x\nb,oak,x\nc,oak,yes\na,ash,x\nb,ash,no\nb,elm,x\nc,elm,x\n",
            })
    void ticksAreDetectionsAndNeverCounts(String sheet) throws IOException {
        assertRefused(sheet, "line 2", "presence");
        assertThat(offers(READER, sheet)).containsExactly("--incidence");
        assertThat(counts(read(READER.incidence(), sheet))).isEqualTo("survey of 3: 1 2 3");
    }

    @Test
    void aTraitThatIsTrueOrFalseIsNoSamplingUnit() throws IOException {
        assertThat(counts(read(READER.incidence(), "species,native,a,b\noak,TRUE,2,1\nash,FALSE,1,0\n")))
                .isEqualTo("survey of 2: 1 2");
    }
}

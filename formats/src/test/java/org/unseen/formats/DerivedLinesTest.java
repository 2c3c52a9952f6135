package org.unseen.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unseen.formats.Fixtures.READER;
import static org.unseen.formats.Fixtures.counts;
import static org.unseen.formats.Fixtures.offers;
import static org.unseen.formats.Fixtures.read;
import static org.unseen.formats.Fixtures.warnings;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rows and columns that were worked out from the counts, or that number the design, and look like counts themselves. */
class DerivedLinesTest {
    private static final String BEETLES = """
            Tegund,P1,P2,P3,P4,P5,P6
            Carabus nemoralis,21,16,12,32,6,9
            Abax ovalis,1,1,0,0,2,0
            Nebria brevicollis,4,0,1,3,0,8
            Amara aenea,12,10,20,7,15,11
            Amara ovata,0,7,0,3,0,1
            Abax ater,0,0,1,0,0,0
            Molops piceus,5,3,0,9,2,4
            Trechus obtusus,0,2,0,0,1,0
            Agonum muelleri,33,18,41,25,19,30
            Harpalus affinis,1,0,0,2,0,0
            """;

    /** The beetles with a further column, whose heading and cells have spaces between them. */
    private static String with(String column) {
        List<String> cells = Splitter.on(' ').splitToList(column);
        List<String> lines = BEETLES.lines().toList();
        StringBuilder sheet = new StringBuilder();
        for (int at = 0; at < lines.size(); at++) {
            sheet.append(lines.get(at)).append(',').append(cells.get(at)).append('\n');
        }
        return sheet.toString();
    }

    @Test
    void theLargestCountOfEachSpeciesIsNoSample() throws IOException {
        assertThat(counts(read(with("Mest 32 2 8 20 7 1 9 2 41 2")))).isEqualTo(counts(read(BEETLES)));
        assertThat(read(with("Mest 32 2 8 20 7 0 9 0 40 0")).names()).contains("Mest");
    }

    @ParameterizedTest
    @CsvSource({
        "Medal, 16 1 3 13 2 0 4 1 28 1",
        "Midgildi, 14 1 2 12 1 0 4 0 28 0",
        "Minnst, 6 0 0 7 0 0 0 0 18 0",
        "Saeti, 2 7 5 3 6 10 4 8 1 9",
        "P6%, 14 0 13 17 2 0 6 0 48 0"
    })
    void anAverageAMinimumARankAndAShareAreAskedAbout(String heading, String cells) {
        assertThat(offers(READER, with(heading + " " + cells)).get(0).replace("'", ""))
                .isEqualTo("--ignore-columns " + heading);
    }

    @Test
    void aMixtureThatIsNearlyTheSumOfTwoSamplesIsAskedAbout() {
        assertThat(offers(READER, "species,a,b,mix\noak,17,14,31\nash,9,20,29\nelm,12,12,24\nyew,30,5,35\nfir,1,0,2\n"))
                .containsExactly("--ignore-columns mix", "--keep-all");
    }

    @Test
    void generaAmongTheirSpeciesArePointedOut() throws IOException {
        assertThat(warnings(read("name,rank,a,b\nAbax,genus,5,9\nAbax ater,species,4,1\nAbax ovalis,species,1,7\n")))
                .contains("every rank in \"rank\"");
    }

    @Test
    void aDoseIsATreatmentAndNoShare() throws IOException {
        assertThat(read(with("50% 14 0 13 17 2 0 6 0 48 0")).names()).contains("50%");
    }

    @Test
    void rowsBeyondABlankLineAreAskedAboutUnlessTheyHaveZeros() throws IOException {
        String birds = BEETLES.replaceAll("(?m)^\\w+ (\\w+)", "$1");
        assertThat(offers(READER, birds + ",,,,,,\nHeimsoknir,3,1,2,1,1,4\n")).startsWith("--ignore-rows Heimsoknir");
        assertThat(counts(read(birds.replace("ovalis", "\novalis")))).isEqualTo(counts(read(birds)));
        assertThat(read(birds + ",,,,,,\nRefur,3,0,2,0,1,0\n").sample("P1").observed())
                .isEqualTo(8);
    }

    @Test
    void largeValuesThatEndAtOnceAreNoSortedSpecies() throws IOException {
        String birds =
                "Lóa,9,7,12,8,6\nKría,4,0,6,3,5\nÁlft,0,2,3,0,1\nSpói,1,0,0,2,0\nRita,0,1,0,0,1\nFýll,0,0,1,0,0\n";
        String header = "Art,a,b,c,d,e\n";
        String first = "Aldur,74,50,162,169,88\n";
        String second = "Hæð,836,798,269,704,415\n";
        assertThat(offers(READER, header + first + second + birds)).startsWith("--ignore-rows 'Aldur,Hæð'");
        assertThat(read(header + second + first + birds).sample("a").observed()).isEqualTo(5);
    }

    @Test
    void subtotalsMayBeGatheredAtTheEnd() throws IOException {
        String groups = "Stórar,38,27,33,42,23,28\nSmáar,39,30,42,39,22,35\nSamtals,77,57,75,81,45,63\n";
        assertThat(counts(read(BEETLES + groups))).isEqualTo(counts(read(BEETLES)));
        String corrected = BEETLES.replace("ovalis,1,", "ovalis,0,");
        assertThat(counts(read(corrected + groups))).isEqualTo(counts(read(corrected)));
    }

    @Test
    void aTotalThatMissedTheLastSpeciesIsStillOne() throws IOException {
        assertThat(counts(read(BEETLES + "Samtals,43,39,34,54,26,33\n"))).isEqualTo(counts(read(BEETLES)));
    }

    @Test
    void aListMayEndInItsRichnessAndThenItsTotal() throws IOException {
        String list = "Specie,N\nAbax ater,12\nAbax ovalis,9\nAmara aenea,1\nAmara ovata,3\n";
        assertThat(counts(read(list + "N. specie,4\nN. individui,25\n"))).isEqualTo(counts(read(list)));
    }

    @Test
    void theSitesOfACompactPivotTableAreNoSpecies() throws IOException {
        StringBuilder pivot = new StringBuilder("Zeilenbeschriftungen,Tiere\n");
        for (int site = 1; site <= 4; site++) {
            pivot.append("Ort %d,%d\nEiche,1\nEsche,1\nUlme,2\nBuche,%d\n".formatted(site, 4 + 20 * site, 20 * site));
        }
        assertThat(counts(read(pivot + "Alles,216\n"))).isEqualTo("Tiere: 4 4 8 200");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"Blokk;1,1,2,2,3,3", "Endurtekning;1,2,3,1,2,3", "Brennt;0,0,0,1,1,1"})
    void theLevelsOfADesignAreAskedAbout(String name, String levels) {
        assertThat(offers(READER, BEETLES.replaceFirst("\n", "\n" + name + "," + levels + "\n")))
                .startsWith("--ignore-rows " + name);
    }

    @Test
    void aDetailThatWasMeltedIntoRecordsIsAskedAbout() {
        StringBuilder melted = new StringBuilder("site,variable,value\n");
        List<String> names = List.of("year", "Abax ater", "Abax ovalis", "Amara aenea", "Amara ovata");
        for (int cell = 0; cell < 4 * names.size(); cell++) {
            melted.append("P%d,%s,%d\n".formatted(cell % 4, names.get(cell / 4), cell < 4 ? 2023 : cell % 3));
        }
        assertThat(offers(READER, melted.toString())).startsWith("--ignore-rows year");
    }

    @Test
    void theSexesOfOneSpeciesArePointedOut() throws IOException {
        String sexes = BEETLES.replace("Abax ovalis", "Abax ater ♀").replace("Amara ovata", "Amara aenea (juv.)");
        assertThat(warnings(read(sexes))).contains("\"Abax ater ♀\", \"Amara aenea (juv.)\" apart from");
        assertThat(warnings(read(BEETLES.replace("Abax ovalis", "Abax sp. F").replace("Abax ater", "Abax sp. M"))))
                .isEmpty();
        assertThat(warnings(read(BEETLES.replace("Abax ovalis", "Abax ovalis ♀"))))
                .isEmpty();
    }
}

package org.unseen.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.unseen.formats.Fixtures.READER;
import static org.unseen.formats.Fixtures.assertRefused;
import static org.unseen.formats.Fixtures.counts;
import static org.unseen.formats.Fixtures.read;
import static org.unseen.formats.Fixtures.zipOfTexts;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** iNaturalist, eBird and Camtrap DP. */
class SightingsTest {
    private static final String EBIRD = """
            Submission ID,Common Name,Scientific Name,Count,Location ID,Location,Date
            S1,Junco,Junco hyemalis,2,L1,Park
            S2,Junco (Oregon),Junco hyemalis [oreganus Group],X,L1,Park,2024-05-01
            S2,Mallard,Anas platyrhynchos (Domestic type),1,L1,Park,2024-05-01
            S3,gull sp.,Larus sp.,X,L2,Shore,2024-05-02
            """;

    private static final String OBSERVATIONS = """
            observationID,deploymentID,observationLevel,observationType,scientificName,count
            1,cam1,media,animal,Vulpes vulpes,1
            2,cam1,media,animal,Vulpes vulpes,2
            3,cam1,event,animal,Vulpes vulpes,2
            4,cam1,event,animal,Meles meles,
            5,cam2,event,human,Homo sapiens,1
            6,cam2,event,animal,Aves,4
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Anas acuta                         | 2
        Anas acuta eatoni                  | 2
        Anas (Dafila) acuta L.             | 2
        Anas acuta eatoni x drygalskii     | 2
        Anas acuta acuta/eatoni            | 2
        Anas crecca                        | 1 1
        Anas                               | 1
        Anas sp.                           | 1
        Anas spp                           | 1
        Anas cf. acuta                     | 1
        Anas acuta/crecca                  | 1
        Anas acuta x crecca                | 1
        Anas acuta × crecca                | 1
        Anas_acuta                         | 2
        Anas\u00A0acuta                    | 2
        Anas acuta / crecca                | 1
        Anas acuta complex                 | 1
        Anatidae Leach, 1820               | 1
        """)
    void aNameCountsAsItsSpeciesOrNotAtAll(String name, String expected) throws IOException {
        assertThat(counts(read("id,quality_grade,scientific_name\n1,research,Anas acuta\n2,casual,\"" + name + "\"\n")))
                .isEqualTo("survey: " + expected);
    }

    @Test
    void anUncountedBirdIsADetectionAndNoSingleton() throws IOException {
        assertRefused(EBIRD, "marked X", "--incidence");
        assertThat(counts(read(READER.incidence(), EBIRD))).isEqualTo("survey of 3: 1 2");
        assertThat(counts(read(READER.countColumn("Count"), EBIRD))).isEqualTo("survey: 1 3");
        assertThat(counts(read(READER.incidence().sampleColumn("Location ID,Location"), EBIRD)))
                .isEqualTo("survey of 2: 1 1");
    }

    @Test
    void aSharedChecklistCountsOnce() throws IOException {
        String text = """
                SCIENTIFIC NAME\tOBSERVATION COUNT\tSAMPLING EVENT IDENTIFIER\tGROUP IDENTIFIER\tCOMMENTS\t
                Anas acuta\t3\tS1\tG1\t"far\t
                Anas acuta\t3\tS2\tG1\t\t
                Anas acuta\t1\tS3\t\t\t
                """;
        assertThat(counts(read(text))).isEqualTo("survey: 4");
        assertThat(counts(read(READER.incidence(), text))).isEqualTo("survey of 2: 2");
    }

    @Test
    void cameraTrapsCountAnimalsByEvent() throws IOException {
        assertThat(counts(read(OBSERVATIONS))).isEqualTo("survey: 1 2");
        String images = OBSERVATIONS.substring(0, OBSERVATIONS.indexOf("3,cam1"));
        assertRefused(images, "--label media");
        assertThat(counts(read(READER.label("media"), images))).isEqualTo("survey: 3");
    }

    @Test
    void theSecondsBetweenImagesAreNoCounts() throws IOException {
        StringBuilder text = new StringBuilder("Station,Species,DateTimeOriginal,delta.secs,delta.mins\n");
        for (int image = 0; image < 12; image++) {
            text.append("%s,%s,2012-02-25 22:%d,%d,%d\n"
                    .formatted(
                            image < 6 ? "A" : "B",
                            image % 3 == 0 ? "Wombat" : "Devil",
                            10 + 4 * image,
                            image * image % 7 * 60,
                            image * image % 7));
        }
        assertThatThrownBy(() -> read(text.toString()))
                .isInstanceOfSatisfying(
                        InputException.class,
                        question -> assertThat(question.offers().get(0).arguments())
                                .containsExactly("--layout", "records"));
        assertThat(counts(read(READER.layout(Layout.RECORDS), text.toString()))).isEqualTo("A: 2 4; B: 2 4");
    }

    @Test
    void aPackageKnowsItsDeployments() throws IOException {
        byte[] archive = zipOfTexts(Map.of(
                "datapackage.json", "{}",
                "observations.csv", OBSERVATIONS,
                "deployments.csv", "deploymentID,habitat\ncam1,wood\ncam2,wood\ncam3,wood\n"));
        assertThat(counts(read(READER.incidence().groupColumn("habitat"), archive)))
                .isEqualTo("wood of 3: 1 1");
    }

    @Test
    void sitesAndCountsMayBeAddedToAnExport() throws IOException {
        assertThat(counts(read("Site,Submission ID,Common Name,Abundance\na,1,Robin,4\nb,2,Robin,1\n")))
                .isEqualTo("a: 4; b: 1");
        assertThat(counts(read("site,deploymentID,observationType,scientificName\na,1,animal,Meles meles\n")))
                .isEqualTo("a: 1");
        assertThat(
                        counts(
                                read(
                                        "site,scientific_name,quality_grade,count\na,Abax ater,research,4\na,Amara,casual,2\nb,Abax ater,casual,\n")))
                .isEqualTo("a: 4; b: 1");
        assertThat(counts(
                        read("location,scientific_name,quality_grade\n1 2,Abax ater,research\n3 4,Abax ater,casual\n")))
                .isEqualTo("survey: 2");
    }

    @Test
    void anotherColumnOfNamesKeepsItsOwnRank() throws IOException {
        String text =
                "scientific_name,quality_grade,taxon_genus_name\nAbax ater,research,Abax\nAbax,casual,Abax\nAmara,casual,Amara\n";
        assertThat(counts(read(READER.speciesColumn("taxon_genus_name"), text))).isEqualTo("survey: 1 2");
        assertThat(counts(read(READER.speciesColumn("Common Name").incidence(), EBIRD)))
                .isEqualTo("survey of 3: 1 2");
    }

    @Test
    void cameraTrapsNeedNoDeployments() throws IOException {
        assertThat(counts(read(OBSERVATIONS.replace("deploymentID", "camera")))).isEqualTo("survey: 1 2");
    }
}

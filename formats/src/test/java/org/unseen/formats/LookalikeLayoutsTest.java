package org.unseen.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unseen.formats.Fixtures.READER;
import static org.unseen.formats.Fixtures.assertRefused;
import static org.unseen.formats.Fixtures.counts;
import static org.unseen.formats.Fixtures.offers;
import static org.unseen.formats.Fixtures.question;
import static org.unseen.formats.Fixtures.read;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Files whose headings or shape point to one reading, while their values point to another. */
class LookalikeLayoutsTest {
    private static final String BIRDS = """
            Lóa,21,16,12,32
            Kría,1,1,0,0
            Álft,4,0,1,3
            Spói,12,10,20,7
            Rita,0,1,0,0
            Lundi,0,7,2,1
            """;

    private static String byFirstOffer(String text) throws IOException {
        return counts(read(question(READER, text).offers().get(0).applyTo(READER), text));
    }

    @Test
    void aCornerMayHeadItsRow() throws IOException {
        assertThat(byFirstOffer("site,P1,P2,P3,P4\n" + BIRDS)).isEqualTo(counts(read("species,P1,P2,P3,P4\n" + BIRDS)));
    }

    @Test
    void pandasNamesTheRowsBelowTheCorner() throws IOException {
        assertThat(counts(read("site,a,b,c,d\nspecies,,,,\n" + BIRDS)))
                .isEqualTo(counts(read("species,a,b,c,d\n" + BIRDS)));
        assertThat(read("species,oak,ash\nsite,,\nNorth,3,1\nSouth,0,2\n").names())
                .containsExactly("North", "South");
    }

    @Test
    void aRepeatedHeaderIsNoSpecies() throws IOException {
        String header = "species,2020,2021,2022,2023\n";
        String whole = counts(read(header + BIRDS));
        assertThat(byFirstOffer(header + BIRDS.replace("Spói", header + "Spói")))
                .isEqualTo(whole);
        assertThat(byFirstOffer(header + BIRDS + header.replace("species", "Vaðfuglar")))
                .isEqualTo(whole);
        String numbered = "species,1,2,3,4\n" + BIRDS;
        assertThat(byFirstOffer(numbered.replace("Spói", "species (cont.),1,2,3,4\nSpói")))
                .isEqualTo(counts(read(numbered)));
    }

    @Test
    void aSecondTableIsNamedAsThat() {
        assertRefused("species,1,2,3,4\n" + BIRDS + "species,5,6,7,8\n" + BIRDS, "line 8", "another table");
        assertRefused("species,a,b,c,d\n" + BIRDS + "species,e,f,g,h\n" + BIRDS, "line 8", "another table");
    }

    @Test
    void listsSideBySideAreNotMatchedByRow() throws IOException {
        Dataset lists = read("species,a,species,b\noak,5,ash,2\nash,1,elm,4\nelm,2,yew,1\n,,oak,3\n");
        assertThat(counts(lists)).isEqualTo("a: 1 2 5; b: 1 2 3 4");
        assertThat(lists.hasSpeciesNames()).isFalse();
        assertThat(read("species,a,species,b\noak,5,oak,2\nash,1,ash,4\n").hasSpeciesNames())
                .isTrue();
    }

    @Test
    void theLengthsOfIndividualsAreNotTheirCounts() throws IOException {
        assertThat(byFirstOffer("species,Lengd\nperch,210\npike,540\nperch,187\nroach,95\nperch,160\npike,610\n"))
                .isEqualTo("survey: 1 2 3");
    }

    @Test
    void norAreTheirSerialNumbers() throws IOException {
        assertThat(byFirstOffer("Number,species\n1,oak\n2,ash\n3,oak\n4,oak\n5,elm\n6,ash\n7,oak\n8,oak\n"))
                .isEqualTo("survey: 1 2 5");
    }

    @Test
    void severalColumnsOfCountsMayBeAddedUp() throws IOException {
        String sexes = "site,species,m,f\na,oak,0,3\na,ash,1,1\nb,oak,2,\nb,ash,1,4\nc,oak,1,0\n";
        assertThat(offers(READER, sexes)).startsWith("--count-column 'm,f'");
        assertThat(byFirstOffer(sexes)).isEqualTo("a: 2 3; b: 2 5; c: 1");
    }

    @Test
    void aSpeciesMayBeWrittenOnceAboveItsRecords() throws IOException {
        assertThat(byFirstOffer("species,plot,count\noak,a,2\n,b,1\n,c,7\nash,a,4\n,c,3\n"))
                .isEqualTo("a: 2 4; b: 1; c: 3 7");
        assertThat(counts(read(READER.fillDown(), "plot,species\na,oak\n,ash\nb,\nc,elm\n")))
                .isEqualTo("a: 1 1; b:; c: 1");
    }

    @Test
    void morphospeciesAreKeptApartByTheirFamilyWhereverThatStands() throws IOException {
        assertThat(List.of(
                        "Family,Morphospecies,a,b\nBaetidae,1,3,0\nBaetidae,2,1,1\nElmidae,1,5,2\n",
                        "Taxon,a,b\nBaetidae,,\nsp. 1,3,0\nsp. 2,1,1\nElmidae,,\nsp. 1,5,2\n",
                        ",Baetidae,,Elmidae,\nSite,sp. 1,sp. 2,sp. 1,sp. 3\na,3,1,5,0\nb,0,1,2,0\n"))
                .allSatisfy(sheet -> assertThat(counts(read(sheet))).isEqualTo("a: 1 3 5; b: 1 2"));
    }

    @Test
    void identifiersMayFollowTheSpeciesThatClassifyThem() throws IOException {
        assertThat(counts(read("Species,MOTU,a,b\nAbax ater,MOTU1,3,0\nAbax ater,MOTU2,1,4\nAmara aenea,MOTU3,5,2\n")))
                .isEqualTo("a: 1 3 5; b: 2 4");
    }

    @Test
    void aFewSpeciesInRunsAreNotTakenForTheSamples() {
        StringBuilder records = new StringBuilder("Gebiet,Vogel,Anzahl\n");
        List<String> birds = List.of("Amsel", "Fink", "Meise", "Pirol");
        for (int bird = 0; bird < birds.size(); bird++) {
            for (String site : List.of("Wald", "Moor", "Heide", "Wiese", "Acker", "Ufer", "Park")) {
                records.append("%s,%s,%d\n".formatted(site, birds.get(bird), 27 >> (bird + 1)));
            }
        }
        assertThat(offers(READER, records.toString())).startsWith("--species-column Vogel");
    }

    @Test
    void aKnownSpeciesBelowItsSiteIsNoTotalEvenIfItAddsUp() throws IOException {
        assertThat(counts(read(READER.fillDown(), "site,species,count\na,oak,12\n,ash,5\nb,ash,3\n,oak,20\n")))
                .isEqualTo("a: 5 12; b: 3 20");
    }

    @Test
    void individualsBesideSpeciesAreFrequenciesIfTheyFallAway() throws IOException {
        assertThat(counts(read("Individuals,Species\n1,3\n2,2\n3,1\n7,1\n"))).isEqualTo("survey: 1 1 1 2 2 3 7");
    }

    @Test
    void aDittoMarkIsNoSite() throws IOException {
        assertThat(byFirstOffer("site,species,count\na,oak,4\n〃,ash,1\nb,oak,2\n〃,elm,3\n"))
                .isEqualTo("a: 1 4; b: 2 3");
    }

    @Test
    void aFrequencyTableFromRIsOfferedAsOne() {
        assertThat(offers(READER, ",Var1,Freq\n1,1,43\n2,2,17\n3,3,9\n4,5,2\n5,9,1\n"))
                .startsWith("--layout frequencies");
    }

    @Test
    void aRowThatStartsWithNumbersAndEndsInAWordIsData() throws IOException {
        assertThat(counts(read("1\t199\tthe\n2\t98\tof\n3\t65\tand\n4\t1\tcat\n5\t1\tdog\n")))
                .endsWith(": 1 1 65 98 199");
    }
}

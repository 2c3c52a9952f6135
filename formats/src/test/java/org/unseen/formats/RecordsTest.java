package org.unseen.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.unseen.formats.Fixtures.READER;
import static org.unseen.formats.Fixtures.WOODLAND;
import static org.unseen.formats.Fixtures.assertRefused;
import static org.unseen.formats.Fixtures.counts;
import static org.unseen.formats.Fixtures.read;
import static org.unseen.formats.Fixtures.warnings;
import static org.unseen.formats.Fixtures.zip;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.PairedAbundance;

class RecordsTest {
    private static final String GBIF = """
            gbifID\trecordedBy\tscientificName\tspecies\tcountryCode\tindividualCount\toccurrenceStatus
            1\t"A collector\tAbies alba Mill.\tAbies alba\tFR\t30\tPRESENT
            2\tA collector"\tAbies alba subsp. alba\tAbies alba\tDE\t\tPRESENT
            3\t\tAbies\t\tFR\t\tPRESENT
            4\t\tSalix alba L.\tSalix alba\tFR\t0\tABSENT
            5\t\tSalix caprea L.\tSalix caprea\t\t\t
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "site,species,count\nNorth,oak,2\nNorth,ash,1\nNorth,elm,1\nSouth,ash,2\nSouth,elm,3\nNorth, oak ,3\n",
                "N;Scientific name;Date;Plot_ID\n5;oak;1.5.;North\n1;ash;1.5.;North\n1;elm;;North\n2;ash;;South\n3;elm;;South\n",
                "site species n\nNorth oak 5\nNorth ash 1\nNorth elm 1\nSouth ash 2\nSouth elm 3\n",
                "site,species,count\nNorth,oak,5\nNorth,ash,1\nNorth,elm,1\nSouth,ash,2\nSouth,elm,3\nTotal,,12\n,Total,12\n",
                "site,genus,species,count\nNorth,A,alba,5\nNorth,B,alba,1\nNorth,B,nigra,1\nSouth,A,alba,2\nSouth,B,alba,3\n",
            })
    void readsRecordsWithCounts(String text) throws IOException {
        assertThat(counts(read(text))).isEqualTo(WOODLAND);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Reitur,Tegund,Fjöldi\nP1,Lóa,9\nP1,Kría,1\nP1,Álft,1\nP2,Kría,2\nP2,Álft,3\nSamtals,,16\n",
                "Reitur,Tegund,Fjöldi\nP1,Lóa,9\nP1,Kría,1\nP1,Álft,1\nP2,Kría,2\nP2,Álft,3\n,Samtals,16\n",
                "Reitur,Tegund,Fjöldi\nP1,Lóa,9\nP1,Kría,1\nP1,Álft,1\nP1 alls,,11\nP2,Kría,2\nP2,Álft,3\nP2 alls,,5\n",
                "9,Abies alba,P1\n1,Salix alba,P1\n1,Pinus nigra,P1\n2,Salix alba,P2\n3,Pinus nigra,P2\n",
                "Reitur,Ætt,Tegund,Fjöldi\nP1,Carabidae,sp. 1,9\nP1,Silphidae,sp. 1,1\nP1,Silphidae,sp. 2,1\nP2,Carabidae,sp. 1,2\nP2,Silphidae,sp. 1,3\n",
            })
    void recordsAndTheirTotalsAreToldByTheirValues(String text) throws IOException {
        assertThat(counts(read(text))).isEqualTo("P1: 1 1 9; P2: 2 3");
    }

    @Test
    void codesBesideAListOfSpeciesAreSamplesOnlyIfTheyStandTogether() throws IOException {
        assertThat(counts(read("species,ringer\nwren,R0\nwren,R1\ntit,R0\nwren,R0\ntit,R1\nwren,R1\n")))
                .isEqualTo("survey: 2 4");
        assertThat(counts(read("Rute,species\nR0,wren\nR0,tit\nR0,wren\nR1,wren\nR1,tit\nR1,wren\n")))
                .isEqualTo("R0: 1 2; R1: 1 2");
    }

    @Test
    void sexesAreSummedAndDoNotDivideTheSamples() throws IOException {
        String sheet = "Lokal,Art,Kön,Antal\nA1,ek,♂,1\nA1,ek,♀,2\nA1,alm,♂,4\nA2,ek,♀,1\nA2,alm,♂,5\nA2,alm,♀,2\n";
        assertThat(counts(read(sheet))).isEqualTo("A1: 3 4; A2: 1 7");
    }

    @Test
    void withoutACountARowIsOneIndividual() throws IOException {
        assertThat(counts(read("site,species\nPlot 1,sp 1\nPlot 1,sp 1\nPlot 2,sp 2\n")))
                .isEqualTo("Plot 1: 2; Plot 2: 1");
        assertThat(counts(read("species,date\noak,2024-05-01\nash,2024-05-01\n")))
                .isEqualTo("survey: 1 1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "species\nsp 1\nsp 2\nsp 1\n",
                "Trees seen in spring\n\nScientific name\nAbies alba\nSalix alba\nAbies alba\n",
                "Abies alba\nSalix alba\nAbies alba\n",
            })
    void readsAListOfSpecies(String text) throws IOException {
        assertThat(counts(read(text))).isEqualTo("survey: 1 2");
    }

    @Test
    void aListOfUnknownWordsNeedsItsLayout() throws IOException {
        assertRefused("oak\nash\noak\n", "--layout records");
        assertThat(counts(read(READER.layout(Layout.RECORDS), "oak\nash\noak\n")))
                .isEqualTo("survey: 1 2");
    }

    @Test
    void numberedSitesMayBeCounts() throws IOException {
        String text = "species,plot\noak,1\nash,1\noak,2\n";
        assertRefused(text, "--layout");
        assertThat(counts(read(READER.layout(Layout.RECORDS), text))).isEqualTo("1: 1 1; 2: 1");
        assertThat(counts(read(READER.sampleColumn("plot"), text))).isEqualTo("1: 1 1; 2: 1");
        assertThat(counts(read(READER.layout(Layout.TABLE), text))).isEqualTo("plot: 1 3");
    }

    @Test
    void asksAboutColumnsThatItDoesNotKnow() throws IOException {
        assertRefused("site,species,stems\na,oak,3\n", "\"stems\"", "--count-column");
        assertRefused("site,plot,species\na,p,oak\na,q,oak\n", "--sample-column");
        assertRefused("site,bird,nest,count\na,wren,hole,3\na,tit,hole,1\na,tit,box,1\n", "--species-column");
        assertThat(counts(read("site,bird,count\na,wren,3\n"))).isEqualTo("a: 3");
        assertRefused("a,oak,3\na,ash,2\nb,oak,1\n", "records", "table");
        SampleReader told = READER.speciesColumn("WHO").sampleColumn("where").countColumn("seen");
        assertThat(counts(read(told, "where,who,seen\na,wren,3\n"))).isEqualTo("a: 3");
    }

    @Test
    void refusesRecordsThatWouldBeLostOrInvented() {
        assertRefused("site,species\na,oak\n,ash\n", "line 3", "no sample");
        assertRefused("site,species\na,oak\nsite,species\na,ash\n", "line 3", "header is repeated");
        assertRefused("site,species,count\na,oak,many\n", "line 2", "\"oak\"", "\"many\"");
        assertRefused("site,species\na,oak\na,Abies alba, old\nb,elm\n", "line 3", "3 cells");
        assertRefused("site,species,note\na,oak,\"\na,ash,\na,elm,\"\n", "line 2", "quotation mark");
    }

    @Test
    void countsWhatItSkips() throws IOException {
        Dataset dataset = read("site,species,count\na,oak,1\na,oak,1\na,ash,\nb,,\nb,NA,4\n");
        assertThat(counts(dataset)).isEqualTo("a: 2; b:");
        assertThat(warnings(dataset)).contains("Summed 1 record", "2 records with no species", "1 empty count");
    }

    @Test
    void aDarwinCoreRecordIsOneIndividualOfItsSpecies() throws IOException {
        Dataset dataset = read(GBIF);
        assertThat(counts(dataset)).isEqualTo("survey: 1 2");
        assertThat(warnings(dataset)).contains("1 record with no species", "1 record marked ABSENT");
        assertThat(dataset.description() + warnings(dataset)).doesNotContain("collector");
    }

    @Test
    void darwinCoreRecordsWithoutASampleAreCountedAloud() throws IOException {
        Dataset dataset = read(READER.sampleColumn("countryCode"), GBIF);
        assertThat(counts(dataset)).isEqualTo("FR: 1; DE: 1");
        assertThat(warnings(dataset)).contains("1 record with no sample");
    }

    @Test
    void aBrokenDarwinCoreRowIsRefusedWithoutBeingQuoted() {
        assertThatThrownBy(() -> read(GBIF.replace("Abies alba Mill.", "Abies\nalba")))
                .hasMessageContaining("line 2")
                .hasMessageNotContaining("collector");
    }

    @Test
    void readsADarwinCoreArchive() throws IOException {
        byte[] archive = zip(Map.of("meta.xml", new byte[0], "occurrence.txt", GBIF.getBytes(UTF_8)));
        assertThat(counts(read(READER, archive))).isEqualTo("survey: 1 2");
    }

    @Property(seed = "5", tries = 20)
    void manyRecordsGiveWhatAMapGives(@ForAll long seed, @ForAll @IntRange(min = 1, max = 3000) int species)
            throws IOException {
        Random random = new Random(seed);
        List<Map<String, Long>> expected = List.of(new HashMap<>(), new HashMap<>());
        StringBuilder text = new StringBuilder("site,species,count\n");
        for (int record = 0; record < 10_000; record++) {
            String name = "sp" + random.nextInt(species);
            long count = random.nextInt(1 << random.nextInt(30));
            expected.get(record % 2).merge(name, count, Long::sum);
            text.append("s" + record % 2 + "," + name + "," + count + "\n");
        }
        assertThat(read(text.toString()).pair("s0", "s1"))
                .isEqualTo(PairedAbundance.ofNamedCounts(expected.get(0), expected.get(1)));
    }

    @Test
    void countsTooLargeToSumAreRefusedButStillShowPresence() throws IOException {
        String text = "site,species,count\n" + "A,oak,1\nA,ash,1\nB,oak,1\n"
                + IntStream.range(0, 6000)
                        .mapToObj(i -> "A,sp" + i % 200 + ",1\n")
                        .collect(joining())
                + "A,oak,9007199254740992\nA,oak,1\n";
        assertRefused(text, "2^53");
        assertThat(counts(read(READER.incidence(), text))).isEqualTo("survey of 2:" + " 1".repeat(201) + " 2");
    }
}

package org.unseen.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.unseen.formats.Fixtures.READER;
import static org.unseen.formats.Fixtures.assertRefused;
import static org.unseen.formats.Fixtures.counts;
import static org.unseen.formats.Fixtures.read;
import static org.unseen.formats.Fixtures.warnings;
import static org.unseen.formats.Fixtures.zipOfTexts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DarwinCoreTest {
    private static final String TERM = "term='http://rs.tdwg.org/dwc/terms/";

    private static final String META = """
            <archive xmlns='http://rs.tdwg.org/dwc/text/'>
              <core rowType='http://rs.tdwg.org/dwc/terms/Event' fieldsTerminatedBy='\\t' fieldsEnclosedBy='' ignoreHeaderLines='1'>
                <files><location>events.txt</location></files>
                <id index='0'/><field index='1' TERMhabitat'/><field index='2' TERMparentEventID'/>
              </core>
              <extension rowType='http://rs.tdwg.org/dwc/terms/Occurrence'>
                <files><location>a.csv</location><location>b.csv</location></files>
                <coreid index='0'/><field index='1' TERMscientificName'/><field index='2' TERMindividualCount'/>
              </extension>
            </archive>""".replace("TERM", TERM);

    private static Map<String, String> files(String folder, String meta) {
        return Map.of(
                folder + "meta.xml", meta,
                folder + "events.txt",
                        "id\tx\ty\ntrip\t\t\ne1\twood\ttrip\ne2\twood\ttrip\ne3\twood\ttrip\ne4\tfen\ttrip\ne5\tfen\ttrip\n",
                folder + "a.csv", "e1,\"Abax ater, Villers\",3\ne2,\"Abax ater, Villers\",\n",
                folder + "b.csv", "e4,Amara ovata,2\ne4,Amara aenea,0\n");
    }

    @Test
    void followsTheDescriptorInAnArchiveOrAFolder(@TempDir Path folder) throws IOException {
        assertThat(counts(read(READER, zipOfTexts(files("d/", META))))).isEqualTo("survey: 1 2");
        for (Map.Entry<String, String> file : files("", META).entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        assertThat(counts(READER.countColumn("individualCount")
                        .sampleColumn("habitat")
                        .read(folder)))
                .isEqualTo("wood: 4; fen: 2");
    }

    @Test
    void eventsWithoutRecordsAreEmptyUnitsUnlessTheyHoldOthers() throws IOException {
        byte[] archive = zipOfTexts(files("", META));
        assertThat(counts(read(READER.incidence(), archive))).isEqualTo("survey of 5: 1 2");
        assertThat(counts(read(READER.incidence().groupColumn("habitat"), archive)))
                .isEqualTo("wood of 3: 2; fen of 2: 1");
    }

    @Test
    void aDefaultFillsEmptyCellsAndMissingColumns() throws IOException {
        String meta = META.replace(
                "individualCount'", "individualCount' default='10'/><field default='NO' " + TERM + "countryCode'");
        SampleReader reader = READER.countColumn("individualCount").sampleColumn("countryCode");
        assertThat(counts(read(reader, zipOfTexts(files("", meta))))).isEqualTo("NO: 2 13");
        assertThat(read(READER.sampleColumn("habitat").detailColumn("countryCode"), zipOfTexts(files("", meta)))
                        .detailOf("fen"))
                .contains("NO");
        Map<String, String> wider = new HashMap<>(files("", meta));
        wider.put("b.csv", "e4,Amara ovata,2,not described\n");
        assertThat(counts(read(reader, zipOfTexts(wider)))).isEqualTo("NO: 2 13");
    }

    @Test
    void theDescriptorReachesNothingOutside(@TempDir Path folder) throws IOException {
        Path outside = Files.writeString(folder.resolve("outside.txt"), "a.csv");
        String entity = "<!DOCTYPE archive [<!ENTITY file SYSTEM '" + outside.toUri() + "'>]>"
                + META.replace("a.csv", "&file;");
        assertRefused(READER, zipOfTexts(files("", entity)), "meta.xml", "document type");
        Path unpacked = Files.createDirectory(folder.resolve("unpacked"));
        Files.writeString(unpacked.resolve("meta.xml"), META.replace("a.csv", "../outside.txt"));
        assertThatThrownBy(() -> READER.read(unpacked)).hasMessageContaining("lacks the file \"../outside.txt\"");
    }

    @Test
    void refusesWhatItCannotFollow() throws IOException {
        assertRefused(
                READER, zipOfTexts(files("", META.replace("/Occurrence", "/Multimedia"))), "no table of occurrences");
        assertRefused(READER, zipOfTexts(files("", META.replace("index='2'", "index='2000000000'"))), "index");
        assertRefused(READER, zipOfTexts(files("", META.replace("b.csv", "events.txt"))), "\"events.txt\", line 1");
    }

    @Test
    void absencesAreSkippedAndTheirUnitsKept() throws IOException {
        String text = """
                dwc:occurrenceID;dwc:eventID;dwc:scientificName;dwc:occurrenceStatus;dwc:organismQuantity
                1;a;Abax ater;detected;0,5
                2;b;Abax ater;notDetected;
                3;c;Amara ovata;;0
                """;
        assertThat(counts(read(READER.incidence(), text))).isEqualTo("survey of 3: 1");
    }

    @Test
    void ordinaryRecordsMayBorrowTheStatus() throws IOException {
        assertThat(counts(read("site,species,occurrenceStatus\na,oak,present\na,ash,absent\nb,oak,ABSENT\n")))
                .isEqualTo("a: 1; b:");
    }

    @Test
    void namesAboveSpeciesAreCountedAndNamed() throws IOException {
        Dataset dataset = read("""
                occurrenceID,scientificName,taxonRank
                1,Amara,genus
                2,Amara ovata (Fabricius),species
                3,Amara ovata adamantina,subspecies
                4,Amara sp. 1,species
                """);
        assertThat(counts(dataset)).isEqualTo("survey: 1 1 1 1");
        assertThat(warnings(dataset)).contains("1 name above the rank of species: \"Amara\".");
    }

    @Test
    void aSpeciesListCountsItsOccurrences() throws IOException {
        assertThat(counts(read("taxonKey\tnumberOfOccurrences\tspecies\n1\t12\tAbax ater\n2\t3\tAbax ater\n3\t9\t\n")))
                .isEqualTo("survey: 15");
    }

    @Test
    void countsThatWereNotUsedAreMentioned() throws IOException {
        assertThat(warnings(read("occurrenceID,species,Anzahl\n1,oak,4\n"))).contains("--count-column Anzahl");
    }
}

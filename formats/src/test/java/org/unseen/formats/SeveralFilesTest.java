package org.unseen.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.unseen.formats.Fixtures.READER;
import static org.unseen.formats.Fixtures.counts;
import static org.unseen.formats.Fixtures.read;
import static org.unseen.formats.Fixtures.resource;
import static org.unseen.formats.Fixtures.warnings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.PairedAbundance;

/** Several files, folders, and metadata. */
class SeveralFilesTest {
    private static final String TABLE = "species,a,b,c\noak,2,1,0\nash,1,0,4\n";

    @TempDir
    private Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private void assertRefused(SampleReader reader, List<Path> files, String... phrases) {
        assertThatThrownBy(() -> reader.read(files))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(phrases);
    }

    @Test
    void aFolderHasASampleInEachFileMatchedBySpecies() throws IOException {
        write("P10.csv", "Art,Antal\nask,3\nek,1\n");
        write("P2.txt", "species\tcount\nek\t5\nalm\t2\nTotal\t7\n");
        write(".DS_Store", "\0");
        write("README.md", "Counted in May.");
        Dataset data = READER.read(folder);
        assertThat(data.names()).containsExactly("P2", "P10");
        assertThat(data.pair("P2", "P10"))
                .isEqualTo(PairedAbundance.ofCounts(new long[] {5, 2, 0}, new long[] {1, 0, 3}));
        assertThat(warnings(data)).contains("README.md", "\"P2.txt\": Dropped 1 total");
        assertThat(data.readings()).hasSize(2);
        assertThat(counts(READER.incidence().read(folder))).endsWith(" of 2: 1 1 2");
    }

    @Test
    void samplesThatShareANameTakeTheirFilesToo() throws IOException {
        assertThat(READER.read(List.of(write("2021.csv", TABLE), write("2022.csv", TABLE)))
                        .names())
                .startsWith("2021 a", "2021 b")
                .endsWith("2022 c");
        assertThat(READER.read(List.of(write("x/n.csv", "1 2"), write("y/n.csv", "3")))
                        .names())
                .containsExactly("x/n", "y/n");
    }

    @Test
    void aSummaryOfTheOtherFilesIsNotCountedAgain() throws IOException {
        write("a.csv", "species,count\noak,2\nash,1\n");
        write("b.csv", "species,count\noak,1\n");
        write("all.csv", "species,a,b\noak,2,1\nash,1,0\n");
        assertThat(counts(READER.read(folder))).isEqualTo("a: 1 2; b: 1");
        assertThat(warnings(READER.read(folder))).contains("Left out \"all\"");
    }

    @Test
    void speciesWithoutNamesAreNotMatched() throws IOException {
        Dataset data = READER.read(List.of(write("a.csv", TABLE), write("d.txt", "frequency,count\n1,2\n")));
        assertThat(counts(data)).endsWith("c: 4; d: 1 1");
        assertThat(data.hasSpeciesNames()).isFalse();
        assertThat(read(TABLE).isMatchedByPosition()).isFalse();
        assertThat(read(READER.rows(Rows.SPECIES), "a,b\n1,2\n1,0\n").isMatchedByPosition())
                .isTrue();
    }

    @Test
    void aFaultNamesItsFile() throws IOException {
        Path good = write("good.csv", TABLE);
        assertRefused(READER, List.of(good, write("bad.csv", "species,d\noak,-1\n")), "bad.csv, line 2");
        assertRefused(
                READER, List.of(good, write("units.csv", "species,d\nsampling_units,4\noak,1\n")), "sampling units");
    }

    @Test
    void aNameToIgnoreNeedBeInOnlyOneFile() throws IOException {
        List<Path> files = List.of(write("one.csv", TABLE), write("two.csv", "species,d,e\nelm,1,2\nfir,1,1\n"));
        assertThat(counts(READER.ignoreColumns(List.of("b"))
                        .ignoreRows(List.of("fir"))
                        .read(files)))
                .isEqualTo("a: 1 2; c: 4; d: 1; e: 2");
        assertRefused(READER.ignoreColumns(List.of("z")), files, "no column is named \"z\"");
        assertRefused(READER.ignoreRows(List.of("z")), files, "no row is named \"z\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "site,soil\nc,None\nb,NA\na,None\nz,unused\n",
                "#SampleID\tSoil\n#q2:types\tcategorical\na\tNone\nb\tNA\nc\tNone\n",
                "Our plots\n\nplot;height;soil\na;1,5;None\nb;2;NA\nc;3;None\n",
                "\"soil\"\t\"n\"\n\"a\"\t\"None\"\t1\n\"b\"\t\"NA\"\t2\n\"c\"\t\"None\"\t3\n",
            })
    void metadataGiveGroupsAndDetails(String metadata) throws IOException {
        SampleReader reader = READER.metadata(write("sites.txt", metadata));
        assertThat(counts(read(reader.groupColumn("soil"), TABLE))).isEqualTo("None: 2 5; NA: 1");
        Dataset apart = read(reader.detailColumn("soil"), TABLE);
        assertThat(apart.names())
                .extracting(name -> apart.detailOf(name).orElseThrow())
                .containsExactly("None", "NA", "None");
    }

    @Test
    void metadataApplyToAnyFormat() throws IOException {
        SampleReader reader = READER.metadata(write("sites.csv", "id,wood\nNorth,old\nSouth,old\n"))
                .groupColumn("wood");
        assertThat(counts(read(reader, resource("woodland.biom")))).isEqualTo("old: 3 4 5");
    }

    @Test
    void metadataMustFit() throws IOException {
        List<Path> table = List.of(write("table.csv", TABLE));
        SampleReader reader = READER.metadata(write("sites.csv", "site,soil\na,clay\nb,\n"));
        assertRefused(reader.groupColumn("soil"), table, "2 samples: \"b\", \"c\"");
        assertRefused(reader.groupColumn("ph"), table, "sites.csv", "\"ph\"", "\"soil\"");
        assertThat(warnings(reader.read(table))).contains("Did not use the metadata");
        assertThat(reader.read(table).detailColumns()).containsExactly("soil");
        write("sites.csv", "site,soil\na,clay\na,sand\n");
        assertRefused(reader.groupColumn("soil"), table, "sites.csv, line 3", "twice");
    }
}

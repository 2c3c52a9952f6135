package org.unseen.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.unseen.formats.Fixtures.READER;
import static org.unseen.formats.Fixtures.assertRefused;
import static org.unseen.formats.Fixtures.counts;
import static org.unseen.formats.Fixtures.read;
import static org.unseen.formats.Fixtures.resource;
import static org.unseen.formats.Fixtures.warnings;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.Incidence;

class OptionsTest {
    private static final String TABLE = "species,a,b,c\noak,2,1,0\nash,1,0,0\n";
    private static final String PLOTS = "plot,soil,oak,ash\np1,1,4,0\np2,1,1,1\np1,2,0,2\np2,2,0,0\n";

    @Test
    void incidenceMakesUnitsOfTheSamples() throws IOException {
        assertThat(counts(read(READER.incidence(), TABLE))).isEqualTo("survey of 3: 1 2");
        assertThat(counts(read(READER.incidence().units(5), TABLE))).isEqualTo("survey of 5: 1 2");
        assertThat(counts(read(READER.incidence().samples(List.of("b", "c")), TABLE)))
                .isEqualTo("survey of 2: 1");
        assertRefused(READER.incidence().units(2), TABLE, "3 sampling units", "--units");
        assertRefused(READER.incidence().units(9), "species,a\noak,2\n", "only one", "--units");
    }

    @Test
    void groupsBecomeSamples() throws IOException {
        SampleReader bySoil = READER.groupColumn("soil");
        assertThat(counts(read(bySoil, PLOTS))).isEqualTo("1: 1 5; 2: 2");
        assertThat(counts(read(bySoil.incidence(), PLOTS))).isEqualTo("1 of 2: 1 2; 2 of 2: 1");
        assertThat(counts(read(bySoil.incidence().samples(List.of("2")), PLOTS)))
                .isEqualTo("2 of 2: 1");
        assertThat(counts(read(bySoil.incidence(), "soil,oak,ash\nclay,4,0\nclay,1,1\nsand,0,2\n")))
                .isEqualTo("clay of 2: 1 2; sand of 1: 1");
        assertRefused(bySoil, "plot,soil,oak\np1,clay,1\np2,,1\n", "line 3", "no group");
    }

    @Test
    void pooledSamplesAddUpTheirUnits() throws IOException {
        assertThat(counts(read(READER.groupColumn("soil"), "plot,soil,sampling_units,oak\np1,clay,4,3\np2,clay,6,2\n")))
                .isEqualTo("clay of 10: 5");
    }

    @Test
    void unitsKnowWhatTheyAloneFound() throws IOException {
        Incidence sample = (Incidence) read(READER.incidence().units(5), TABLE + "elm,0,0,1\nfir,0,0,2\n")
                .sample("survey");
        assertThat(sample.uniquesByUnit()).contains(List.of(1L, 2L));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",wet,,dry\nspecies,a,b,c\noak,2,1,0\nash,1,0,4\n",
                "Our plots\nspecies,wet,,dry,,\n,a,b,c,d,e\noak,2,1,0,0,0\nash,1,0,4,0,0\n",
                ",wet,wet,dry\nTegund,P1,P2,P3\nAbies alba,2,1,0\nSalix alba,1,0,4\n",
                ",wet,,dry,\nspecies,1,2,1,2\noak,2,1,0,0\nash,1,0,4,0\n",
                "species,a,b,c\ngroup,wet,wet,dry\noak,2,1,0\nash,1,0,4\n",
            })
    void aRowOfATableMayGiveTheGroups(String table) throws IOException {
        assertThat(counts(read(READER.groupColumn("group"), table))).isEqualTo("wet: 1 3; dry: 4");
        assertThat(read(table).detailColumns()).containsExactly("group");
    }

    @Test
    void aDetailPoolsNothing() throws IOException {
        Dataset plots = read(READER.detailColumn("soil"), PLOTS);
        assertThat(counts(plots)).isEqualTo("1 p1: 4; 1 p2: 1 1; 2 p1: 2; 2 p2:");
        assertThat(plots.detailOf("2 p1")).contains("2");
        assertThat(read(TABLE).detailOf("a")).isEmpty();
        Dataset sites = read(
                READER.incidence().groupColumn("site").detailColumn("use"),
                "use,site,plot,species\nhay,A,1,oak\nhay,A,2,oak\ngoats,B,1,ash\n");
        assertThat(counts(sites)).isEqualTo("A of 2: 2; B of 1: 1");
        assertThat(sites.detailOf("B")).contains("goats");
    }

    @Test
    void aBlankMayMeanTheSampleOrGroupAbove() throws IOException {
        assertThat(counts(read(READER.fillDown(), "site,species\na,oak\n,ash\nb,oak\n,oak\n")))
                .isEqualTo("a: 1 1; b: 2");
        assertThat(counts(read(READER.fillDown().groupColumn("soil"), "soil,plot,oak\nclay,p1,1\n,p2,2\n")))
                .isEqualTo("clay: 3");
    }

    @Test
    void severalColumnsMayNameASample() throws IOException {
        String records = "station,day,species\nA,1,fox\nA,1,fox\nA,2,fox\nB,1,owl\n";
        assertThat(counts(read(READER.sampleColumn("station,day"), records))).isEqualTo("A 1: 2; A 2: 1; B 1: 1");
        assertThat(counts(read(READER.sampleColumn("a,b"), "\"a,b\",species\nA,fox\n")))
                .isEqualTo("A: 1");
    }

    @Test
    void aColumnOfCountsAloneMakesEachRowASpecies() throws IOException {
        Dataset clones = read(READER.countColumn("reads"), "share,reads,v,j\n0.5,3,V1,J1\n0.3,2,V1,J1\n0.2,1,V2,J1\n");
        assertThat(counts(clones)).isEqualTo("survey: 1 2 3");
        assertThat(clones.hasSpeciesNames()).isFalse();
    }

    @Test
    void recordsOfEmptyUnitsStillCount() throws IOException {
        String records = "site,plot,species\nA,1,oak\nA,1,oak\nA,2,oak\nB,1,ash\nB,2,\n";
        assertThat(counts(read(READER.incidence().groupColumn("site"), records)))
                .isEqualTo("A of 2: 2; B of 2: 1");
    }

    @Test
    void unitsComeFromTheOptionOrTheFile() throws IOException {
        assertThat(counts(read(READER.units(4), TABLE))).isEqualTo("a of 4: 1 2; b of 4: 1; c of 4:");
        assertThat(counts(read(READER.units(4, 5, 6).samples(List.of("b")), TABLE)))
                .isEqualTo("b of 5: 1");
        assertThat(counts(read("species,a\nSampling units,4\noak,2\nash,2\nTotal,4\n")))
                .isEqualTo("a of 4: 2 2");
        assertThat(counts(read("site,sampling_units,oak\na,4,2\n"))).isEqualTo("a of 4: 2");
        assertThat(counts(read(READER.unitsInFirstRow(), "a b\nplot.no 4 5\noak 2 1\n")))
                .isEqualTo("a of 4: 2; b of 5: 1");
        assertThat(warnings(read("species,a\nplots,4\noak,2\n"))).contains("--units first-row");
    }

    @Test
    void refusesUnitsThatDoNotFit() {
        assertRefused(READER.units(4, 5), TABLE, "2 numbers for 3 samples");
        assertRefused(READER.units(1), TABLE, "line 2", "\"oak\"", "abundance");
        assertRefused(READER.units(5), "species,a\nsampling_units,4\noak,2\n", "4 sampling units", "5");
        assertRefused(READER.incidence(), "species,a,b\nsampling_units,4,4\noak,2,1\n", "--incidence");
        assertThatIllegalArgumentException().isThrownBy(() -> READER.units(0));
    }

    @Test
    void selectsAndOrdersSamples() throws IOException {
        assertThat(read(READER.samples(List.of("c", "a")), TABLE).names()).containsExactly("c", "a");
        assertThat(read(READER.ignoreColumns(List.of("B")), TABLE).names()).containsExactly("a", "c");
        assertRefused(READER.samples(List.of("d")), TABLE, "\"d\"", "\"a\", \"b\", \"c\"");
        assertRefused(READER.samples(List.of("a", "a")), TABLE, "twice");
        assertRefused(READER.ignoreColumns(List.of("d")), TABLE, "\"d\"", "--ignore-columns");
    }

    @Test
    void noOptionIsIgnoredInSilence() throws IOException {
        assertRefused(READER.sheet("x"), TABLE, "--sheet does not apply");
        assertRefused(READER.label("x"), TABLE, "--label does not apply");
        assertRefused(READER.layout(Layout.TABLE).countColumn("a"), TABLE, "--count-column does not apply");
        assertRefused(READER.layout(Layout.RECORDS).rows(Rows.SPECIES), "species\noak\n", "--rows does not apply");
        assertRefused(READER.unitsInFirstRow(), "frequency,count\n1,2\n", "--units first-row does not apply");
        assertRefused(READER.groupColumn("x"), "frequency,count\n1,2\n", "--group-column");
        assertRefused(READER.rows(Rows.SAMPLES), resource("woodland.biom"), "--rows does not apply");
        assertRefused(READER.rows(Rows.SPECIES).groupColumn("soil"), PLOTS, "--group-column");
    }
}

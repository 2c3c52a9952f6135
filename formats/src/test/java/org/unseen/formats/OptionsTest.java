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

package org.unseen.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unseen.formats.Fixtures.READER;
import static org.unseen.formats.Fixtures.WOODLAND;
import static org.unseen.formats.Fixtures.assertRefused;
import static org.unseen.formats.Fixtures.counts;
import static org.unseen.formats.Fixtures.read;
import static org.unseen.formats.Fixtures.warnings;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "species,North,South\noak,5,0\nash,1,2\nelm,1,3\n",
                "```\nsite,oak,ash,elm\nNorth,5,1,1\nSouth,0,2,3\n```\n",
                "PLOT ID,oak,ash,elm\nNorth,5,1,1\nSouth,,2,3",
                ",North,South\nQuercus robur,5,0\nFagus sylvatica,1,2\nAcer campestre,1,3\n",
                "\"\",\"Quercus.robur\",\"Fagus.sylvatica\",\"Abies.alba\"\n\"North\",5,1,1\n\"South\",0,2,3\n",
                "\"North\" \"South\"\n\"OTU_1\" 5e+00 0\n\"OTU_2\" 1 2\n\"OTU_3\" 1 3\n",
                "\"\",\"species\",\"North\",\"South\"\n\"1\",\"oak\",5,0\n\"2\",\"ash\",1,2\n\"3\",\"elm\",1,3\n",
                "species North South\n1 oak 5 0\n2 ash 1 2\n3 elm 1 3\n",
                "No.,Family,Species,North,South\n1,F,oak,5,0\n2,O,ash,1,2\n3,U,elm,1,3\n",
                "species_id,species,North,South\n17,oak,5,0\n4,ash,1,2\n9,elm,1,3\n",
                "# Constructed from biom file\n#OTU ID\tNorth\tSouth\ttaxonomy\n7\t5.0\t0.0\tk; p\n3\t1.0\t2.0\tk; p\n9\t1.0\t3.0\tk; q\n",
                "ASV,North,South,Genus,Species\na,5,0,Abies,alba\nb,1,2,Abies,alba\nc,1,3,NA,NA\n",
                "Ættkvísl,Tegund,North,South\nAbies,alba,5,0\nSalix,alba,1,2\nSalix,caprea,1,3\n",
                "Ætt,Tegund,North,South\nPinaceae,sp. 1,5,0\nRosaceae,sp. 1,1,2\n,sp. 2,1,3\n",
                ",North,South,Family,Genus,Species\n549,5,0,F,Abies,alba\n318,1,2,F,Abies,alba\n77,1,3,G,NA,NA\n",
                "Genus,Species,North,South\nAbies,alba,5,0\nSalix,alba,1,2\nSalix,caprea,1,3\n",
                "site,year,lat,long,oak,ash,elm\nNorth,2024,51.5,-0.1,5,1,1\nSouth,2024,50.1,-1.2,0,2,3\n",
                "species,North,South,notes\noak,5,0,\nash,1,2,2\nelm,1,3,\"tall, old\"\n",
                "species,North,South,\noak,5,0,\nash,1,2,\nelm,1,3,\n",
                "species,North,South\noak,5,0,\nash,1,2,\nelm,1,3,\n",
                ",species,North,South\n,oak,5,0\n,ash,1,2\n,elm,1,3\n",
                "species,North,South\noak,5\nash,1,2\nelm,1,3\n",
                "species,North,South\noak,5,0\n# ash was hard to tell\nash,1,2\nelm,1,3\n\nSource: our own survey",
                "Woodland survey, spring\nSite:,Hill wood\nYear,2024\n\nspecies,North,South\noak,5,0\nash,1,2\nelm,1,3\n",
                "Survey,,\n,Plots,\nspecies,North,South\noak,5,0\nash,1,2\nelm,1,3\n",
                "sep=|\nspecies|North|South\noak|5|0\nash|1|2\nelm|1|3\n",
                " species , \"North\" ,South \n oak , 5 , 0\nash,\u00A01\u00A0,2\nelm,1,+3\n",
                "species   North  South\noak           5      0\nash           1      2\nelm           1      3\n",
            })
    void readsATableHoweverItIsLaidOut(String text) throws IOException {
        assertThat(counts(read(text))).isEqualTo(WOODLAND);
    }

    @Test
    void aCleanTableGivesOneLineAndNoWarning() throws IOException {
        Dataset dataset = read("species,North,South\noak,5,0\nash,1,2\n");
        assertThat(dataset.description())
                .isEqualTo("comma-separated text; a table with a row per species; abundance in 2 samples");
        assertThat(dataset.warnings()).isEmpty();
    }

    @Test
    void refusesAnOrientationThatNothingShows() throws IOException {
        String table = ",a,b\nx,1,2\ny,3,4\n";
        assertRefused(table, "--rows");
        assertRefused(",robin,wren\nUpper meadow,1,2\nOld orchard,3,4\n", "--rows");
        assertThat(counts(read(READER.rows(Rows.SAMPLES), table))).isEqualTo("x: 1 2; y: 3 4");
        assertThat(counts(read(READER.rows(Rows.SPECIES), table))).isEqualTo("a: 1 3; b: 2 4");
    }

    @Test
    void namesOutrankTheCornerUnlessTheyMayBeHosts() throws IOException {
        assertThat(counts(read("sample,a,b\nOTU1,1,2\nOTU2,3,4\n"))).isEqualTo("a: 1 3; b: 2 4");
        assertRefused("species,Abies alba,Salix alba\nmoth,1,2\nbug,3,4\nfly,0,1\n", "corner", "--rows");
    }

    @Test
    void aSingleColumnOfCountsIsOneSample() throws IOException {
        assertThat(counts(read("bird,garden\nrobin,3\nwren,1\n"))).isEqualTo("garden: 1 3");
        assertThat(counts(read("\"garden\"\n\"robin\" 3\n\"wren\" 1\n"))).isEqualTo("garden: 1 3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"robin,3\nwren,1\n", "sp1\t3\nsp2\t1\n"})
    void theFirstRowIsDataIfThereIsNoHeader(String text) throws IOException {
        assertThat(counts(read(text))).isEqualTo("survey: 1 3");
        assertThat(warnings(read(text))).contains("no header");
    }

    @Test
    void samplesMayBeNamedByNumbers() throws IOException {
        assertThat(counts(read("species,01,2\noak,1,2\n"))).isEqualTo("01: 1; 2: 2");
        assertThat(counts(read("Birds by year\nspecies,2019,2020\noak,1,2\n"))).isEqualTo("2019: 1; 2020: 2");
        assertThat(counts(read(READER.rows(Rows.SPECIES), "bird,2019,2020\nwren,1,2\n")))
                .isEqualTo("2019: 1; 2020: 2");
        assertRefused("bird,2019\nwren,1\n", "header", "--species-column");
        assertThat(counts(read(READER.speciesColumn("bird"), "bird,2019\nwren,1\n")))
                .isEqualTo("2019: 1");
    }

    @Test
    void aTableMayLackRowNames() throws IOException {
        assertThat(counts(read("Abies.alba,Salix.alba\n1,2\n3,0\n"))).isEqualTo("row 1: 1 2; row 2: 3");
        assertRefused(READER.rows(Rows.SAMPLES), "a,b,c\n5,1,2\n3,0,1\n", "--keep-all", "--sample-column a");
    }

    @Test
    void dayAndNightMayBeSamples() throws IOException {
        assertThat(counts(read("species,day,night\nowl,1,2\n"))).isEqualTo("day: 1; night: 2");
    }

    @Test
    void dropsTotalsThatAreSums() throws IOException {
        Dataset dataset =
                read("species,North,South,Sum\noak,5,0,5\nash,1,2,3\nSubtotal,6,2,8\nelm,1,3,4\nGrand total,7,5,\n");
        assertThat(counts(dataset)).isEqualTo(WOODLAND);
        assertThat(warnings(dataset)).contains("Dropped 1 total", "Dropped 2 totals");
        assertThat(counts(read("species,a\noak,5\nash,1\nTotal,6\nNo. of species,2\n")))
                .isEqualTo("a: 1 5");
        assertThat(counts(read("species,a\noak,5\nash,1\n,6\n"))).isEqualTo("a: 1 5");
    }

    @Test
    void keepsATotalThatIsNoSumAndSaysSo() throws IOException {
        Dataset dataset = read("word,novel\nthe,50\ntotal,2\n");
        assertThat(counts(dataset)).isEqualTo("novel: 2 50");
        assertThat(warnings(dataset)).contains("not the sum");
    }

    @Test
    void sumsASpeciesListedTwice() throws IOException {
        for (String text : List.of("species,a\noak,1\nash,1\noak,2\n", "site,oak,ash,oak\na,1,1,2\n")) {
            assertThat(counts(read(text))).isEqualTo("a: 1 3");
            assertThat(warnings(read(text))).contains("1 species listed more than once: \"oak\"");
        }
    }

    @Test
    void warnsOfWhatMayMislead() throws IOException {
        assertThat(warnings(read("species,a\noak,NA\nash,2\n"))).contains("1 missing value", "line 2");
        assertThat(warnings(read("species,a\nElevation,120\noak,2\n"))).contains("\"Elevation\"");
        assertThat(warnings(read("species,a\nOak,1\noak,2\n"))).contains("case, accents or spacing");
        assertThat(warnings(read("species,a,b\noak,1,0\nash,1,1\n"))).contains("--incidence");
        assertThat(warnings(read("species,a,kind\noak,1,tree\n"))).contains("Skipped 1 column", "\"kind\"");
    }

    @Test
    void aBadCellIsNamedAndQuoted() {
        assertRefused("species,a\noak,1\nash,1O\nelm,2\n", "line 3", "\"ash\"", "\"1O\"", "not a number");
        assertRefused("species,a,b\noak,1,\nash,2,3?\n", "line 3", "\"3?\"");
        assertRefused("sp1,1O\nsp2,3\n", "line 1", "\"1O\"");
        assertRefused("species,a\noak,1\nash,-1\n", "line 3", "\"ash\"", "negative");
        assertRefused("species,a\noak,7\nash,1.5\n", "line 3", "not a whole number");
        assertRefused("site,oak,ash\na,0.25,0.75\n", "\"oak\" in \"a\"", "proportions");
    }

    @Test
    void aTypoIsFoundFarDownTheFile() {
        assertRefused("species,a\n" + "oak,1\n".repeat(500) + "ash,x\n", "line 502", "\"ash\"");
    }

    @Test
    void refusesARaggedOrEmptyTable() {
        assertRefused("species,a\noak,1\nash,1,200\nelm,2\n", "line 3", "3 cells");
        assertRefused("species,a\noak,1,0\nash,2,0\n", "line 2", "3 cells");
        assertRefused("species,a,b\noak,1,2\nash,1", "line 3", "cut short");
        assertRefused("species a b\noak 1 2\nash 1\nelm 1 1\n", "line 3");
        assertRefused("species,a\n", "no rows of data");
        assertRefused("", "no rows of data");
        assertRefused("species,a,b\noak,tall,\nash,,short\n", "no column holds counts");
    }

    @Test
    void refusesNamesThatAreMissingOrRepeated() {
        assertRefused("species,a,a\noak,1,2\n", "two samples are named \"a\"");
        assertRefused("site,oak\na,1\na,2\n", "line 3", "--group-column");
        assertRefused("species,a\noak,1\n,7\n", "line 3", "no name");
        assertRefused("species,a,\noak,1,7\n", "no name");
    }
}

package org.unseen.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unseen.formats.Fixtures.READER;
import static org.unseen.formats.Fixtures.assertRefused;
import static org.unseen.formats.Fixtures.counts;
import static org.unseen.formats.Fixtures.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Classifiers of reads, immune repertoires, Picard, and the text of QIIME 2 and mothur. */
class SequencingTest {
    private static final String KRAKEN = """
             10.00\t1\t1\tU\t0\tunclassified
             90.00\t9\t1\tG\t10\t  Alvus
             70.00\t7\t2\tS\t11\t    Alvus alba
             50.00\t5\t5\tS1\t12\t      Alvus alba K-12
             10.00\t1\t1\tS\t13\t    Alvus minor
            """;

    static Stream<String> sevenAndOne() {
        return Stream.of(
                KRAKEN,
                KRAKEN.replace("\tS1", "\t-"),
                "Pond 7\n" + KRAKEN.replaceAll("[^\t\n]+", "\"$0\"").replace("\n", "\t\n"),
                KRAKEN.replaceAll("\t([UGS]1?)\t", "\t900\t80\t$1\t"),
                """
                # KrakenUniq
                %\treads\ttaxReads\tkmers\tdup\tcov\ttaxID\trank\ttaxName
                90\t8\t0\t9\t1\tNA\t1\tgenus\tA
                70\t7\t7\t9\t1\tNA\t2\tspecies\tA a
                9\t1\t1\t9\t1\tNA\t3\tspecies\tA b
                """,
                "name\ttaxonomy_id\ttaxonomy_lvl\tadded_reads\tnew_est_reads\nA a\t1\tS\t2\t7\nA b\t2\tS\t0\t1\nTotal\t3\t\t2\t8\n",
                "d__B\t9\nd__B|s__a\t7\nd__B|s__a|t__x\t7\nd__B|s__b\t1\n",
                "k__B,9\nk__B;g__A,8\nk__B;g__A;s__a,7\nk__B;g__A;s__b,1\n",
                "sequence_id\tv_call\tj_call\tjunction\tduplicate_count\na\tV1*01\tJ1\tTGT\t4\nb\tV1*02\tJ1\tTGT\t3\nc\tV2\tJ1\tTGT\t1\n",
                "sequence_id\tclone_id\tduplicate_count\na\t1\t4\nb\t2\t1\nc\t1\t3\n",
                "cloneId\tcloneCount\tcloneFraction\tnSeqCDR3\n0\t7.0\t0.875\tTGT\n1\t1.0\t0.125\tTGT\n",
                "#count\tfreq\tcdr3nt\tv\tVEnd\n7\t0.875\tTGT\tV1\t11\n1\t0.125\tTGC\tV1\t-1\n",
                "v_call\tj_call\tjunction\tduplicate_count\tumi_count\nV1\tJ1\tTGT\t\t7\nV2\tJ1\tTGT\t\t1\n",
                "nucleotide\taminoAcid\tcount (reads)\tcdr3Length\nTGT\tC\t7\t42\nTGC\tC\t1\t45\n",
                "Representative_Sequence\ttotal\na\t7\nb\t1\n");
    }

    @ParameterizedTest
    @MethodSource("sevenAndOne")
    void readsOneSample(String text) throws IOException {
        assertThat(counts(read(text))).isEqualTo("survey: 1 7");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                """
                #S1\ta.txt
                #perc\ttot_all\ttot_lvl\tA_all\tA_lvl\tB_all\tB_lvl\tlvl_type\ttaxid\tname
                100\t10\t0\t8\t0\t2\t0\tG\t1\tA
                90\t9\t9\t7\t7\t2\t2\tS\t2\tA a
                10\t1\t1\t1\t1\t0\t0\tS\t3\tA b
                """,
                "name\ttaxonomy_id\ttaxonomy_lvl\tA_num\tA_frac\tB_num\tB_frac\nA a\t1\tS\t7\t0.9\t2\t1.0\nA b\t2\tS\t1\t0.1\t0\t0\n",
                "sample,name,taxonomy_id,taxonomy_lvl,new_est_reads\nA,A a,1,S,7\nA,A b,2,S,1\nB,A a,1,S,2\n",
                "## METRICS CLASS\tDuplicationMetrics\n\n## HISTOGRAM\nduplication_group_count\tA\tB\n1\t1\t0\n2\t0\t1\n7\t1\t0\n",
                "#Classification\tA\tB\nd__B\t8\t2\nd__B|s__a\t7\t2\nd__B|s__b\t1\t0\n",
                "index,k__B;g__a,Unassigned;__,site,days\nA,7.0,1.0,gut,1\nB,2.0,0.0,gut,84\n",
                "id\tASV1\tASV2\n#q2:types\tnumeric\tnumeric\nA\t7\t1\nB\t2\t0\n",
                "Representative_Sequence\ttotal\tA\tB\na\t9\t7\t2\nb\t1\t1\t0\n",
                "#Compressed Format: groupIndex,abundance.\n#2,A\t5,B\t\nRepresentative_Sequence\ttotal\tA\tB\na\t9\t2,7\t5,2\nb\t1\t2,1\n",
            })
    void readsSeveralSamples(String text) throws IOException {
        assertThat(counts(read(text))).isEqualTo("A: 1 7; B: 2");
    }

    @Test
    void anotherRankMustBeAskedFor() throws IOException {
        String genera = KRAKEN.substring(0, KRAKEN.indexOf(" 70.00"));
        assertRefused(genera, "--label");
        assertThat(counts(read(READER.label("G"), genera))).isEqualTo("survey: 9");
        assertRefused("C\tread1\t562\t150|150\t562:13 0:4\n", "--report");
    }

    @Test
    void percentagesAreNoCountsButShowDetections() throws IOException {
        assertRefused(
                "#mpa_v30\n#clade_name\tNCBI_tax_id\trelative_abundance\nk__B\t2\t100.0\nk__B|s__a\t2|5\t100.0\n",
                "percentages");
        String merged = "clade_name\tA\tB\nk__B\t100\t100\nk__B|s__a\t99.5\t100\nk__B|s__b\t0.5\t0\n";
        assertRefused(merged, "percentages");
        assertThat(counts(read(READER.incidence(), merged))).isEqualTo("survey of 2: 1 2");
    }

    @Test
    void theMetadataOfABarPlotGroupItsSamples() throws IOException {
        assertThat(counts(read(READER.groupColumn("site"), "index,k__B;g__a,k__B;g__b,site\nA,7,1,gut\nB,2,0,gut\n")))
                .isEqualTo("gut: 1 9");
        assertThat(read(READER.detailColumn("site"), "index,k__a,k__b,site\nA,7,1,gut\n")
                        .detailOf("A"))
                .contains("gut");
    }

    @Test
    void twoUnderscoresDoNotMakeALineage() throws IOException {
        assertThat(counts(read("id,A__1,B__1\nAbax ater,7,2\nAmara ovata,1,0\n")))
                .isEqualTo("A__1: 1 7; B__1: 2");
    }

    @Test
    void aTotalBelowABarPlotIsNoSample() throws IOException {
        assertThat(read("index,k__a,k__b,k__c\nA,7,1,0\nB,2,0,4\nSumme,9,1,4\n").names())
                .containsExactly("A", "B");
    }

    @Test
    void lineagesThatNestWithoutRanksAreRefused() {
        assertRefused("B\t9\nB|A\t8\nB|A|a\t7\nB|A|b\t1\n", "ranks", "species");
    }

    @Test
    void aFileForEachSampleIsMatchedBySpecies(@TempDir Path folder) throws IOException {
        Path reports = Files.createDirectory(folder.resolve("reports"));
        Files.writeString(reports.resolve("A.kreport"), KRAKEN);
        Files.writeString(reports.resolve("B.kreport"), KRAKEN.replace("minor", "rubra"));
        assertThat(counts(READER.read(reports))).isEqualTo("A: 1 7; B: 1 7");
        Path clones = Files.createDirectory(folder.resolve("clones"));
        Files.writeString(clones.resolve("A.tsv"), "cloneId\tcloneCount\tnSeqCDR3\n0\t7\tTGT\n1\t1\tTGC\n");
        Files.writeString(clones.resolve("B.tsv"), "cloneId\tcloneCount\tnSeqCDR3\n0\t4\tTGC\n1\t1\tTGA\n");
        assertThat(counts(READER.incidence().read(clones))).isEqualTo("clones of 2: 1 1 2");
    }

    @Test
    void aCompressedRowMustAddUp() {
        assertRefused(
                "#Compressed Format:\n#1,A\t2,B\nRepresentative_Sequence\ttotal\tA\tB\na\t9\t1,7",
                "line 4",
                "cut short");
    }

    @Test
    void aCellCountsOnceAndMoleculesAreAskedAbout() throws IOException {
        assertThat(
                        counts(
                                read(
                                        "cell_id\tclone_id\tv_call\tj_call\tduplicate_count\nc1\tk\tA\tJ\t9\nc1\tk\tB\tJ\t8\nc2\tk\tA\tJ\t5\n")))
                .isEqualTo("survey: 2");
        assertRefused("cloneId\treadCount\treadFraction\tuniqueMoleculeCount\n0\t90.0\t1\t7\n", "--count-column");
    }

    @Test
    void readsBehindEachRowAreNeitherCountedNorPassedOverUnasked() {
        assertThat(Fixtures.question(Fixtures.READER, "v_call,j_call,junction,consensus_count\nV,J,TGT,9\nV,J,TGC,4\n")
                        .offers())
                .extracting(Offer::outcome)
                .containsExactly("2 species in 2 individuals", "2 species in 13 individuals");
    }

    @Test
    void picardGivesItsHistogram() throws IOException {
        String metrics =
                "## METRICS CLASS\tpicard.sam.DuplicationMetrics\nLIBRARY\tREAD_PAIRS\nx\t5\n\n## HISTOGRAM\tjava.lang.Double\n";
        assertThat(
                        counts(
                                read(
                                        metrics
                                                + "BIN\tCoverageMult\tall_sets\toptical_sets\tnon_optical_sets\n1.0\t1.1\t1\t0\t2\n2.0\t1.5\t2\t1\t1\n3.0\t1.6\t0\t0\t0\n\n")))
                .isEqualTo("all_sets: 1 2 2; non_optical_sets: 1 1 2");
        assertRefused(metrics + "BIN\tVALUE\n1.0\t1.1\n", "set sizes");
    }

    @Test
    void readsTheFlatDataThatRWritesInBiom() throws IOException {
        String table = "{\"matrix_type\":\"dense\",\"rows\":[%s],\"columns\":[%s],\"data\":[7.0,1.0]}";
        String one = "{\"id\":\"A\"}";
        String two = "{\"id\":\"A\"},{\"id\":\"B\"}";
        assertThat(counts(read(table.formatted(two, one)))).isEqualTo("A: 1 7");
        assertThat(counts(read(table.formatted(one, two)))).isEqualTo("A: 7; B: 1");
    }

    @Test
    void singleCellsAreCountedAndNotTheirMolecules() throws IOException {
        String contigs = """
                barcode,chain,cdr3_nt,reads,umis,raw_clonotype_id
                A-1,TRA,None,90,1,None
                A-1,TRB,TGC,800,5,clonotype1
                B-1,TRA,TGT,900,4,clonotype1
                B-1,TRB,TGC,700,6,clonotype1
                C-1,TRB,TGG,600,2,clonotype2
                """;
        assertThat(counts(read(contigs))).isEqualTo("survey: 1 2");
        assertThat(counts(read("cell_id,junction,v_call,j_call,duplicate_count\na,TGT,V,J,9\nb,TGT,V,J,4\n")))
                .isEqualTo("survey: 2");
    }

    @Test
    void aSecondHistogramIsNotPassedOver() {
        assertRefused("BIN\tall_sets\tnon_optical_sets\n1.0\t4\t4\n\n".repeat(2), "line 4", "second histogram");
    }

    @Test
    void countsMayBeginFarDown() throws IOException {
        String text = "v_call,j_call,junction,duplicate_count\n" + "V,J,TGT,\n".repeat(5000) + "V,J,TGC,7\n";
        assertThat(counts(read(text))).isEqualTo("survey: 7 5000");
    }
}

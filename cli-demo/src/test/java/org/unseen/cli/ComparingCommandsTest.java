package org.unseen.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.math.Stats;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.Tally;
import org.unseen.bootstrap.Community;
import org.unseen.bootstrap.Scenario;

/** {@code compare}, {@code similarity} and {@code shared --all-at-once}. */
class ComparingCommandsTest {
    private static final String MEADOWS = "DATA/meadows.csv";

    private static String sentences(Run run) {
        assertThat(run.exit()).as(run.err()).isZero();
        return run.out().replaceAll("\\s+", " ");
    }

    private static String table(Community first, long firstEffort, Community second, long secondEffort, long seed) {
        Tally both = Scenario.pairedAbundance(first, firstEffort, second, secondEffort)
                .draw(seed)
                .allSpecies();
        StringBuilder csv = new StringBuilder("species,near,far\n");
        for (int pattern = 0; pattern < both.size(); pattern++) {
            for (int copy = 0; copy < both.species(pattern); copy++) {
                csv.append("sp" + pattern + "_" + copy + "," + both.count(pattern, 0) + "," + both.count(pattern, 1)
                        + "\n");
            }
        }
        return csv.toString();
    }

    @Test
    void theColumnsAreFixed() {
        assertThat(Run.of("compare DATA/two-woods.csv -f csv").out())
                .startsWith(
                        "first,second,q,coverage,effort,first-estimate,second-estimate,difference,se,lower,upper,p,p-holm,status,notes\n");
        assertThat(Run.of("similarity DATA/two-woods.csv -f csv").out())
                .startsWith(
                        "sample,estimator,quantity,estimate,se,lower,upper,interval,status,notes,details,first,second\n");
    }

    @Test
    void swappingTheSamplesChangesOnlyTheSign() {
        Run forward = Run.of("compare DATA/two-woods.csv -q 0.5 -f csv");
        Run backward = Run.of("compare DATA/two-woods.csv -q 0.5 -f csv --samples south,north");
        assertThat(backward.figure(0, "difference")).isNotZero().isEqualTo(-forward.figure(0, "difference"));
        assertThat(backward.figure(0, "upper")).isCloseTo(-forward.figure(0, "lower"), within(1e-12));
        for (String column : List.of("coverage", "se", "p")) {
            assertThat(backward.column(column)).isEqualTo(forward.column(column));
        }
    }

    @Test
    void theSentenceNamesTheRicherWhicheverComesFirstOrSaysThatItCannotTell() {
        for (String order : List.of("G1,G2,G3,G4,F1,F2,F3,F4", "F1,F2,F3,F4,G1,G2,G3,G4")) {
            assertThat(sentences(Run.of("compare " + MEADOWS + " --by treatment --at min --samples " + order)))
                    .containsPattern(
                            "grazed is richer than fertilised, by \\d\\.\\d species per sample \\(95% interval \\d");
        }
        assertThat(sentences(Run.of("compare DATA/two-woods.csv")))
                .contains("cannot tell whether north or south is richer")
                .doesNotContain("same");
    }

    @Test
    void groupsAreComparedByTheirSamplesOwnEstimates() {
        List<Double> own = Run.of("curve " + MEADOWS + " --at 60 --bootstrap 0 -f csv").column("estimate").stream()
                .map(Double::valueOf)
                .toList();
        Stats grazed = Stats.of(own.subList(0, 4));
        Stats fertilised = Stats.of(own.subList(4, 8));
        Run run = Run.of("compare " + MEADOWS + " --by treatment --at 60 -f csv");
        assertThat(run.figure(0, "difference")).isCloseTo(grazed.mean() - fertilised.mean(), within(1e-12));
        assertThat(run.figure(0, "se"))
                .isCloseTo(Math.sqrt((grazed.sampleVariance() + fertilised.sampleVariance()) / 4), within(1e-12));
        assertThat(run.rows().get(0)).containsEntry("effort", "60").containsEntry("coverage", "");
    }

    @Test
    void poolingSaysWhatItsErrorsLeaveOut() {
        Run run = Run.of("compare " + MEADOWS + " --group-column treatment -f csv");
        assertThat(run.column("notes").get(0)).contains("pooled-replicates");
        assertThat(run.err()).contains("leave out the variation");
    }

    @Test
    void aShallowSampleIsNamedAndADifferenceFromExtrapolationAloneIsNotCalled() {
        Community community = Community.logNormal(5000, 1.5, 1);
        Run run = Run.of("compare -", table(community, 2000, community, 40_000, 1));
        assertThat(run.err())
                .contains("near reaches at twice its effort. That sample is shallow")
                .contains("'unconfirmed'");
        assertThat(sentences(run)).contains("cannot tell whether near or far").contains("not found at equal effort");
        assertThat(Run.of("compare DATA/two-woods.csv").err()).doesNotContain("shallow");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            compare DATA/meadows.csv --by treatment --samples G1,G2,F1 | 1 | fertilised has one
            compare DATA/meadows.csv --by treatment --samples G1,G2    | 1 | no groups to compare
            compare DATA/meadows.csv --samples G1                      | 1 | gives one sample
            compare DATA/meadows.csv --at min --coverage 0.9           | 2 | not both
            compare DATA/meadows.csv --one-sided                       | 2 | either way
            similarity DATA/meadows.csv -e shannon                     | 2 | command 'diversity'
            shared DATA/meadows.csv --all-at-once -e shared-ace        | 2 | not three or more
            """)
    void whatCannotBeDoneIsRefused(String command, int exit, String reason) {
        Run run = Run.of(command);
        assertThat(run.exit()).isEqualTo(exit);
        assertThat(run.err()).contains(reason);
    }

    @Test
    void theMatrixHoldsEachPairsValueInItsPlace() {
        Run pairs = Run.of("similarity " + MEADOWS + " -e jaccard --bootstrap 0 -f csv");
        String row = pairs.rows().stream()
                .filter(pair -> "F3".equals(pair.get("second")))
                .map(pair -> String.format(Locale.ROOT, "%.2f", Double.valueOf(pair.get("estimate"))))
                .collect(joining(" "));
        Run matrix = Run.of("similarity " + MEADOWS + " -e jaccard");
        assertThat(sentences(matrix)).contains("7 F3 " + row + " 8 F4");
        assertThat(matrix.err()).doesNotContain("Bootstrapped");
    }

    @Test
    void allAtOnceIsOneRowForAllAndAtMostTwenty() {
        Run run = Run.of("shared " + MEADOWS + " --all-at-once --samples G1,G3,F1 -e observed,shared-pan -f csv");
        assertThat(run.rows().get(0))
                .containsEntry("sample", "G1 & G3 & F1")
                .containsEntry("estimate", "8")
                .containsEntry("first", "");
        assertThat(run.figure(1, "estimate")).isGreaterThan(8);

        String many = IntStream.range(0, 21)
                .mapToObj(site -> "s" + site + ",oak,2\n")
                .collect(joining("", "site,species,count\n", ""));
        assertThat(Run.of("shared - --all-at-once", many).err()).contains("at most 20");
        assertThat(Run.of("shared - --all-at-once -e observed -f csv", many).column("estimate"))
                .containsExactly("1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"shared", "similarity"})
    void rowsWithoutNamesAreNeverPairedInSilence(String command) {
        String sorted = "a,b\n9,12\n5,3\n2,2\n2,1\n1,1\n";
        Run asked = Run.of(command + " - --rows species", sorted);
        assertThat(asked.exit()).isEqualTo(1);
        assertThat(asked.err()).contains("try: --match-by-row");
        for (Run run : List.of(
                Run.of(command + " - --rows species --match-by-row", sorted),
                Run.of(command + " - --rows species", sorted + "0,7\n"))) {
            assertThat(run.exit()).isZero();
            assertThat(run.err()).contains("matched by position");
        }
    }
}

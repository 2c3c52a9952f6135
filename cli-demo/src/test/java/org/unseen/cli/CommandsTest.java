package org.unseen.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    private static final String RABBITS = "DATA/rabbits.csv --units 18";
    private static final String THREE_SITES =
            "species,a,b,empty\nsp1,5,2,0\nsp2,3,1,0\nsp3,2,1,0\nsp4,1,3,0\nsp5,1,0,0\nsp6,4,0,0\n";

    /** These names are promised to users' scripts. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            richness DATA/tomato.csv | sample,estimator,effort,observed,singletons,doubletons,coverage,estimate,se,lower,upper,interval,status,notes,details
            shared DATA/ants-two-methods.csv | sample,estimator,observed,estimate,se,lower,upper,interval,status,notes,details,first,second
            combined DATA/ants-two-methods.csv | sample,estimator,observed,estimate,se,lower,upper,interval,status,notes,details
            curve DATA/tomato.csv --at 5 | sample,estimator,q,effort,coverage,estimate,se,lower,upper,interval,status,notes,part,asked-coverage
            diversity DATA/tomato.csv | sample,estimator,quantity,estimate,se,lower,upper,interval,status,notes,details
            simulate - --effort 9 --runs 2 --samples a | sample,estimator,truth,runs,failed,mean,median,bias,sd,rmse,covered
            diagnose DATA/tomato.csv --bootstrap 0 | sample,section,index,quantity,value,notes
            list | name,command,data,kind,options,description,citation
            """)
    void columns(String command, String header) {
        assertThat(Run.of(command + " -f csv", THREE_SITES).out()).startsWith(header + "\n");
        assertThat(Run.of(command + " -f tsv", THREE_SITES).out()).startsWith(header.replace(',', '\t') + "\n");
    }

    /** So are these names, options and defaults: the list may grow, and no line of it may change. */
    @Test
    void releasedEstimatorsStay() throws IOException {
        List<String> released = Files.readAllLines(Path.of("src/test/resources/released-estimators.txt"));
        List<String> current = new ArrayList<>();
        for (Map<String, String> row : Run.of("list -f csv").rows()) {
            Splitter.on(';')
                    .split(row.get("options"))
                    .forEach(option ->
                            current.add(String.join(" ", row.get("command"), row.get("data"), row.get("name"), option)
                                    .strip()));
            current.add(String.join(" ", row.get("command"), row.get("data"), row.get("name")));
        }
        assertThat(released).isNotEmpty().isSubsetOf(current);
    }

    @Test
    void theDefaultTableAnswersInWords() {
        Run run = Run.of("richness " + RABBITS);
        assertThat(run.out().replace('\n', ' '))
                .contains("76 species seen", "at least about 131 species", "no fewer than 100", "130.6", "lower-bound");
        assertThat(run.err()).hasLineCount(1).contains("frequency counts");
    }

    @Test
    void anEstimatorIsNamedAsTypedAndAnEmptySampleStopsNothing() {
        Run run = Run.of("richness - -e ace:cutoff=3 -f csv", THREE_SITES);
        assertThat(run.column("estimator")).containsOnly("ace:cutoff=3");
        assertThat(run.column("status")).containsExactly("ok", "ok", "not-estimable");
        assertThat(run.rows().get(2))
                .containsEntry("estimate", "")
                .containsEntry("coverage", "")
                .containsEntry("notes", "empty-sample");
    }

    @Test
    void onlyEstimatorsWithNoIntervalAreResampledByDefault() {
        String command = "richness " + RABBITS + " -e chao2,mixture -f csv";
        assertThat(Run.of(command).column("interval")).containsExactly("log", "percentile");
        assertThat(Run.of(command).err()).contains("200 replicates and seed 1");
        assertThat(Run.of(command + " --bootstrap 0").column("interval")).containsExactly("log", "");
        assertThat(Run.of(command + " --bootstrap 50 --interval normal --one-sided")
                        .rows())
                .allSatisfy(row ->
                        assertThat(row).containsEntry("interval", "normal").containsEntry("upper", "Inf"));
        assertThat(Run.of("richness " + RABBITS + " --scheme poisson").err()).contains("no effect");
    }

    @Test
    void allMeansTheCommandsOwnQuantities() {
        assertThat(Run.of("richness - -e all --bootstrap 0 -f csv", THREE_SITES).column("estimator"))
                .contains("chao1")
                .doesNotContain("shannon");
        Run diversity = Run.of("diversity - -e all --samples a -f csv", THREE_SITES);
        assertThat(diversity.column("estimator"))
                .contains("shannon", "observed-simpson")
                .doesNotContain("observed", "chao1");
        assertThat(diversity.column("quantity")).contains("entropy").doesNotContain("richness");
    }

    @Test
    void coveredIsOfTheKindOfIntervalThatWasAskedFor() {
        // The number seen is far too low, so its interval seldom holds the truth, and its lower limit always does.
        String command = "simulate DATA/community.csv --effort 100 --runs 50 -e observed -f csv";
        assertThat(Run.of(command).figure(0, "covered")).isLessThan(0.1);
        assertThat(Run.of(command + " --one-sided").figure(0, "covered")).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "richness -e profile,mixture",
                "diversity",
                "shared",
                "curve --coverage 0.8",
                "compare",
                "diagnose"
            })
    void manySamplesGiveTheSameOnAnyNumberOfThreads(String command) {
        Random random = new Random(4);
        StringBuilder table = new StringBuilder("species");
        IntStream.range(0, 17).forEach(sample -> table.append(",site").append(sample));
        for (int species = 0; species < 20; species++) {
            table.append("\nsp").append(species);
            random.ints(17, 0, 6).forEach(count -> table.append(',').append(count));
        }
        Run one = Run.of(command + " - --bootstrap 10 -f csv --threads 1", table + "\n");
        assertThat(one.rows()).hasSizeGreaterThan(16);
        assertThat(Run.of(command + " - --bootstrap 10 -f csv --threads 2", table + "\n"))
                .isEqualTo(one);
    }

    @Test
    void sharedCoversEveryPair() {
        Run run = Run.of("shared - -e shared-chao -f csv", THREE_SITES);
        assertThat(run.column("sample")).containsExactly("a & b", "a & empty", "b & empty");
        assertThat(run.figure(0, "estimate")).isEqualTo(6.5);
    }

    @Test
    void aCurveHasFortyPointsToTwiceTheEffort() {
        Run run = Run.of("curve DATA/tomato.csv --bootstrap 0 -f csv");
        assertThat(run.column("effort"))
                .hasSize(40)
                .startsWith("1")
                .contains("2586")
                .endsWith("5172");
    }

    @Test
    void aCoverageGivesItsEffortOrSaysThatItCannotBeReached() {
        Run run = Run.of("curve " + RABBITS + " --coverage 0.95,1 -f csv");
        assertThat(run.figure(0, "effort"))
                .isCloseTo(17 + Math.log(0.05 * 142 / 43) / Math.log(731 / 763.0), within(1e-9));
        assertThat(run.rows().get(0).get("notes")).contains("far-extrapolation");
        assertThat(run.rows().get(1))
                .containsEntry("status", "not-estimable")
                .containsEntry("notes", "unreachable-coverage");
    }

    @Test
    void diagnoseMarksWhatEachRulePicks() {
        List<Map<String, String>> rows =
                Run.of("diagnose DATA/tomato.csv -f csv").rows();
        Function<String, List<String>> marked = quantity -> rows.stream()
                .filter(row ->
                        row.get("quantity").equals(quantity) && row.get("value").equals("1"))
                .map(row -> row.get("index"))
                .toList();
        String highest = rows.stream()
                .filter(row -> row.get("quantity").equals("lower"))
                .max(Comparator.comparing(row -> Double.valueOf(row.get("value"))))
                .orElseThrow()
                .get("index");
        assertThat(marked.apply("last-increasing")).containsExactly("3");
        assertThat(marked.apply("highest-lower-limit")).containsExactly(highest);
        assertThat(marked.apply("minimum-aic")).hasSize(1);
        assertThat(rows)
                .anyMatch(
                        row -> row.get("index").equals("3") && row.get("notes").equals("not-a-distribution"));
    }

    @Test
    void simulateKnowsTheTruthOfEachTarget() {
        String community = "species,a,b\nsp1,0.5,0.1\nsp2,0.25,0\nsp3,0.25,0.2\nsp4,0,0.9\n";
        Function<String, List<String>> truths =
                options -> Run.of("simulate - --runs 20 -e observed -f csv " + options, community)
                        .column("truth");
        assertThat(truths.apply("--effort 10")).containsExactly("3", "3");
        assertThat(truths.apply("--effort 10 --target shared")).containsExactly("2");
        assertThat(truths.apply("--units 10,5 --target combined")).containsExactly("4");
        assertThat(Run.of("simulate - --effort 9 --runs 2 -e chao1 -f csv", "species,site\nsp1,0.7\nsp2,0.3\n")
                        .column("truth"))
                .containsExactly("2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                         | 2 | Name a command
            richnes x                                  | 2 | Did you mean richness?
            richness                                   | 2 | Name a FILE
            simulate a b                               | 2 | one too many
            richness - --levle 0.9                     | 2 | did you mean --level?
            richness - --level 95                      | 2 | between 0 and 1
            richness - --level                         | 2 | --level
            richness - --bootstrap 1e9                 | 2 | from 2 to 1000000
            richness - --seed 1 --seed 2               | 2 | more than once
            richness - --units 0                       | 2 | --units
            richness - -f xml                          | 2 | table, csv, tsv, json or xlsx
            richness - -e chao3                        | 2 | chao1
            richness - -e chao2                        | 2 | --units or --incidence
            richness - -e shannon                      | 2 | the command 'diversity'
            diversity - -e chao1                       | 2 | the command 'richness'
            simulate DATA/community.csv --effort 5 -e simpson | 2 | estimates gini-simpson
            richness - -e ace:cutof=5                  | 2 | it takes cutoff
            richness - --plugins no-such-folder        | 2 | not a folder
            richness no-such-file.csv                  | 1 | no-such-file.csv
            richness - -o no-such-folder/out.csv       | 1 | there is no folder
            shared DATA/tomato.csv                     | 1 | need two
            shared - --scheme assemblage               | 2 | one community
            combined -                                 | 1 | --units
            curve - --plot p.tiff                      | 2 | Plots can be .svg
            curve - --plot p.pdf --dpi 600             | 2 | --dpi is for PNG
            curve - --size 90                          | 2 | add --plot
            curve - --plot p.svg --size 9x9            | 2 | such as 120x80mm
            curve - --plot p.png --font none.ttf       | 1 | no such file
            richness - -o r.png                        | 2 | --plot writes figures
            richness - -f csv -o r.xlsx                | 2 | Results can be
            richness - -f xlsx                         | 2 | add -o X.xlsx
            curve - --at 0                             | 2 | at least 1
            curve - -q -1                              | 2 | from 0 up
            curve - --bootstrap 1000000                | 2 | Points times replicates
            report -                                   | 2 | -o report.html
            simulate -                                 | 2 | either --effort
            simulate - --units 5                       | 1 | no probability
            simulate - --effort 5                      | 1 | has no species
            list choa1                                 | 2 | Did you mean chao1
            """)
    void aMistakeGetsASentenceAndAnExitCode(String command, int exit, String advice) {
        Run run = Run.of(command, THREE_SITES);
        assertThat(run.exit()).as(run.err()).isEqualTo(exit);
        assertThat(run.out()).isEmpty();
        assertThat(Iterables.getLast(run.err().lines().toList()))
                .startsWith("unseen: ")
                .contains(advice)
                .doesNotContain("Exception");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"richness", "shared", "combined", "curve", "diversity", "diagnose", "report", "simulate", "list"
            })
    void everyCommandHasHelpAndEveryOptionIsInTheManual(String command) throws IOException {
        String help = Run.of(command + " --help").out();
        assertThat(Run.of("--help").out()).contains(command);
        assertThat(help).startsWith("Usage: unseen " + command);
        String manual = Files.readString(Run.ROOT.resolve("docs/command-line.md"))
                + Files.readString(Run.ROOT.resolve("docs/input-files.md"));
        assertThat(Pattern.compile("--[a-z-]+").matcher(help).results())
                .isNotEmpty()
                .allSatisfy(option -> assertThat(manual).contains(option.group()));
    }

    @Test
    void everyEstimatorIsInTheManual() throws IOException {
        String manual = Files.readString(Run.ROOT.resolve("docs/estimators.md"));
        assertThat(Run.of("list -f csv").column("name"))
                .isNotEmpty()
                .allSatisfy(name -> assertThat(manual).contains("`" + name + "`"));
    }
}

package org.unseen.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unseen.cli.internal.WarmUp;

/** What only the packaged jar, in a process of its own, can show. */
class BuiltJarIT {
    private static final String PLUGINS =
            Run.ROOT.resolve("examples/plugin/target").toString();
    private static final String RABBITS =
            Run.ROOT.resolve("examples/data/rabbits.csv").toString();

    @TempDir
    Path folder;

    private Run unseen(String... args) throws IOException, InterruptedException {
        return Run.java(
                folder,
                Stream.concat(Stream.of("-Xmx48m", "-jar", Run.jar()), Stream.of(args))
                        .toList());
    }

    @Test
    void aPluginIsListedRunAndBootstrappedButNotBuiltIn() throws Exception {
        assertThat(unseen("list", "-f", "csv").column("name"))
                .contains("chao1", "chao2", "shared-chao", "mao-tau")
                .doesNotContain("zelterman");
        assertThat(unseen("list", "--plugins", PLUGINS, "-f", "csv").column("name"))
                .contains("zelterman");

        Run run = unseen("richness", RABBITS, "--units", "18", "--plugins", PLUGINS, "-e", "zelterman", "-f", "csv");
        assertThat(run.figure(0, "estimate"))
                .isCloseTo(76 / (1 - Math.exp(-32 / 43.0)), within(1e-9))
                .isBetween(run.figure(0, "lower"), run.figure(0, "upper"));
        assertThat(run.rows().get(0)).containsEntry("interval", "percentile");
    }

    @Test
    void aPluginsOwnQuantityIsNotRaisedToTheObservedSpecies() throws Exception {
        Run run = unseen(
                "diversity", RABBITS, "--plugins", PLUGINS, "-e", "berger-parker", "--bootstrap", "500", "-f", "csv");
        assertThat(run.rows().get(0)).containsEntry("quantity", "dominance");
        assertThat(run.figure(0, "estimate"))
                .isEqualTo(7 / 142.0)
                .isStrictlyBetween(run.figure(0, "lower"), run.figure(0, "upper"));
        assertThat(run.figure(0, "upper")).isLessThan(0.1);
    }

    @Test
    void aDamagedPluginIsReportedAndStopsNothing() throws Exception {
        Files.writeString(folder.resolve("broken.jar"), "not a jar");
        Run run = unseen("richness", RABBITS, "--plugins", ".", "-f", "csv");
        assertThat(run.rows()).isNotEmpty();
        assertThat(run.err()).contains("broken.jar");
    }

    @Test
    void runningOutOfMemoryEndsInASentence() throws Exception {
        Path large = Files.write(
                folder.resolve("large.csv"),
                IntStream.range(0, 1_500_000)
                        .mapToObj(i -> i == 0 ? "species,count" : "sp" + i + ",1")
                        .toList());
        Run run = unseen("richness", large.toString());
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).hasLineCount(1).contains("JAVA_OPTS=-Xmx");
    }

    @Test
    void manyPairsAreWrittenAsTheyComeInASmallHeap() throws Exception {
        int samples = 400;
        Path table = Files.write(
                folder.resolve("many.csv"),
                IntStream.rangeClosed(0, 30)
                        .mapToObj(row -> IntStream.range(0, samples)
                                .mapToObj(sample -> row == 0
                                        ? "plot" + sample
                                        : Integer.toString((row * row + sample * row / 3) % 7))
                                .collect(joining(",", row == 0 ? "species," : "sp" + row + ",", "")))
                        .toList());
        Run run = unseen("shared", table.toString(), "-e", "shared-chao", "-f", "csv");
        assertThat(run.column("sample"))
                .hasSize(samples * (samples - 1) / 2)
                .startsWith("plot0 & plot1", "plot0 & plot2")
                .endsWith("plot398 & plot399");
    }

    @Test
    void theVersionIsTheBuilds() throws Exception {
        assertThat(unseen("--version").out()).matches("unseen \\d+\\.\\d+\\.\\d+\\S*\\n");
    }

    @Test
    void theLaunchersWarmUpRuns() throws Exception {
        assertThat(Run.java(folder, List.of("-cp", Run.jar(), WarmUp.class.getName())))
                .isEqualTo(new Run(0, "", ""));
    }
}

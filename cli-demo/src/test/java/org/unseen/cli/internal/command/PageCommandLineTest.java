package org.unseen.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.cli.internal.Main;
import org.unseen.cli.internal.args.Flag;
import org.unseen.cli.internal.args.InputFlags;
import org.unseen.cli.internal.io.Console;
import org.unseen.report.internal.Failure;
import org.unseen.web.internal.PageChoices;

class PageCommandLineTest {
    private static final Console SILENT = Console.unattended((task, done) -> {});

    private final PageCommandLine page =
            new PageCommandLine(new Invocation(new OpenCommand().syntax().parse(List.of()), SILENT));

    @TempDir
    Path folder;

    private Path data;

    @BeforeEach
    void write() throws IOException {
        data = Files.writeString(folder.resolve("woods.csv"), """
                species,north,south,--output
                Quercus robur,1,2,1
                Fagus sylvatica,1,1,0
                Acer campestre,2,0,4
                Tilia cordata,7,1,1
                """);
    }

    private PageChoices choices(String... options) {
        return new PageChoices(List.of(data), Optional.empty(), List.of(options));
    }

    @Test
    void theCommandThatIsShownWritesTheSameReport() throws IOException {
        PageChoices choices =
                choices("--ignore-columns=--output", "--estimators=ace:cutoff=5", "--level=0.9", "--keep-all");
        Path output = folder.resolve("report.html");
        List<String> words = page.words(choices, output.toString());

        assertThat(Main.run(words.subList(words.indexOf("report"), words.size()), SILENT))
                .isZero();
        assertThat(Files.readString(output))
                .isEqualTo(page.report(choices, (task, done) -> {}).html())
                .contains("90%");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--metadata=FILE",
                "--output=FILE",
                "-oFILE",
                "--plugins=FILE",
                "FILE",
                "--",
                "-",
                "--incidence=FILE"
            })
    void noOptionCanNameAPath(String option) throws IOException {
        Path other = Files.copy(data, folder.resolve("other.csv"));
        PageChoices choices = choices(option.replace("FILE", other.toString()));
        assertThatThrownBy(() -> page.read(choices))
                .isInstanceOf(Failure.class)
                .hasMessageStartingWith("The page cannot set");
    }

    @Test
    void aFlagWithoutItsValueCannotSetTheNextValueLoose() {
        assertThatThrownBy(() -> page.read(choices("--sheet", "--label=" + data)))
                .hasMessageContaining("--sheet needs a value");
    }

    @Test
    void theAllowedFlagsAreReportsOwnAndCoverEveryWayToReadThatNamesNoPath() {
        List<String> pathless = new ReportCommand()
                .syntax().sections().stream()
                        .flatMap(section -> section.flags().stream())
                        .filter(flag -> !(flag.parser().apply("x.svg").orElse(null) instanceof Path))
                        .map(Flag::name)
                        .toList();
        assertThat(pathless).containsAll(PageCommandLine.ALLOWED).doesNotContain("--metadata", "--output");
        assertThat(PageCommandLine.ALLOWED)
                .containsAll(InputFlags.FOR_SAMPLES.stream()
                        .map(Flag::name)
                        .filter(pathless::contains)
                        .toList());
    }
}

package org.unseen.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Runs the manual. A {@code console} block is commands with what they print. A {@code java} block is a whole class or a
 * run of statements, and a {@code text} block straight after it is what it prints.
 */
class ManualIT {
    private static final Pattern BLOCK = Pattern.compile("(?s)```(console|java)\n(.*?)```\n(?:\n```text\n(.*?)```)?");
    private static final Pattern CLASS = Pattern.compile("public (?:final )?class (\\w+)");
    private static final String IMPORTS = Stream.of(
                    "java.nio.file",
                    "java.util",
                    "org.unseen",
                    "org.unseen.bootstrap",
                    "org.unseen.diagnostics",
                    "org.unseen.formats",
                    "org.unseen.incidence")
            .map(name -> "import " + name + ".*;\n")
            .collect(joining());

    @TempDir
    Path folder;

    @TestFactory
    List<DynamicTest> everyExampleRunsAndPrintsWhatIsShown() throws IOException {
        Files.createSymbolicLink(folder.resolve("examples"), Run.ROOT.resolve("examples"));
        List<DynamicTest> examples = new ArrayList<>();
        for (Path page : pages()) {
            BLOCK.matcher(Files.readString(page))
                    .results()
                    .forEach(block ->
                            examples.add(DynamicTest.dynamicTest(page.getFileName() + " at " + block.start(), () -> {
                                if (block.group(1).equals("console")) {
                                    runCommands(block.group(2));
                                } else {
                                    runJava(block.group(2), Objects.requireNonNullElse(block.group(3), ""));
                                }
                            })));
        }
        assertThat(examples).hasSizeGreaterThan(10);
        return examples;
    }

    /** Each block reads the file that the page's console block wrote. Debian's pandas is for Debian's own Python. */
    @ParameterizedTest
    @CsvSource({"r, Rscript, -e, library(utils)", "python, /usr/bin/python3, -c, import pandas"})
    void theRecipesInOtherLanguagesPrintWhatIsShown(String language, String program, String flag, String probe)
            throws IOException, InterruptedException {
        boolean isInstalled = canRun(List.of(program, flag, probe));
        assumeTrue(isInstalled || Boolean.getBoolean("unseen.allRecipes"), program + " is not installed");
        Files.createSymbolicLink(folder.resolve("examples"), Run.ROOT.resolve("examples"));
        String page = Files.readString(Run.ROOT.resolve("docs/recipes.md"));
        Matcher written = Pattern.compile("(?s)```console\n([^`]* -o [^`]*)```").matcher(page);
        Matcher block = Pattern.compile("(?s)```" + language + "\n(.*?)```\n\n```text\n(.*?)```")
                .matcher(page);
        assertThat(written.find() && block.find()).isTrue();
        runCommands(written.group(1));

        Run run = Run.process(folder, List.of(program, flag, block.group(1)));

        assertThat(run.out()).as(run.err()).isEqualTo(block.group(2));
    }

    private boolean canRun(List<String> command) throws InterruptedException {
        try {
            return Run.process(folder, command).exit() == 0;
        } catch (IOException missing) {
            return false;
        }
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        for (Path page : pages()) {
            Pattern.compile("\\]\\(([^)#:]+)[)#]")
                    .matcher(Files.readString(page))
                    .results()
                    .forEach(link ->
                            assertThat(page.resolveSibling(link.group(1))).exists());
        }
    }

    /** The Spark page needs Spark, so that module runs it. */
    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Run.ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(Run.ROOT.resolve("README.md")), docs.sorted())
                    .filter(page -> page.toString().endsWith(".md") && !page.endsWith("spark.md"))
                    .toList();
        }
    }

    private void runCommands(String transcript) throws IOException, InterruptedException {
        for (String entry : Splitter.on("$ ./unseen ").omitEmptyStrings().split(transcript)) {
            List<String> args = new ArrayList<>(List.of("-jar", Run.jar()));
            args.addAll(Splitter.on(' ').splitToList(entry.substring(0, entry.indexOf('\n'))));
            Run run = Run.java(folder, args);
            assertThat(run.err() + run.out()).isEqualTo(entry.substring(entry.indexOf('\n') + 1));
        }
    }

    private void runJava(String code, String shown) throws IOException, InterruptedException {
        Matcher declared = CLASS.matcher(code);
        boolean isClass = declared.find();
        String name = isClass ? declared.group(1) : "Snippet";
        String source = isClass
                ? code
                : IMPORTS + "public class Snippet { public static void main(String[] args) throws Exception {\n" + code
                        + "}}";
        Path classes = Files.createTempDirectory(folder, name);
        Path file = Files.writeString(classes.resolve(name + ".java"), source);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-encoding", "UTF-8", "-cp", Run.jar(), file.toString()))
                .isZero();
        if (source.contains(" main(")) {
            assertThat(Run.java(folder, List.of("-cp", Run.jar() + File.pathSeparator + classes, name)))
                    .isEqualTo(new Run(0, shown, ""));
        }
    }
}

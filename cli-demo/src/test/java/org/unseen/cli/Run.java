package org.unseen.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.unseen.cli.internal.Main;
import org.unseen.cli.internal.io.Console;

/** One run of the command line, and what it printed. */
record Run(int exit, String out, String err) {
    static final Path ROOT = Path.of("").toAbsolutePath().getParent();

    static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

    /** Runs in this JVM. The words are split at spaces, and DATA stands for the folder of examples. */
    static Run of(String words, String input, Path... files) {
        Iterator<Path> next = List.of(files).iterator();
        List<String> args = Splitter.on(' ')
                .omitEmptyStrings()
                .splitToStream(words)
                .map(word -> word.equals("PATH")
                        ? next.next().toString()
                        : word.replace("DATA", ROOT.resolve("examples/data").toString()))
                .toList();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Main.run(args, new Console(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, () -> false));
        return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
    }

    static Run of(String words) {
        return of(words, "");
    }

    /** Runs Java in a process of its own. */
    static Run java(Path folder, List<String> args) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(JAVA.toString()));
        command.addAll(args);
        return process(folder, command);
    }

    static Run process(Path folder, List<String> command) throws IOException, InterruptedException {
        Path err = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectError(err.toFile());
        // Java announces these on the error stream.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = builder.start();
        process.getOutputStream().close();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), out, Files.readString(err));
    }

    static String jar() {
        return ROOT.resolve("cli-demo/target/unseen.jar").toString();
    }

    /** The rows of a successful run's CSV. */
    List<Map<String, String>> rows() {
        assertThat(exit).as(err).isZero();
        return CsvReader.builder().ofNamedCsvRecord(out).stream()
                .map(row -> row.getFieldsAsMap())
                .toList();
    }

    List<String> column(String name) {
        return rows().stream().map(row -> row.get(name)).toList();
    }

    double figure(int row, String column) {
        return Double.parseDouble(rows().get(row).get(column));
    }
}

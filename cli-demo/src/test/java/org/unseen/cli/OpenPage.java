package org.unseen.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The packaged jar, serving its page from a process of its own.
 *
 * @param temporary its temporary folder
 */
record OpenPage(Process process, String address, Path temporary) implements AutoCloseable {
    static OpenPage start(Path folder, String... args) throws IOException {
        Path temporary = Files.createTempDirectory(folder, "temporary");
        List<String> command = new ArrayList<>(List.of(
                Run.JAVA.toString(), "-Djava.io.tmpdir=" + temporary, "-jar", Run.jar(), "open", "--no-browser"));
        command.addAll(List.of(args));
        Process process =
                new ProcessBuilder(command).redirectError(Redirect.DISCARD).start();
        String address = process.inputReader(UTF_8).readLine();
        assertThat(address).startsWith("http://127.0.0.1:");
        return new OpenPage(process, address, temporary);
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}

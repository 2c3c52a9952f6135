package org.unseen.benchmarks.internal;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A command line with no quoting, and the options for its JVM. */
record TimedCommand(String command, String javaOptions) {
    /** Where benchmarks/run builds the first release. */
    private static final String RELEASE = "benchmarks/target/release/unseen ";

    private static final String CURRENT = "./unseen ";

    static TimedCommand ours(String arguments, String javaOptions) {
        return new TimedCommand(CURRENT + arguments, javaOptions);
    }

    static TimedCommand ours(String arguments) {
        return ours(arguments, "");
    }

    static TimedCommand peer(String command) {
        return new TimedCommand(command, "");
    }

    static TimedCommand java(String arguments) {
        return peer(Path.of(System.getProperty("java.home"), "bin", "java") + " " + arguments);
    }

    TimedCommand inTheRelease() {
        return new TimedCommand(command.replace(CURRENT, RELEASE), javaOptions);
    }

    double seconds() throws IOException, InterruptedException {
        Path log = Path.of("benchmarks/target/last-run.log");
        ProcessBuilder process = new ProcessBuilder(Splitter.on(' ').splitToList(command))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(log.toFile());
        process.environment().put("JAVA_OPTS", javaOptions);
        long start = System.nanoTime();
        int exit = process.start().waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        checkState(exit == 0, "'%s' failed: %s", command, Files.readString(log));
        return seconds;
    }
}

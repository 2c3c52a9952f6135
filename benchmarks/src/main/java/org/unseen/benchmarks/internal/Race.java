package org.unseen.benchmarks.internal;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Splitter;
import com.google.common.math.Quantiles;
import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Times whole processes, start-up included, two at a time in turn, and prints the table of docs/performance.md. */
public final class Race {
    private static final int ROUNDS = 5;
    private static final String ANTS = "richness examples/data/ants.csv --units 41 ";
    private static final String PANEL = " -e chao1-bc,ace -f csv";

    /** A command line with no quoting, and the options for its JVM. */
    private record Job(String command, String javaOptions) {
        static Job ours(String arguments, String javaOptions) {
            return new Job("./unseen " + arguments, javaOptions);
        }

        static Job peer(String command) {
            return new Job(command, "");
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

    private Race() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Workloads files = new Workloads(Path.of("benchmarks/target/workloads"));
        Job table = Job.ours("richness " + files.table(1000) + PANEL, "-Xmx256m");
        Job records = Job.ours("richness " + files.records(10_000_000) + PANEL, "-Xmx512m");
        Job curve = Job.ours("curve " + files.deepSampleFile() + " -f csv", "");
        // Debian's packages are for Debian's Python, whichever other one is on the path.
        Job scikitBio = Job.peer("/usr/bin/python3 benchmarks/peers/table.py " + files.table(1000));
        String longBootstrap = ANTS + "-e mixture --bootstrap 60000 --threads ";

        System.out.println("| Comparison | A | B | B / A |\n|---|---|---|---|");
        compare("Table: A Unseen, B pandas and scikit-bio", table, scikitBio);
        compare(
                "Records: A Unseen, B data.table and vegan",
                records,
                Job.peer("Rscript benchmarks/peers/records.R " + files.records(10_000_000)));
        compare(
                "Curve: A Unseen, B vegan",
                curve,
                Job.peer("Rscript benchmarks/peers/curve.R " + files.deepSampleFile()));
        compare(
                "Mixture: A Unseen, B scikit-bio on the table",
                Job.ours(ANTS + "-e mixture --bootstrap 400", ""),
                scikitBio);
        compare("Curve: A q = 0, B q = 0, 1, 2", curve, new Job(curve.command + " -q 0,1,2", ""));
        compare(
                "Long bootstrap: A two threads, B one",
                Job.ours(longBootstrap + 2, ""),
                Job.ours(longBootstrap + 1, ""));
        compare(
                "Table: A as above, B ten times the samples",
                table,
                Job.ours("richness " + files.table(10_000) + PANEL, "-Xmx2560m"));
        compare(
                "Records: A as above, B ten times the rows",
                records,
                Job.ours("richness " + files.records(100_000_000) + PANEL, "-Xmx512m"));
        Job empty = Job.peer(
                Path.of(System.getProperty("java.home"), "bin", "java") + " -cp " + files.emptyProgram() + " Empty");
        compare(
                "Start-up: A an empty Java program, B the rabbits",
                empty,
                Job.ours("richness examples/data/rabbits.csv --units 18", ""));
    }

    private static void compare(String what, Job a, Job b) throws IOException, InterruptedException {
        double[][] seconds = new double[2][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            seconds[0][round] = a.seconds();
            seconds[1][round] = b.seconds();
        }
        double ratio =
                Quantiles.median().compute(seconds[1]) / Quantiles.median().compute(seconds[0]);
        System.out.printf(
                Locale.ROOT, "| %s | %s | %s | %.2f |%n", what, describe(seconds[0]), describe(seconds[1]), ratio);
    }

    private static String describe(double[] seconds) {
        return String.format(
                Locale.ROOT,
                "%.3f s (%.3f–%.3f)",
                Quantiles.median().compute(seconds),
                Doubles.min(seconds),
                Doubles.max(seconds));
    }
}

package org.unseen.benchmarks.internal;

import static org.unseen.benchmarks.internal.TimedCommand.java;
import static org.unseen.benchmarks.internal.TimedCommand.ours;
import static org.unseen.benchmarks.internal.TimedCommand.peer;

import com.google.common.math.Quantiles;
import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * Times whole processes, start-up included, and prints the tables of docs/performance.md. The arguments name the parts to
 * run: {@code reading}, {@code analyses} and {@code scaling}; all of them by default.
 */
public final class Race {
    private static final int ROUNDS = 5;
    private static final String PANEL = " -e chao1-bc,ace -f csv";
    private static final String TABLE_HEAP = "-Xmx256m";
    private static final String RECORDS_HEAP = "-Xmx512m";

    private final Workloads files = new Workloads(Path.of("benchmarks/target/workloads"));

    private Race() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Race race = new Race();
        for (String part : args.length == 0 ? List.of("reading", "analyses", "scaling") : List.of(args)) {
            switch (part) {
                case "reading" -> race.reading();
                case "analyses" -> race.analyses();
                case "scaling" -> race.scaling();
                default -> throw new IllegalArgumentException("There is no part '" + part + "'.");
            }
        }
    }

    private TimedCommand table() throws IOException {
        return ours("richness " + files.table(1000) + PANEL, TABLE_HEAP);
    }

    private static TimedCommand records(Path file) {
        return ours("richness " + file + PANEL, RECORDS_HEAP);
    }

    /** Debian's packages are for Debian's Python, whichever other one is on the path. */
    private TimedCommand scikitBio() throws IOException {
        return peer("/usr/bin/python3 benchmarks/peers/table.py " + files.table(1000));
    }

    private void reading() throws IOException, InterruptedException {
        System.out.println(
                "\n| Work | Unseen | The peer | Times as fast | 1.0.0 | Times as fast |\n|---|---|---|---|---|---|");
        Path named = files.recordsWithRealNames(10_000_000);
        Path coded = files.records(10_000_000);
        againstPeer(
                "Records with real-looking names; DuckDB",
                records(named),
                java("-cp benchmarks/target/classes:benchmarks/target/peers/* " + DuckDbPeer.class.getName() + " "
                        + named));
        againstPeer(
                "Records with short names; data.table and vegan",
                records(coded),
                peer("Rscript benchmarks/peers/records.R " + coded));
        againstPeer("The table; pandas and scikit-bio", table(), scikitBio());
        againstPeer(
                "A curve; vegan",
                ours("curve " + files.deepSampleFile() + " -f csv"),
                peer("Rscript benchmarks/peers/curve.R " + files.deepSampleFile()));
    }

    private void analyses() throws IOException, InterruptedException {
        double[] unit = timeInTurn(scikitBio())[0];
        System.out.println("\nThe unit, scikit-bio on the table: " + describe(unit));
        System.out.println("\n| Work | Time | In units |\n|---|---|---|");
        String survey = " " + files.survey();
        String atCoverage = " -q 0,1,2 --coverage 0.99 -f csv";
        inUnits("`report` of the survey", ours("report" + survey + " -o benchmarks/target/report.html"), unit);
        inUnits("`shared` of the survey", ours("shared" + survey + " -f csv"), unit);
        inUnits("`curve -q 0,1,2 --coverage 0.99` of the survey", ours("curve" + survey + atCoverage), unit);
        inUnits("`compare` likewise", ours("compare" + survey + atCoverage), unit);
        inUnits("`similarity` of the survey, as a matrix", ours("similarity" + survey), unit);
        inUnits("`similarity` of the survey, with intervals", ours("similarity" + survey + " -f csv"), unit);
        inUnits(
                "`richness -e profile --one-sided` of the table",
                ours("richness " + files.table(1000) + " -e profile --one-sided -f csv", TABLE_HEAP),
                unit);
        inUnits(
                "`shared -e shared-chao` of 1,000 samples of 200 species, in 256 MB",
                ours("shared " + files.manySmallSamples() + " -e shared-chao -f csv", TABLE_HEAP),
                unit);
        inUnits(
                "`beta-binomial` with 100,000 units",
                ours("richness " + files.manyUnits(100_000) + " --units 100000 -e beta-binomial -f csv"),
                unit);
    }

    private void scaling() throws IOException, InterruptedException {
        System.out.println("\n| Comparison | A | B | B / A |\n|---|---|---|---|");
        compare(
                "Table: B has ten times the samples",
                table(),
                ours("richness " + files.table(10_000) + PANEL, "-Xmx2560m"));
        compare(
                "Records: B has ten times the rows",
                records(files.records(10_000_000)),
                records(files.records(100_000_000)));
        compare(
                "Start-up: A is an empty Java program, B the rabbits",
                java("-cp " + files.emptyProgram() + " Empty"),
                ours("richness examples/data/rabbits.csv --units 18"));
    }

    private static void againstPeer(String what, TimedCommand ours, TimedCommand peer)
            throws IOException, InterruptedException {
        double[][] seconds = timeInTurn(ours, peer, ours.inTheRelease());
        printRow(
                what,
                describe(seconds[0]),
                describe(seconds[1]),
                ratio(seconds[1], seconds[0]),
                describe(seconds[2]),
                ratio(seconds[2], seconds[0]));
    }

    private static void inUnits(String what, TimedCommand ours, double[] unit)
            throws IOException, InterruptedException {
        double[] seconds = timeInTurn(ours)[0];
        printRow(what, describe(seconds), ratio(seconds, unit));
    }

    private static void compare(String what, TimedCommand a, TimedCommand b) throws IOException, InterruptedException {
        double[][] seconds = timeInTurn(a, b);
        printRow(what, describe(seconds[0]), describe(seconds[1]), ratio(seconds[1], seconds[0]));
    }

    /** In turn, so that a drift in the machine's speed touches all alike. */
    private static double[][] timeInTurn(TimedCommand... commands) throws IOException, InterruptedException {
        double[][] seconds = new double[commands.length][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            for (int command = 0; command < commands.length; command++) {
                seconds[command][round] = commands[command].seconds();
            }
        }
        return seconds;
    }

    private static void printRow(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    private static String ratio(double[] numerator, double[] denominator) {
        return String.format(
                Locale.ROOT,
                "%.1f",
                Quantiles.median().compute(numerator) / Quantiles.median().compute(denominator));
    }

    private static String describe(double[] seconds) {
        return String.format(
                Locale.ROOT,
                "%.2f s (%.2f–%.2f)",
                Quantiles.median().compute(seconds),
                Doubles.min(seconds),
                Doubles.max(seconds));
    }
}

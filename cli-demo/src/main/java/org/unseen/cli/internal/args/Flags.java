package org.unseen.cli.internal.args;

import java.nio.file.Path;
import java.util.List;
import org.unseen.Resampling;
import org.unseen.Tally;
import org.unseen.bootstrap.Bootstrap;
import org.unseen.internal.ConfidenceLevel;
import org.unseen.internal.WorkLimits;
import org.unseen.report.internal.analysis.CurveAxis;
import org.unseen.report.internal.analysis.Target;
import org.unseen.report.internal.output.OutputFormat;

/** The options of the commands, apart from those for reading files. */
public final class Flags {
    public static final Flag<String> ESTIMATORS = Flag.text(
                    "--estimators",
                    "NAME",
                    "Estimators, each as NAME[:option=value]...; 'all' is every one that fits the data. See 'unseen list'.")
            .orShort("-e")
            .asList();
    public static final Flag<Path> PLUGINS =
            Flag.path("--plugins", "DIR", "Also load the estimators and formats in the jars of this folder.");

    public static final Flag<Double> LEVEL = Flag.number(
            "--level",
            "L",
            ConfidenceLevel::isValid,
            "a number between 0 and 1, such as 0.95",
            "Confidence level (default 0.95).");
    public static final Flag<String> ONE_SIDED = Flag.toggle("--one-sided", "Give a lower confidence limit alone.");
    public static final Flag<Long> BOOTSTRAP = Flag.of(
            "--bootstrap",
            "B",
            "Resample every estimator B times; 0 never resamples. By default only those with no interval of their own are resampled.",
            text -> Flag.parseWhole(text).filter(WorkLimits::allowsReplicates),
            "0, or a whole number from 2 to " + WorkLimits.MAX_REPLICATES);
    public static final Flag<Resampling.Scheme> SCHEME = Flag.choice(
            "--scheme",
            "NAME",
            Resampling.Scheme.values(),
            "How replicates are drawn: species, poisson or assemblage.");
    public static final Flag<Resampling.Limits> INTERVAL = Flag.choice(
            "--interval",
            "NAME",
            Resampling.Limits.values(),
            "Bootstrap limits: percentile, percentile-unseen, log or normal.");
    public static final Flag<Long> SEED = Flag.of(
            "--seed",
            "N",
            "Seed of all random draws (default " + Bootstrap.DEFAULT_SEED + ").",
            Flag::parseWhole,
            "a whole number");
    public static final Flag<Long> THREADS = Flag.whole(
            "--threads",
            "N",
            1,
            WorkLimits.MAX_THREADS,
            "Threads (default: all processors). Results do not depend on it.");
    public static final List<Flag<?>> UNCERTAINTY =
            List.of(LEVEL, ONE_SIDED, BOOTSTRAP, SCHEME, INTERVAL, SEED, THREADS);

    public static final Flag<OutputFormat> FORMAT = Flag.choice(
                    "--format",
                    "NAME",
                    OutputFormat.values(),
                    "table, csv, tsv, json or xlsx (default: table, or as the name after -o ends).")
            .orShort("-f");
    public static final Flag<Path> OUTPUT = Flag.path("--output", "FILE", "Write to this file, whole or not at all.")
            .orShort("-o");
    public static final Flag<String> METHODS =
            Flag.toggle("--methods", "Also print a methods paragraph for a paper, with its references.");
    public static final Flag<Path> PLOT = Flag.path("--plot", "FILE", "Also draw the results, as .svg, .pdf or .png.");

    public static final Flag<Double> AT = Flag.number(
                    "--at",
                    "EFFORT",
                    effort -> effort >= 1,
                    "efforts of at least 1, or inf",
                    "Efforts to estimate at; 'inf' is the asymptote (default: 40 points to twice the effort).")
            .asList();
    public static final Flag<Double> COVERAGE = Flag.number(
                    "--coverage",
                    "C",
                    coverage -> coverage > 0 && coverage <= 1,
                    "numbers above 0 and at most 1, such as 0.99",
                    "Coverages to estimate at; each row gives the effort that reaches it.")
            .asList();
    public static final Flag<Double> ORDERS = Flag.number(
                    "--orders",
                    "Q",
                    q -> q >= 0 && Double.isFinite(q),
                    "numbers from 0 up, such as 0,1,2",
                    "Orders of Hill numbers: 0 richness (default), 1 Shannon, 2 Simpson, or any other from 0 up.")
            .orShort("-q")
            .asList();
    public static final Flag<CurveAxis> X_AXIS = Flag.choice(
            "--x-axis", "NAME", CurveAxis.values(), "Plot against effort (default), log-effort or coverage.");

    public static final Flag<String> COMBINED = Flag.toggle(
            "--combined", "The samples are subsamples of one assemblage, such as one per method: add its total.");

    public static final Flag<String> ALL_AT_ONCE =
            Flag.toggle("--all-at-once", "Estimate the species common to all the samples, and not to each pair.");
    public static final Flag<String> MATCH_BY_ROW =
            Flag.toggle("--match-by-row", "In a table without species names, take each row for one species.");

    public static final Flag<Target> TARGET = Flag.choice(
            "--target", "NAME", Target.values(), "What is estimated: richness (default), shared or combined.");
    public static final Flag<Long> EFFORT = Flag.whole(
                    "--effort", "N", 1, Tally.MAX_TOTAL, "Individuals per sample; FILE holds relative abundances.")
            .asList();
    public static final Flag<Long> SIMULATED_UNITS = Flag.whole(
                    "--units",
                    "T",
                    1,
                    Tally.MAX_TOTAL,
                    "Sampling units per sample; FILE holds detection probabilities.")
            .asList();
    public static final Flag<Long> RUNS =
            Flag.whole("--runs", "R", 2, WorkLimits.MAX_RUNS, "Samples to draw (default 1000).");

    public static final Flag<String> NO_BROWSER = Flag.toggle("--no-browser", "Only print the page's address.");
    public static final Flag<Long> PORT =
            Flag.whole("--port", "N", 0, 65535, "The port on 127.0.0.1 (default: any that is free).");

    private Flags() {}
}

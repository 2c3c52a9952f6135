package org.unseen.cli.internal.command;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.unseen.Estimate;
import org.unseen.Estimators;
import org.unseen.bootstrap.Bootstrap;
import org.unseen.cli.internal.args.Arguments;
import org.unseen.cli.internal.args.Flags;
import org.unseen.cli.internal.args.InputFlags;
import org.unseen.cli.internal.io.Console;
import org.unseen.formats.Dataset;
import org.unseen.formats.InputException;
import org.unseen.internal.ConfidenceLevel;
import org.unseen.report.internal.Failure;
import org.unseen.report.internal.analysis.Analysis;
import org.unseen.report.internal.analysis.Confidence;
import org.unseen.report.internal.analysis.Grouping;
import org.unseen.report.internal.analysis.Provenance;
import org.unseen.report.internal.analysis.Results;
import org.unseen.report.internal.analysis.Settings;
import org.unseen.report.internal.methods.Methods;
import org.unseen.report.internal.output.Table;
import org.unseen.report.internal.plot.EstimatesPlot;
import org.unseen.report.internal.text.ResultsView;
import org.unseen.report.internal.text.Words;

/** What the common options amount to: how the data are analysed, and the way to their source and destination. */
final class Invocation {
    private final Arguments arguments;
    private final Console console;
    private final Optional<ClassLoader> plugins;
    private final Estimators registry;
    private final Destination destination;

    Invocation(Arguments arguments, Console console) {
        this(arguments, console, arguments.get(Flags.PLUGINS).map(folder -> Plugins.loader(folder, console)));
    }

    private Invocation(Arguments arguments, Console console, Optional<ClassLoader> plugins) {
        this(arguments, console, plugins, Plugins.estimators(plugins, console));
    }

    private Invocation(Arguments arguments, Console console, Optional<ClassLoader> plugins, Estimators registry) {
        this.arguments = arguments;
        this.console = console;
        this.plugins = plugins;
        this.registry = registry;
        this.destination = new Destination(arguments, console);
    }

    /** Another command line, for which the plugins are not loaded again. */
    Invocation withSamePlugins(Arguments other, Console otherConsole) {
        return new Invocation(other, otherConsole, plugins, registry);
    }

    Arguments arguments() {
        return arguments;
    }

    Console console() {
        return console;
    }

    Estimators registry() {
        return registry;
    }

    InputSource input() {
        return new InputSource(arguments, plugins, console, destination);
    }

    /** Fails for a single sample, with a clause such as "a comparison needs two". */
    Dataset readSeveralSamples(String need) throws InputException {
        Dataset data = input().readSamples();
        if (data.names().size() < 2) {
            throw Failure.input(input().name() + " gives one sample, and " + need
                    + ". Use a file with a column for each, or name them with --sample-column or --group-column.");
        }
        return data;
    }

    Destination destination() {
        return destination;
    }

    List<String> specs() {
        return arguments.all(Flags.ESTIMATORS);
    }

    /** The orders of Hill numbers; by default that of richness. */
    List<Double> orders() {
        return arguments.has(Flags.ORDERS)
                ? arguments.all(Flags.ORDERS).stream().distinct().toList()
                : List.of(0.0);
    }

    Settings settings() {
        return new Settings(
                new Confidence(
                        arguments.get(Flags.LEVEL).orElse(ConfidenceLevel.DEFAULT), arguments.has(Flags.ONE_SIDED)),
                arguments.get(Flags.SEED).orElse(Bootstrap.DEFAULT_SEED),
                arguments.get(Flags.BOOTSTRAP).map(Long::intValue),
                arguments.get(Flags.SCHEME),
                arguments.get(Flags.INTERVAL),
                arguments.get(Flags.THREADS).map(Long::intValue));
    }

    Confidence confidence() {
        return settings().confidence();
    }

    long seed() {
        return settings().seed();
    }

    Bootstrap bootstrap() {
        return settings().bootstrap();
    }

    Analysis analysis() {
        return Analysis.of(registry, settings(), this::progress);
    }

    /** Shows progress on a terminal, and says anywhere, once, if the work will take minutes. */
    void progress(String task, double done) {
        console.progress(task, done)
                .ifPresent(left -> console.say("At this pace, about "
                        + Math.max(2, left.plusSeconds(30).toMinutes()) + " minutes remain. It would be quicker with "
                        + (arguments.has(Flags.EFFORT) || arguments.has(Flags.SIMULATED_UNITS) ? "fewer --runs, " : "")
                        + "fewer --samples or fewer estimators"
                        + (settings().replicates().equals(Optional.of(0))
                                ? "."
                                : "; --bootstrap 0 skips any resampling, and the intervals that need it.")));
    }

    void checkSchemeForSeveralCommunities() {
        if (!settings().allowsSeveralCommunities()) {
            throw Failure.usage("The assemblage scheme is for one community; give --scheme species or poisson.");
        }
    }

    /** The provenance of some estimates, which is also {@linkplain #announce announced}. */
    Provenance provenance(Stream<Estimate> estimates) {
        Provenance provenance = settings().provenance(estimates);
        announce(provenance);
        return provenance;
    }

    /** Tells the user of any resampling, and of options that had nothing to act on. */
    void announce(Provenance provenance) {
        int replicates = provenance.replicates();
        if (replicates > 0) {
            console.say("Bootstrapped with up to " + Words.whole(replicates) + " replicates and seed " + seed() + ".");
        } else if (arguments.has(Flags.SCHEME) || arguments.has(Flags.INTERVAL)) {
            console.say(
                    "Nothing was resampled, so --scheme and --interval had no effect; add --bootstrap 1000 to resample.");
        }
    }

    Grouping groups(Dataset data) {
        return arguments
                .get(InputFlags.BY)
                .map(column -> Grouping.of(column, data))
                .orElse(Grouping.NONE);
    }

    /** Prints the methods paragraph if the user asked for it. */
    void explain(Dataset data, UnaryOperator<Methods> analyses) {
        destination()
                .explain(() -> analyses.apply(new Methods(settings())
                                .data(data, groups(data), arguments.get(InputFlags.GROUP_COLUMN)))
                        .finish());
    }

    void emit(Dataset data, List<Results> results, BiFunction<List<Results>, Confidence, Table> table) {
        destination().plot(() -> new EstimatesPlot(results, groups(data), confidence()));
        destination()
                .emit(
                        provenance(results.stream().flatMap(Results::estimates)),
                        () -> table.apply(results, confidence()),
                        page -> ResultsView.write(page, results, confidence()));
    }
}

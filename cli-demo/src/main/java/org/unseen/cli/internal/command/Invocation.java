package org.unseen.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.unseen.Estimate;
import org.unseen.Estimators;
import org.unseen.Resampling;
import org.unseen.bootstrap.Bootstrap;
import org.unseen.cli.internal.args.Arguments;
import org.unseen.cli.internal.args.Flags;
import org.unseen.cli.internal.args.InputFlags;
import org.unseen.cli.internal.io.Console;
import org.unseen.cli.internal.io.OutputFile;
import org.unseen.formats.Dataset;
import org.unseen.formats.InputException;
import org.unseen.formats.SampleReader;
import org.unseen.formats.Weights;
import org.unseen.report.internal.Failure;
import org.unseen.report.internal.analysis.Analysis;
import org.unseen.report.internal.analysis.Confidence;
import org.unseen.report.internal.analysis.EstimateParts;
import org.unseen.report.internal.analysis.Provenance;
import org.unseen.report.internal.analysis.Results;
import org.unseen.report.internal.output.Delimited;
import org.unseen.report.internal.output.Json;
import org.unseen.report.internal.output.OutputFormat;
import org.unseen.report.internal.output.Table;
import org.unseen.report.internal.text.Page;
import org.unseen.report.internal.text.ResultsView;
import org.unseen.report.internal.text.TextPage;
import org.unseen.report.internal.text.Words;

/** What the common options amount to: where the data come from, how they are analysed, and where results go. */
final class Invocation {
    private static final String STANDARD_INPUT = "standard input";
    private static final double DEFAULT_LEVEL = 0.95;

    private final Arguments arguments;
    private final Console console;
    private final Estimators registry;

    Invocation(Arguments arguments, Console console) {
        this.arguments = arguments;
        this.console = console;
        this.registry = Plugins.load(arguments.get(Flags.PLUGINS), console);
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

    List<String> specs() {
        return arguments.all(Flags.ESTIMATORS);
    }

    Confidence confidence() {
        return new Confidence(arguments.get(Flags.LEVEL).orElse(DEFAULT_LEVEL), arguments.has(Flags.ONE_SIDED));
    }

    long seed() {
        return arguments.get(Flags.SEED).orElse(Bootstrap.DEFAULT_SEED);
    }

    /** Without {@code --bootstrap}, this resamples only the estimators that have no interval of their own. */
    Bootstrap bootstrap() {
        return arguments.has(Flags.BOOTSTRAP)
                ? bootstrapOfAll()
                : bootstrapOfAll().onlyWhereNeeded();
    }

    private Bootstrap bootstrapOfAll() {
        Bootstrap bootstrap = Bootstrap.create().seed(seed());
        bootstrap = arguments
                .get(Flags.BOOTSTRAP)
                .map(Long::intValue)
                .map(bootstrap::replicates)
                .orElse(bootstrap);
        bootstrap = arguments
                .get(Flags.THREADS)
                .map(Long::intValue)
                .map(bootstrap::threads)
                .orElse(bootstrap);
        bootstrap = arguments.get(Flags.SCHEME).map(bootstrap::scheme).orElse(bootstrap);
        return arguments.get(Flags.INTERVAL).map(bootstrap::limits).orElse(bootstrap);
    }

    Analysis analysis() {
        return new Analysis(registry, bootstrap(), confidence(), console::progress);
    }

    /** For the diagnosis, whose second rule needs bootstrap limits although the bounds have analytic ones. */
    Analysis resamplingAnalysis() {
        return new Analysis(registry, bootstrapOfAll(), confidence(), console::progress);
    }

    boolean allowsSeveralCommunities() {
        return !arguments.get(Flags.SCHEME).equals(Optional.of(Resampling.Scheme.ASSEMBLAGE));
    }

    void checkSchemeForSeveralCommunities() {
        if (!allowsSeveralCommunities()) {
            throw Failure.usage("The assemblage scheme is for one community; give --scheme species or poisson.");
        }
    }

    String sourceName() {
        return arguments.file().map(Path::toString).orElse(STANDARD_INPUT);
    }

    Dataset readSamples() throws InputException {
        checkOutputs(arguments.file());
        SampleReader reader = InputFlags.reader(arguments);
        Dataset data = arguments.file().isPresent()
                ? reader.read(arguments.file().get())
                : reader.read(console.in(), STANDARD_INPUT);
        announce(data.description(), data.warnings());
        return data;
    }

    Weights readCommunities() throws InputException {
        checkOutputs(arguments.file());
        SampleReader reader = InputFlags.reader(arguments);
        Weights data = arguments.file().isPresent()
                ? reader.readWeights(arguments.file().get())
                : reader.readWeights(console.in(), STANDARD_INPUT);
        announce(data.description(), data.warnings());
        return data;
    }

    private void announce(String description, List<String> warnings) {
        console.say(sourceName() + ": " + description);
        warnings.forEach(console::say);
    }

    void checkOutputs(Optional<Path> input) {
        List<Path> taken = new ArrayList<>(input.stream().toList());
        for (Optional<Path> output : List.of(outputFile(), arguments.get(Flags.PLOT))) {
            output.ifPresent(file -> OutputFile.check(file, taken));
            output.ifPresent(taken::add);
        }
    }

    private Optional<Path> outputFile() {
        return arguments.get(Flags.OUTPUT).filter(file -> !file.toString().equals("-"));
    }

    /** Tells the user of any resampling behind these estimates, and of options that had nothing to act on. */
    Provenance provenance(Stream<Estimate> estimates) {
        int replicates = EstimateParts.replicates(estimates);
        if (replicates > 0) {
            console.say("Bootstrapped with up to " + Words.whole(replicates) + " replicates and seed " + seed() + ".");
        } else if (arguments.has(Flags.SCHEME) || arguments.has(Flags.INTERVAL)) {
            console.say(
                    "Nothing was resampled, so --scheme and --interval had no effect; add --bootstrap 1000 to resample.");
        }
        return new Provenance(seed(), replicates, confidence());
    }

    /** Writes the results in the format that the user chose. */
    void emit(Provenance provenance, Supplier<Table> forPrograms, Consumer<Page> forPeople) {
        OutputFormat format = arguments
                .get(Flags.FORMAT)
                .or(() -> outputFile().map(OutputFormat::forFile))
                .orElse(OutputFormat.TABLE);
        write(out -> {
            switch (format) {
                case CSV -> Delimited.write(forPrograms.get(), ',', out);
                case TSV -> Delimited.write(forPrograms.get(), '\t', out);
                case JSON -> Json.write(forPrograms.get(), provenance, out);
                case TABLE -> {
                    Page page = new TextPage();
                    forPeople.accept(page);
                    out.write(page.toString());
                }
            }
        });
    }

    void emit(List<Results> results, BiFunction<List<Results>, Confidence, Table> table) {
        emit(
                provenance(results.stream().flatMap(Results::estimates)),
                () -> table.apply(results, confidence()),
                page -> ResultsView.write(page, results, confidence()));
    }

    void write(OutputFile.Content content) {
        outputFile().ifPresentOrElse(file -> OutputFile.write(file, content), () -> print(console, content));
    }

    static void print(Console console, OutputFile.Content content) {
        try {
            Writer out = new BufferedWriter(new OutputStreamWriter(console.out(), UTF_8));
            content.writeTo(out);
            out.flush();
        } catch (IOException | UncheckedIOException failed) {
            String cause = String.valueOf(Throwables.getRootCause(failed).getMessage());
            // A reader such as head has all that it wants.
            if (!cause.contains("Broken pipe")) {
                throw Failure.input("Cannot write the results: " + cause + ".");
            }
        }
    }
}

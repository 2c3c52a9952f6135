package org.unseen.cli.internal.command;

import com.google.common.base.Throwables;
import com.google.common.collect.Iterators;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.unseen.cli.internal.args.Arguments;
import org.unseen.cli.internal.args.Flags;
import org.unseen.cli.internal.io.Console;
import org.unseen.cli.internal.io.OutputFile;
import org.unseen.report.internal.Failure;
import org.unseen.report.internal.analysis.Provenance;
import org.unseen.report.internal.methods.Methods;
import org.unseen.report.internal.output.Delimited;
import org.unseen.report.internal.output.InputAccount;
import org.unseen.report.internal.output.Json;
import org.unseen.report.internal.output.OutputFormat;
import org.unseen.report.internal.output.Table;
import org.unseen.report.internal.output.Xlsx;
import org.unseen.report.internal.plot.Figure;
import org.unseen.report.internal.text.Page;
import org.unseen.report.internal.text.TextPage;

/** Where results go, and in what format. */
final class Destination {
    private final Arguments arguments;
    private final Console console;
    private Optional<InputAccount> input = Optional.empty();

    Destination(Arguments arguments, Console console) {
        this.arguments = arguments;
        this.console = console;
    }

    /** Notes how the input was read, which JSON repeats. */
    void describeInput(InputAccount account) {
        input = Optional.of(account);
    }

    /** Fails before any work is done if an output cannot be written, or would overwrite the input. */
    void check(List<Path> inputs) {
        plotFile().ifPresent(PlotFile::check);
        outputFile()
                .ifPresent(
                        file -> OutputFile.checkEnding(
                                file,
                                format() == OutputFormat.XLSX ? List.of(".xlsx") : List.of(),
                                "Results can be .csv, .tsv, .json, .xlsx or .txt, and the report .html or .xlsx; --plot writes figures."));
        if (format() == OutputFormat.XLSX && !arguments.has(Flags.OUTPUT)) {
            throw Failure.usage("A workbook needs a file; add -o X.xlsx.");
        }
        List<Path> taken = new ArrayList<>(inputs);
        for (Optional<Path> output : List.of(outputFile(), arguments.get(Flags.PLOT))) {
            output.ifPresent(file -> OutputFile.check(file, taken));
            output.ifPresent(taken::add);
        }
    }

    private Optional<Path> outputFile() {
        return arguments.get(Flags.OUTPUT).filter(file -> !file.toString().equals("-"));
    }

    private Optional<PlotFile> plotFile() {
        return PlotFile.of(arguments, console);
    }

    OutputFormat format() {
        return arguments
                .get(Flags.FORMAT)
                .or(() -> outputFile().flatMap(file -> OutputFile.format(file, OutputFormat.values())))
                .orElse(OutputFormat.TABLE);
    }

    /** Draws the figure if the user asked for one. */
    void plot(Supplier<Figure> figure) {
        plotFile().ifPresent(file -> file.write(figure.get()));
    }

    /** Writes the results in the format that the user chose. */
    void emit(Provenance provenance, Supplier<Table> forPrograms, Consumer<Page> forPeople) {
        Stream<Page> page = Stream.of(forPeople).map(view -> {
            Page text = new TextPage();
            view.accept(text);
            return text;
        });
        emitInParts(() -> provenance, Stream.of(forPrograms).map(Supplier::get).iterator(), page.iterator());
    }

    /**
     * The same for results that come a part at a time; only one of the two iterators is used. A workbook takes one part.
     *
     * @param provenance of the parts so far
     */
    void emitInParts(Supplier<Provenance> provenance, Iterator<Table> forPrograms, Iterator<Page> forPeople) {
        write(
                switch (format()) {
                    case CSV -> OutputFile.text(out -> Delimited.write(forPrograms, ',', out));
                    case TSV -> OutputFile.text(out -> Delimited.write(forPrograms, '\t', out));
                    case JSON -> OutputFile.text(out -> Json.write(forPrograms, provenance, input, out));
                    case XLSX -> out -> Xlsx.write(Map.of("results", Iterators.getOnlyElement(forPrograms)), out);
                    case TABLE ->
                        OutputFile.text(out -> {
                            while (forPeople.hasNext()) {
                                out.write(forPeople.next() + (forPeople.hasNext() ? "\n" : ""));
                            }
                        });
                });
    }

    /** Prints the methods if the user asked for them, but never into results that a program will read. */
    void explain(Supplier<Methods.Account> methods) {
        if (!arguments.has(Flags.METHODS)) {
            return;
        }
        List<String> lines = methods.get().lines();
        boolean isTaken = outputFile().isEmpty();
        // With -o -, standard output may hold a report.
        if (isTaken && (format() != OutputFormat.TABLE || arguments.has(Flags.OUTPUT))) {
            lines.forEach(console::say);
        } else {
            String references = String.join("\n", lines.subList(1, lines.size()));
            print(
                    console,
                    out -> out.write((isTaken ? "\n" : "") + (lines.get(0) + "\n\n" + references).strip() + "\n"));
        }
    }

    void write(OutputFile.Content content) {
        outputFile().ifPresentOrElse(file -> OutputFile.write(file, content), () -> send(console, content));
    }

    static void print(Console console, OutputFile.Prose prose) {
        send(console, OutputFile.text(prose));
    }

    private static void send(Console console, OutputFile.Content content) {
        try {
            content.writeTo(console.out());
        } catch (IOException | UncheckedIOException failed) {
            String cause = String.valueOf(Throwables.getRootCause(failed).getMessage());
            // A reader such as head has all that it wants.
            if (!cause.contains("Broken pipe")) {
                throw Failure.input("Cannot write the results: " + cause + ".");
            }
        }
    }
}

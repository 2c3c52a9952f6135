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
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.unseen.cli.internal.args.Arguments;
import org.unseen.cli.internal.args.Flags;
import org.unseen.cli.internal.io.Console;
import org.unseen.cli.internal.io.OutputFile;
import org.unseen.report.internal.Failure;
import org.unseen.report.internal.analysis.Provenance;
import org.unseen.report.internal.output.Delimited;
import org.unseen.report.internal.output.Json;
import org.unseen.report.internal.output.OutputFormat;
import org.unseen.report.internal.output.Table;
import org.unseen.report.internal.text.Page;
import org.unseen.report.internal.text.TextPage;

/** Where results go, and in what format. */
record Destination(Arguments arguments, Console console) {
    /** Fails before any work is done if an output cannot be written, or would overwrite the input. */
    void check(Optional<Path> input) {
        List<Path> taken = new ArrayList<>(input.stream().toList());
        for (Optional<Path> output : List.of(outputFile(), arguments.get(Flags.PLOT))) {
            output.ifPresent(file -> OutputFile.check(file, taken));
            output.ifPresent(taken::add);
        }
    }

    private Optional<Path> outputFile() {
        return arguments.get(Flags.OUTPUT).filter(file -> !file.toString().equals("-"));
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

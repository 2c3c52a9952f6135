package org.unseen.cli.internal.command;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.unseen.cli.internal.args.Arguments;
import org.unseen.cli.internal.args.Flags;
import org.unseen.cli.internal.args.InputFlags;
import org.unseen.cli.internal.io.Console;
import org.unseen.formats.Dataset;
import org.unseen.formats.InputException;
import org.unseen.formats.SampleReader;
import org.unseen.formats.Weights;
import org.unseen.report.internal.output.InputAccount;

/** Reads what the command line names, and tells the user how it was read. */
record InputSource(Arguments arguments, Optional<ClassLoader> plugins, Console console, Destination destination) {
    private static final String STANDARD_INPUT = "standard input";

    String name() {
        return name(Path::toString);
    }

    /** The same without folders, for a page that may be shared. */
    String shortName() {
        return name(file -> String.valueOf(file.getFileName()));
    }

    private String name(Function<Path, String> spelling) {
        List<Path> files = arguments.files();
        String others = files.size() > 1 ? " and " + (files.size() - 1) + " more" : "";
        return files.isEmpty() ? STANDARD_INPUT : spelling.apply(files.get(0)) + others;
    }

    Dataset readSamples() throws InputException {
        return readSamples(UnaryOperator.identity());
    }

    /** Reads with further options, which are a command's own. */
    Dataset readSamples(UnaryOperator<SampleReader> ownOptions) throws InputException {
        SampleReader reader = ownOptions.apply(reader());
        List<Path> files = arguments.files();
        Dataset data = files.isEmpty() ? reader.read(console.in(), STANDARD_INPUT) : reader.read(files);
        announce(data.description(), data.warnings());
        return data;
    }

    Weights readCommunities() throws InputException {
        SampleReader reader = reader();
        List<Path> files = arguments.files();
        Weights data =
                files.isEmpty() ? reader.readWeights(console.in(), STANDARD_INPUT) : reader.readWeights(files.get(0));
        announce(data.description(), data.warnings());
        return data;
    }

    private SampleReader reader() {
        List<Path> inputs = new ArrayList<>(arguments.all(InputFlags.METADATA));
        for (Path file : arguments.files()) {
            inputs.add(file);
            File[] inFolder = file.toFile().listFiles();
            Stream.ofNullable(inFolder).flatMap(Stream::of).map(File::toPath).forEach(inputs::add);
        }
        destination.check(inputs);
        SampleReader reader = InputFlags.reader(arguments);
        reader = arguments
                .get(Flags.THREADS)
                .map(Long::intValue)
                .map(reader::threads)
                .orElse(reader);
        return plugins.map(reader::plugins).orElse(reader);
    }

    private void announce(String description, List<String> warnings) {
        destination.describeInput(new InputAccount(shortName(), description, warnings));
        console.say(name() + ": " + description);
        warnings.forEach(console::say);
    }
}

package org.unseen.cli.internal.command;

import java.nio.file.Path;
import java.util.List;
import org.unseen.cli.internal.args.Arguments;
import org.unseen.cli.internal.args.InputFlags;
import org.unseen.cli.internal.io.Console;
import org.unseen.formats.Dataset;
import org.unseen.formats.InputException;
import org.unseen.formats.SampleReader;
import org.unseen.formats.Weights;

/** Reads what the command line names, and tells the user how it was read. */
record InputSource(Arguments arguments, Console console, Destination destination) {
    private static final String STANDARD_INPUT = "standard input";

    String name() {
        return arguments.file().map(Path::toString).orElse(STANDARD_INPUT);
    }

    Dataset readSamples() throws InputException {
        destination.check(arguments.file());
        SampleReader reader = InputFlags.reader(arguments);
        Dataset data = arguments.file().isPresent()
                ? reader.read(arguments.file().get())
                : reader.read(console.in(), STANDARD_INPUT);
        announce(data.description(), data.warnings());
        return data;
    }

    Weights readCommunities() throws InputException {
        destination.check(arguments.file());
        SampleReader reader = InputFlags.reader(arguments);
        Weights data = arguments.file().isPresent()
                ? reader.readWeights(arguments.file().get())
                : reader.readWeights(console.in(), STANDARD_INPUT);
        announce(data.description(), data.warnings());
        return data;
    }

    private void announce(String description, List<String> warnings) {
        console.say(name() + ": " + description);
        warnings.forEach(console::say);
    }
}

package org.unseen.cli.internal.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.unseen.cli.internal.args.Arguments;
import org.unseen.cli.internal.args.Flags;
import org.unseen.cli.internal.args.InputFlags;
import org.unseen.cli.internal.args.Syntax;
import org.unseen.cli.internal.io.Console;
import org.unseen.report.internal.Failure;
import org.unseen.web.internal.LocalPage;
import org.unseen.web.internal.PageChoices;

final class OpenCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax(
                "open",
                "[FILE]...",
                "Opens a page in your browser where you drop a file, see how it was read, and get the report. The page is served to this computer alone, until you press Quit on it or Ctrl+C here.",
                "unseen open survey.xlsx",
                List.of(
                        new Syntax.Section(
                                "Options", List.of(Flags.NO_BROWSER, Flags.PORT, InputFlags.BY, Flags.PLUGINS)),
                        new Syntax.Section("Reading FILE", InputFlags.FOR_SAMPLES)));
    }

    @Override
    public void run(Invocation invocation) {
        Arguments arguments = invocation.arguments();
        Console console = invocation.console();
        int port = arguments.get(Flags.PORT).orElse(0L).intValue();
        Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
        try (LocalPage page = LocalPage.open(port, temporary, new PageCommandLine(invocation), first(arguments))) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> closeOnSignal(page, console)));
            Destination.print(console, out -> out.write(page.address() + "\n"));
            console.say("The page is at this address until you press Quit on it, or Ctrl+C here.");
            if (!arguments.has(Flags.NO_BROWSER) && !page.showInBrowser()) {
                console.say("No browser could be started. Paste the address into one.");
            }
            page.awaitQuit();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static void closeOnSignal(LocalPage page, Console console) {
        try {
            page.close();
        } catch (Failure failure) {
            console.say(failure.sentence());
        }
    }

    private static PageChoices first(Arguments arguments) {
        if (arguments.operands().contains("-")) {
            throw Failure.usage("The page cannot read standard input; name a file.");
        }
        List<Path> files = arguments.operands().isEmpty() ? List.of() : arguments.files();
        Stream.concat(files.stream(), arguments.all(InputFlags.METADATA).stream())
                .forEach(OpenCommand::checkRereadable);
        List<String> options = Stream.concat(InputFlags.FOR_SAMPLES.stream(), Stream.of(InputFlags.BY))
                .filter(flag -> arguments.has(flag) && !flag.equals(InputFlags.METADATA))
                .map(arguments::word)
                .toList();
        return new PageChoices(files, arguments.get(InputFlags.METADATA), options);
    }

    /** The page reads a file anew after each choice, which a pipe would not bear. */
    private static void checkRereadable(Path file) {
        if (!Files.isRegularFile(file) && !Files.isDirectory(file)) {
            throw Failure.input("Cannot open " + file + ": "
                    + (Files.exists(file) ? "it is not an ordinary file." : "there is no such file."));
        }
    }
}

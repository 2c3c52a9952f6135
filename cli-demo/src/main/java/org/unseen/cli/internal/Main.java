package org.unseen.cli.internal;

import java.util.List;
import org.unseen.cli.internal.command.Commands;
import org.unseen.cli.internal.io.Console;
import org.unseen.formats.InputException;
import org.unseen.formats.Offer;
import org.unseen.report.internal.Failure;

/** The {@code unseen} command: runs a command line, and turns whatever goes wrong into a sentence and an exit code. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(run(List.of(args), Console.system()));
    }

    public static int run(List<String> args, Console console) {
        try {
            Commands.run(args, console);
            return 0;
        } catch (InputException badInput) {
            console.say(String.valueOf(badInput.getMessage()));
            for (Offer offer : badInput.offers()) {
                console.say("  try: " + offer + (offer.outcome().isEmpty() ? "" : "  # " + offer.outcome()));
            }
            return Failure.BAD_INPUT;
        } catch (RuntimeException | Error fault) {
            Failure failure = Failure.of(fault);
            console.say(failure.sentence());
            failure.offer().ifPresent(offer -> console.say("  try: " + offer));
            return failure.exitCode();
        }
    }
}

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
        } catch (Failure failure) {
            console.say(failure.sentence());
            failure.offer().ifPresent(offer -> console.say("  try: " + offer));
            return failure.exitCode();
        } catch (InputException badInput) {
            console.say(String.valueOf(badInput.getMessage()));
            for (Offer offer : badInput.offers()) {
                console.say("  try: " + offer + (offer.outcome().isEmpty() ? "" : "  # " + offer.outcome()));
            }
        } catch (OutOfMemoryError full) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            console.say("Ran out of memory at " + megabytes + " MB. Give more with JAVA_OPTS=-Xmx" + 4 * megabytes
                    + "m before ./unseen, or with the same -Xmx after java.");
        } catch (RuntimeException | Error fault) {
            String place = fault.getStackTrace().length == 0 ? "" : " in " + fault.getStackTrace()[0];
            console.say("Stopped by a fault in Unseen or a plugin: " + fault + place
                    + ". Please report it with the command that you ran.");
        }
        return Failure.BAD_INPUT;
    }
}

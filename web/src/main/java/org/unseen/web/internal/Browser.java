package org.unseen.web.internal;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.List;

/** The user's own browser. */
final class Browser {
    private Browser() {}

    /** False if that is known to have failed. */
    static boolean show(String address) throws InterruptedException {
        try {
            Process opener = new ProcessBuilder(command(address))
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start();
            // An opener that has to start the browser may last as long as the browser does.
            return !opener.waitFor(3, SECONDS) || opener.exitValue() == 0;
        } catch (IOException noOpener) {
            return false;
        }
    }

    private static List<String> command(String address) {
        String system = System.getProperty("os.name", "");
        if (system.startsWith("Windows")) {
            return List.of("rundll32", "url.dll,FileProtocolHandler", address);
        }
        return List.of(system.startsWith("Mac") ? "open" : "xdg-open", address);
    }
}

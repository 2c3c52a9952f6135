package org.unseen.cli.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.ObjDoubleConsumer;
import org.unseen.report.internal.text.Words;

/** The standard streams. Results go to {@link #out()}; everything else goes to the error stream. */
public final class Console {
    private static final long QUIET_NANOS = 700_000_000;
    private static final long REFRESH_NANOS = 100_000_000;

    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;
    private final BooleanSupplier isTerminal;
    private final Forecast forecast = new Forecast();
    private final ObjDoubleConsumer<String> watcher;
    private long nextProgress = System.nanoTime() + QUIET_NANOS;
    private boolean progressShown;

    public Console(InputStream in, OutputStream out, OutputStream err, BooleanSupplier isTerminal) {
        this(in, out, err, isTerminal, (task, done) -> {});
    }

    private Console(
            InputStream in,
            OutputStream out,
            OutputStream err,
            BooleanSupplier isTerminal,
            ObjDoubleConsumer<String> watcher) {
        this.watcher = watcher;
        this.in = in;
        this.out = out;
        this.err = new PrintStream(err, true, UTF_8);
        this.isTerminal = isTerminal;
    }

    public static Console system() {
        // System.out would hide a full disk, and both would follow the locale's encoding.
        return new Console(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Console::errorStreamIsTerminal);
    }

    /** With no streams, for work whose progress is shown elsewhere. */
    public static Console unattended(ObjDoubleConsumer<String> watcher) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        return new Console(InputStream.nullInputStream(), nowhere, nowhere, () -> false, watcher);
    }

    /** Java cannot ask this of the error stream, so the launcher says, or else Linux does. */
    private static boolean errorStreamIsTerminal() {
        try {
            return Boolean.getBoolean("unseen.terminal")
                    || Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
                            .toString()
                            .matches("/dev/(pts/|tty).*");
        } catch (IOException | UnsupportedOperationException unknown) {
            return false;
        }
    }

    public InputStream in() {
        return in;
    }

    public OutputStream out() {
        clearProgress();
        return out;
    }

    /** Prints a line on the error stream. */
    public void say(String sentence) {
        clearProgress();
        err.println("unseen: " + Words.printable(sentence));
    }

    /**
     * Shows how far some work is, on a terminal only, and only once it has taken long enough to notice.
     *
     * @return the time left, the first time that the work looks like taking minutes
     */
    public Optional<Duration> progress(String task, double done) {
        watcher.accept(task, done);
        long now = System.nanoTime();
        if (now - nextProgress >= 0) {
            nextProgress = now + REFRESH_NANOS;
            if (isTerminal.getAsBoolean()) {
                err.print("\r\033[K" + Words.shorten(Words.printable(task), 70) + ": " + (int) (100 * done) + "%");
                progressShown = true;
            }
        }
        return forecast.onProgress(task, done, now);
    }

    private void clearProgress() {
        if (progressShown) {
            err.print("\r\033[K");
            progressShown = false;
        }
    }
}

package org.unseen.web.internal.work;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;

/** Work on a thread of its own, which can be watched and cancelled. */
public final class Job<T> {
    /** It is told to stop by the interruption of its thread, and by an exception from {@code progress}. */
    public interface Work<T> {
        T run(ObjDoubleConsumer<String> progress) throws IOException;
    }

    /** What is being done, and the share of that which is finished. */
    public record Progress(String task, double done) {}

    private final Thread thread;
    private volatile Progress progress = new Progress("", 0);
    private volatile Optional<T> result = Optional.empty();
    private volatile boolean cancelled;

    Job(Work<T> work, Function<Throwable, T> onFault) {
        this.thread = new Thread(() -> finish(work, onFault), "unseen-job");
        thread.setDaemon(true);
    }

    void start() {
        thread.start();
    }

    private void finish(Work<T> work, Function<Throwable, T> onFault) {
        try {
            result = Optional.of(work.run(this::advance));
        } catch (Throwable fault) {
            result = Optional.of(onFault.apply(fault));
        }
    }

    private void advance(String task, double done) {
        if (cancelled) {
            throw new CancellationException("cancelled");
        }
        progress = new Progress(task, done);
    }

    /** Cancelled work runs until it notices. */
    public boolean isRunning() {
        return thread.isAlive();
    }

    public Progress progress() {
        return progress;
    }

    /** Empty while it runs, and for good once it is cancelled: interrupted work may have ended in anything. */
    public Optional<T> result() {
        return cancelled ? Optional.empty() : result;
    }

    public boolean isCancelled() {
        return cancelled;
    }

    public void cancel() {
        cancelled = true;
        thread.interrupt();
    }

    public void await(Duration atMost) throws InterruptedException {
        thread.join(atMost.toMillis());
    }
}

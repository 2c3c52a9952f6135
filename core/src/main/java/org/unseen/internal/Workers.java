package org.unseen.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static org.unseen.internal.WorkLimits.MAX_THREADS;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered tasks on some threads, of which the caller's is one.
 *
 * @param progress told the share of the tasks that are done, on the caller's thread
 */
public record Workers(int threads, DoubleConsumer progress) {

    private static final int HEAD_START_MILLIS = 150;

    public Workers {
        checkArgument(
                threads >= 1 && threads <= MAX_THREADS, "threads must be from 1 to %s, not %s", MAX_THREADS, threads);
    }

    public static Workers allProcessors() {
        return new Workers(Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors()), done -> {});
    }

    /**
     * Returns when all are done. Whatever a task throws stops the rest, and is thrown here; a checked exception, wrapped.
     *
     * @throws CancellationException if the caller's thread is interrupted; it stays so
     */
    public void run(int tasks, IntConsumer task) {
        run(tasks, task, 0);
    }

    /**
     * The same, with the caller alone at first. In code that has not yet run, more threads would only take the cores from
     * the JIT compiler.
     */
    public void runColdCode(int tasks, IntConsumer task) {
        run(tasks, task, HEAD_START_MILLIS);
    }

    private void run(int tasks, IntConsumer task, int headStartMillis) {
        Batch batch = new Batch(tasks, task);
        CountDownLatch callerIsDone = new CountDownLatch(1);
        Runnable help = () -> {
            if (!Uninterruptibles.awaitUninterruptibly(callerIsDone, headStartMillis, TimeUnit.MILLISECONDS)) {
                batch.work(done -> {});
            }
        };
        List<Thread> helpers = new ArrayList<>();
        for (int i = 1; i < Math.min(threads, tasks); i++) {
            Thread helper = new Thread(help, "unseen-worker-" + i);
            helper.setDaemon(true);
            helper.start();
            helpers.add(helper);
        }
        batch.work(progress);
        callerIsDone.countDown();
        awaitOrStop(helpers, batch);
        Throwable failure = batch.failure.get();
        if (failure != null) {
            Throwables.throwIfUnchecked(failure);
            throw new IllegalStateException(failure);
        }
        progress.accept(1);
    }

    /** One task may be a whole bootstrap, so a helper is told to stop, and not just left to finish it. */
    private static void awaitOrStop(List<Thread> helpers, Batch batch) {
        try {
            for (int i = 0; i < helpers.size() && batch.failure.get() == null; i++) {
                helpers.get(i).join();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            batch.failure.compareAndSet(null, new CancellationException("interrupted"));
        }
        helpers.forEach(Thread::interrupt);
        helpers.forEach(Uninterruptibles::joinUninterruptibly);
    }

    private static final class Batch {
        /** Threads claim tasks in runs, since quick tasks would otherwise spend their time contending. */
        private static final int RUNS = 1000;

        private final int tasks;
        private final IntConsumer task;
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

        Batch(int tasks, IntConsumer task) {
            this.tasks = tasks;
            this.task = task;
        }

        void work(DoubleConsumer progress) {
            int run = Math.max(1, tasks / RUNS);
            try {
                for (int first = next.getAndAdd(run);
                        first < tasks && failure.get() == null;
                        first = next.getAndAdd(run)) {
                    progress.accept((double) first / tasks);
                    for (int index = first; index < Math.min(tasks, first + run) && failure.get() == null; index++) {
                        if (Thread.currentThread().isInterrupted()) {
                            throw new CancellationException("interrupted");
                        }
                        task.accept(index);
                    }
                }
            } catch (Throwable thrown) {
                failure.compareAndSet(null, thrown);
            }
        }
    }
}

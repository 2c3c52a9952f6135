package org.unseen.web.internal.work;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.unseen.web.internal.http.Rejection;

/** The jobs under way and the latest that have ended, by number. Nothing queues: one job too many is refused. */
public final class Jobs<T> implements AutoCloseable {
    static final int MAX_RUNNING = 2;
    static final int MAX_KEPT = 12;

    private final Function<Throwable, T> onFault;
    private final Map<String, Job<T>> jobsById = new LinkedHashMap<>();
    private int lastId;

    /** Whatever a job throws is turned into its result. */
    public Jobs(Function<Throwable, T> onFault) {
        this.onFault = onFault;
    }

    public synchronized String start(Job.Work<T> work) {
        if (jobsById.values().stream().filter(Job::isRunning).count() >= MAX_RUNNING) {
            throw Rejection.busy("Unseen is busy with " + MAX_RUNNING
                    + " other jobs. Wait for one to end, or cancel it, and try again.");
        }
        if (jobsById.size() >= MAX_KEPT) {
            jobsById.values().stream()
                    .filter(job -> !job.isRunning())
                    .findFirst()
                    .ifPresent(jobsById.values()::remove);
        }
        Job<T> job = new Job<>(work, onFault);
        String id = String.valueOf(++lastId);
        jobsById.put(id, job);
        job.start();
        return id;
    }

    public synchronized Job<T> get(String id) {
        Job<T> job = jobsById.get(id);
        if (job == null) {
            throw Rejection.notFound("Unseen no longer holds this result. Make it again.");
        }
        return job;
    }

    @Override
    public synchronized void close() {
        jobsById.values().forEach(Job::cancel);
    }
}

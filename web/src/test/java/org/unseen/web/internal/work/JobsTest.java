package org.unseen.web.internal.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class JobsTest {
    private final Jobs<String> jobs = new Jobs<>(Throwable::toString);

    @AfterEach
    void stop() {
        jobs.close();
    }

    private Job<String> ended(String id) throws InterruptedException {
        Job<String> job = jobs.get(id);
        job.await(Duration.ofMinutes(1));
        assertThat(job.isRunning()).isFalse();
        return job;
    }

    private static String untilInterrupted() {
        while (!Thread.currentThread().isInterrupted()) {
            LockSupport.park();
        }
        return "half done";
    }

    @Test
    void aJobShowsItsProgressAndCancellingInterruptsItAndHidesItsResult() throws InterruptedException {
        CountDownLatch started = new CountDownLatch(1);
        String id = jobs.start(progress -> {
            progress.accept("samples", 0.25);
            started.countDown();
            return untilInterrupted();
        });
        started.await();
        assertThat(jobs.get(id).progress()).isEqualTo(new Job.Progress("samples", 0.25));
        jobs.get(id).cancel();
        assertThat(ended(id).result()).isEmpty();
    }

    @Test
    void workThatIgnoresInterruptionStopsAtItsNextProgress() throws InterruptedException {
        String id = jobs.start(progress -> {
            while (true) {
                progress.accept("samples", 0);
            }
        });
        jobs.get(id).cancel();
        assertThat(ended(id).isCancelled()).isTrue();
    }

    @Test
    void oneJobTooManyIsRefusedUntilAnotherHasReallyEnded() throws InterruptedException {
        CountDownLatch release = new CountDownLatch(1);
        String stubborn = jobs.start(progress -> {
            Uninterruptibles.awaitUninterruptibly(release);
            return "late";
        });
        jobs.start(progress -> untilInterrupted());
        jobs.get(stubborn).cancel();
        assertThatThrownBy(() -> jobs.start(progress -> "third")).hasMessageContaining("busy with 2 other jobs");

        release.countDown();
        ended(stubborn);
        assertThat(ended(jobs.start(progress -> "third")).result()).contains("third");
    }

    @Test
    void evenAnErrorEndsInAResult() throws InterruptedException {
        String id = jobs.start(progress -> {
            throw new OutOfMemoryError("full");
        });
        assertThat(ended(id).result()).contains("java.lang.OutOfMemoryError: full");
    }

    @Test
    void theOldestResultIsForgottenButNeverARunningJob() throws InterruptedException {
        String running = jobs.start(progress -> untilInterrupted());
        String oldest = jobs.start(progress -> "oldest");
        ended(oldest);
        for (int i = 1; i < Jobs.MAX_KEPT; i++) {
            ended(jobs.start(progress -> "newer"));
        }
        assertThatThrownBy(() -> jobs.get(oldest)).hasMessageContaining("no longer holds");
        assertThat(jobs.get(running).isRunning()).isTrue();
    }
}

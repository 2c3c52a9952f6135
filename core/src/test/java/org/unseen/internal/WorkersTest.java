package org.unseen.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class WorkersTest {
    @Test
    void helpersJoinColdCodeThatKeepsTheCallerBusy() {
        // Each task waits for the other, so they end soon only if they run side by side.
        CountDownLatch started = new CountDownLatch(2);
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        new Workers(2, done -> {}).runColdCode(2, task -> {
            threads.add(Thread.currentThread());
            started.countDown();
            var unused = Uninterruptibles.awaitUninterruptibly(started, 1, TimeUnit.MINUTES);
        });
        assertThat(threads).hasSize(2);
    }
}

package org.unseen.cli.internal.io;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Notices from the progress of some tasks, which may lie within one another, when one of them will take minutes. */
final class Forecast {
    /** Before this, the compiler has not caught up, and the pace says little. */
    private static final Duration SETTLING = Duration.ofSeconds(8);

    private static final Duration LONG = Duration.ofMinutes(2);

    private final Map<String, Long> startNanos = new HashMap<>();
    private boolean given;

    /** The time left, on the first occasion on which a whole task looks long; otherwise empty. */
    Optional<Duration> onProgress(String task, double done, long nowNanos) {
        if (given || done >= 1) {
            startNanos.remove(task);
            return Optional.empty();
        }
        long elapsed = nowNanos - startNanos.computeIfAbsent(task, unused -> nowNanos);
        given = done > 0 && elapsed >= SETTLING.toNanos() && elapsed / done >= LONG.toNanos();
        return given ? Optional.of(Duration.ofNanos((long) (elapsed / done - elapsed))) : Optional.empty();
    }
}

package org.unseen.cli.internal.io;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ForecastTest {
    private final Forecast forecast = new Forecast();

    private Optional<Duration> at(long second, String task, double done) {
        return forecast.onProgress(task, done, SECONDS.toNanos(second));
    }

    @Test
    void aLongTaskIsAnnouncedOnceItsPaceIsKnown() {
        assertThat(at(100, "pairs", 0)).isEmpty();
        assertThat(at(101, "pairs", 0.001)).isEmpty();
        assertThat(at(110, "pairs", 0.03125)).hasValue(Duration.ofSeconds(310));
        assertThat(at(120, "pairs", 0.0625)).isEmpty();
    }

    @Test
    void shortTasksCountTowardTheOneAroundThem() {
        assertThat(at(0, "samples", 0)).isEmpty();
        assertThat(at(0, "north, mixture", 0)).isEmpty();
        assertThat(at(30, "north, mixture", 0.5)).isEmpty();
        assertThat(at(60, "north, mixture", 1)).isEmpty();
        assertThat(at(60, "samples", 0.25)).hasValue(Duration.ofMinutes(3));
    }

    @Test
    void aTaskThatComesAgainIsTimedAfresh() {
        assertThat(at(0, "samples", 0)).isEmpty();
        assertThat(at(50, "samples", 1)).isEmpty();
        assertThat(at(50, "samples", 0)).isEmpty();
        assertThat(at(60, "samples", 0.2)).isEmpty();
    }
}

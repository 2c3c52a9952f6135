package org.unseen.report.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LoopTest {
    private static final List<Integer> ITEMS = IntStream.range(0, 500).boxed().toList();

    @Test
    void resultsKeepTheOrderOfTheItems() {
        assertThat(Loop.map(ITEMS, item -> item, 4, done -> {})).isEqualTo(ITEMS);
    }

    @Test
    void theErrorIsTheFirstItemsEvenIfALaterOneFailsSooner() {
        CountDownLatch laterFailed = new CountDownLatch(1);
        assertThatThrownBy(() -> Loop.map(
                        ITEMS,
                        item -> {
                            if (item == 3) {
                                Uninterruptibles.awaitUninterruptibly(laterFailed);
                            } else if (item == 40) {
                                laterFailed.countDown();
                            } else {
                                return item;
                            }
                            throw new IllegalStateException("item " + item);
                        },
                        2,
                        done -> {}))
                .hasMessage("item 3");
    }
}

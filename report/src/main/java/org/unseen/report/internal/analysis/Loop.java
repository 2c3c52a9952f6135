package org.unseen.report.internal.analysis;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.unseen.internal.Workers;

/** Does the same work for many samples or pairs. Neither the order of the results nor the error depends on the threads. */
final class Loop {
    /** With fewer items for each thread, the threads are better spent within each item's bootstrap. */
    private static final int MIN_ITEMS_PER_THREAD = 8;

    private Loop() {}

    /** The threads over which so many items are spread: all of them, or 1. */
    static int threadsFor(long items, int threads) {
        return items >= (long) MIN_ITEMS_PER_THREAD * threads ? threads : 1;
    }

    /** If any item fails, this throws what the first of them did. */
    static <I, T> List<T> map(List<I> items, Function<I, T> work, int threads, DoubleConsumer progress) {
        return map(items, work, new Workers(threads, progress)::runColdCode);
    }

    /** The same for one of many batches, whose code is soon warm. */
    static <I, T> List<T> mapBatch(List<I> items, Function<I, T> work, int threads, DoubleConsumer progress) {
        return map(items, work, new Workers(threads, progress)::run);
    }

    private static <I, T> List<T> map(List<I> items, Function<I, T> work, BiConsumer<Integer, IntConsumer> runner) {
        AtomicReferenceArray<Supplier<T>> outcomes = new AtomicReferenceArray<>(items.size());
        AtomicInteger firstFailed = new AtomicInteger(items.size());
        runner.accept(items.size(), index -> {
            if (index > firstFailed.get()) {
                return;
            }
            try {
                T result = work.apply(items.get(index));
                outcomes.set(index, () -> result);
            } catch (CancellationException cancelled) {
                throw cancelled;
            } catch (RuntimeException failure) {
                firstFailed.accumulateAndGet(index, Math::min);
                outcomes.set(index, () -> {
                    throw failure;
                });
            }
        });
        return IntStream.range(0, items.size())
                .mapToObj(index -> outcomes.get(index).get())
                .toList();
    }
}

package org.unseen.report.internal.analysis;

import com.google.common.collect.Iterators;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.unseen.PairedSample;
import org.unseen.formats.Dataset;
import org.unseen.formats.InputException;
import org.unseen.report.internal.Failure;

/** Every pair among some of a file's samples, in the order of their names. */
record Pairs(Dataset data, List<String> names) {
    /** Few enough pairs to hold in a small heap, and enough to keep the threads busy. */
    private static final int PER_BATCH = 2000;

    static long among(List<String> names) {
        return names.size() * (names.size() - 1L) / 2;
    }

    /** The work is given each pair's two names and its sample. A batch is worked out only when it is asked for. */
    <T> Iterator<List<T>> mapInBatches(
            BiFunction<List<String>, PairedSample, T> work, int threads, DoubleConsumer progress)
            throws InputException {
        if (names.size() > 1) {
            // A file whose species cannot be matched is refused before anything is written.
            var unused = data.pair(names.get(0), names.get(1));
        }
        Iterator<List<String>> pairs = Iterators.concat(Iterators.transform(
                IntStream.range(0, names.size()).iterator(),
                i -> Iterators.transform(names.listIterator(i + 1), second -> List.of(names.get(i), second))));
        long total = among(names);
        AtomicLong started = new AtomicLong();
        return Iterators.transform(Iterators.partition(pairs, PER_BATCH), batch -> {
            long before = started.getAndAdd(batch.size());
            return Loop.mapBatch(
                    batch,
                    pair -> work.apply(pair, sampleOf(pair)),
                    Loop.threadsFor(total, threads),
                    done -> progress.accept((before + done * batch.size()) / total));
        });
    }

    private PairedSample sampleOf(List<String> pair) {
        try {
            return data.pair(pair.get(0), pair.get(1));
        } catch (InputException refused) {
            throw Failure.input(String.valueOf(refused.getMessage()));
        }
    }
}

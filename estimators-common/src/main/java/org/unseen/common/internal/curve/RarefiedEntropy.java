package org.unseen.common.internal.curve;

import com.google.common.util.concurrent.AtomicDoubleArray;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.stream.IntStream;
import org.unseen.SingleSample;
import org.unseen.Statistic;
import org.unseen.Tally;

/**
 * The Shannon entropy expected of m of a sample's N individuals or units. A species with count x keeps a hypergeometric
 * J of them, and the entropy follows from the sum of E[J ln J] over the species.
 *
 * <p>That expectation depends on N, m and x alone. Bootstrap replicates ask for the same ones again and again, so they
 * are remembered. Safe for several threads.
 */
final class RarefiedEntropy {
    /** From this mean up, ten moments give E[J ln J] to 1 part in 10^10, and the exact sum would be long. */
    private static final double LARGE_MEAN = 100;

    private static final int MOMENTS = 10;
    private static final int MAX_REMEMBERED_EFFORTS = 256;
    private static final int REMEMBERED_COUNTS = 4096;
    private static final double[] J_LOG_J = IntStream.range(0, 1500)
            .mapToDouble(j -> j == 0 ? 0 : j * Math.log(j))
            .toArray();

    private record Draw(long size, long drawn) {}

    private final ConcurrentMap<Draw, AtomicDoubleArray> remembered = new ConcurrentHashMap<>();

    /** −Σ F_j p_j ln p_j with p_j = jc and c = N/(mW), which is −ln c − c Σ E[J ln J]. */
    double of(SingleSample sample, long effort) {
        if (remembered.size() > MAX_REMEMBERED_EFFORTS) {
            remembered.clear();
        }
        long size = sample.effort();
        AtomicDoubleArray byCount = remembered.computeIfAbsent(
                new Draw(size, effort), unused -> new AtomicDoubleArray((int) Math.min(size, REMEMBERED_COUNTS)));
        Tally tally = sample.tally();
        double sum = 0;
        for (int pattern = 0; pattern < tally.size(); pattern++) {
            sum += tally.species(pattern) * term(size, tally.count(pattern), effort, byCount);
        }
        double share = size / ((double) effort * sample.total());
        return -Math.log(share) - share * sum;
    }

    private static double term(long size, long count, long drawn, AtomicDoubleArray byCount) {
        boolean isKept = count < byCount.length();
        // 0 is a term that is not yet known, or one that costs nothing.
        double known = isKept ? byCount.get((int) count) : 0;
        if (known != 0) {
            return known;
        }
        boolean isLarge = (double) count * drawn / size >= LARGE_MEAN;
        double term = isLarge ? byMoments(size, count, drawn) : exact(size, count, drawn);
        if (isKept) {
            byCount.lazySet((int) count, term);
        }
        return term;
    }

    /** The entropy at N less that at N − 1, in a form that does not subtract the two. */
    static double lastGain(SingleSample sample) {
        double effort = sample.effort();
        double sum = Statistic.sumOverCounts(sample, x -> x == 1 ? 0 : x * (x - 1.0) * Math.log1p(-1.0 / x))
                .value();
        return -Math.log1p(-1 / effort) + sum / (sample.total() * (effort - 1));
    }

    /** The mean must be below 1,000. */
    static double exact(long size, long count, long drawn) {
        return new Hypergeometric(size, count, drawn).meanOf(J_LOG_J);
    }

    /** Taylor's series about the mean. */
    static double byMoments(long size, long count, long drawn) {
        Hypergeometric kept = new Hypergeometric(size, count, drawn);
        double mean = kept.mean();
        double[] moments = kept.centralMoments(MOMENTS);
        double series = 0;
        for (int k = MOMENTS; k >= 2; k--) {
            series = (moments[k] / (k * (k - 1)) - series) / mean;
        }
        return mean * Math.log(mean) + series;
    }
}

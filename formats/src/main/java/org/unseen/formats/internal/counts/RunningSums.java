package org.unseen.formats.internal.counts;

import java.util.Arrays;

/**
 * Sums values by sample and species as they arrive in any order.
 *
 * <p>A hash table of the pairs would miss the processor's cache on nearly every record. Instead a value is appended to
 * its sample's vector, whose repeats are summed whenever it has grown severalfold. That takes constant time per value
 * on average, and memory in proportion to the distinct pairs.
 */
public final class RunningSums {
    private static final int GROWTH = 4;
    private static final int SLACK = 256;

    private final Adder adder = new Adder();
    private SparseVector[] vectors = {};
    private int[] sizeLimits = {};

    public void add(int sample, int species, double value) {
        SparseVector vector = vector(sample);
        vector.add(species, value);
        if (vector.size() > sizeLimits[sample]) {
            adder.sumRepeats(vector);
            sizeLimits[sample] = GROWTH * vector.size() + SLACK;
        }
    }

    /** One sample's sums, by species. */
    public SparseVector of(int sample) {
        SparseVector vector = vector(sample);
        adder.sumRepeats(vector);
        return vector;
    }

    private SparseVector vector(int sample) {
        if (sample >= vectors.length) {
            vectors = Arrays.copyOf(vectors, 2 * sample + 1);
            sizeLimits = Arrays.copyOf(sizeLimits, vectors.length);
        }
        if (vectors[sample] == null) {
            vectors[sample] = new SparseVector();
        }
        return vectors[sample];
    }
}

package org.unseen.formats.internal.counts;

import java.util.Arrays;

/**
 * Sums values by sample and species as they arrive in any order.
 *
 * <p>A hash table of the pairs would miss the processor's cache on nearly every record. Instead a value is appended to
 * its sample's vector, whose repeats are summed whenever it has grown severalfold. That takes constant time per value
 * on average, and memory in proportion to the distinct pairs. A sample with very many records is counted in an array of
 * bytes by species, for as long as such arrays take little room, and only what overflows a byte is appended.
 */
public final class RunningSums {
    private static final int GROWTH = 4;
    private static final int SLACK = 256;

    /** An array is worth its room once a sample has this many entries, and one for every so many species. */
    private static final int MIN_ENTRIES_FOR_ARRAY = 1000;

    private static final int MAX_SPECIES_PER_ENTRY = 64;
    private static final int MAX_CELLS = 32 << 20;
    private static final byte[] NO_ARRAY = {};

    private byte[][] arrays = {};
    private int cells;
    private int speciesBound;
    private final Adder adder = new Adder();
    private SparseVector[] vectors = {};
    private int[] sizeLimits = {};

    public void add(int sample, int species, double value) {
        if (value == (int) value) {
            addCount(sample, species, (int) value);
        } else {
            append(sample, species, value);
        }
    }

    public void addCount(int sample, int species, int count) {
        byte[] array = sample < arrays.length ? arrays[sample] : NO_ARRAY;
        boolean hasCell = species < array.length;
        long sum = hasCell ? Byte.toUnsignedLong(array[species]) + count : count;
        if (hasCell) {
            array[species] = (byte) sum;
        }
        if (!hasCell || sum > 0xFF) {
            append(sample, species, (double) (hasCell ? sum & ~0xFF : sum));
        }
    }

    private void append(int sample, int species, double value) {
        SparseVector vector = vector(sample);
        vector.add(species, value);
        speciesBound = Math.max(speciesBound, species + 1);
        if (vector.size() > sizeLimits[sample]) {
            int entries = vector.size();
            adder.sumRepeats(vector);
            sizeLimits[sample] = GROWTH * vector.size() + SLACK;
            if (entries >= MIN_ENTRIES_FOR_ARRAY
                    && vector.size() < entries
                    && speciesBound / MAX_SPECIES_PER_ENTRY < entries) {
                widenArray(sample);
            }
        }
    }

    /** With room for species that are yet to be met. */
    private void widenArray(int sample) {
        int more = (int) Math.min(MAX_CELLS + 1, speciesBound * 3L / 2 - arrays[sample].length);
        if (more > 0 && more <= MAX_CELLS - cells) {
            cells += more;
            arrays[sample] = Arrays.copyOf(arrays[sample], arrays[sample].length + more);
        }
    }

    /** One sample's sums, by species. */
    public SparseVector of(int sample) {
        SparseVector vector = vector(sample);
        byte[] array = arrays[sample];
        arrays[sample] = NO_ARRAY;
        if (array.length == 0) {
            adder.sumRepeats(vector);
            return vector;
        }
        return adder.sum(vector, array);
    }

    private SparseVector vector(int sample) {
        if (sample >= vectors.length) {
            vectors = Arrays.copyOf(vectors, 2 * sample + 1);
            sizeLimits = Arrays.copyOf(sizeLimits, vectors.length);
            int known = arrays.length;
            arrays = Arrays.copyOf(arrays, vectors.length);
            Arrays.fill(arrays, known, arrays.length, NO_ARRAY);
        }
        if (vectors[sample] == null) {
            vectors[sample] = new SparseVector();
        }
        return vectors[sample];
    }
}

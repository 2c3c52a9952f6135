package org.unseen.formats.internal.counts;

import java.util.Arrays;

/** Sums the entries of a vector that share an index, in time linear in the entries. One adder serves many vectors. */
public final class Adder {
    private double[] sums = {};
    private int[] indices = {};

    public void sumRepeats(SparseVector vector) {
        if (!vector.mayRepeat()) {
            return;
        }
        int distinct = 0;
        for (SparseVector.Cursor entry = vector.cursor(); entry.next(); ) {
            int index = entry.index();
            if (index >= sums.length) {
                sums = Arrays.copyOf(sums, 2 * index + 1);
                indices = Arrays.copyOf(indices, sums.length);
            }
            if (sums[index] == 0) {
                indices[distinct++] = index;
            }
            sums[index] += entry.value();
        }
        vector.replace(indices, distinct, sums);
        for (int entry = 0; entry < distinct; entry++) {
            sums[indices[entry]] = 0;
        }
    }
}

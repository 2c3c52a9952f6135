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
        int distinct = gather(vector);
        vector.replace(indices, distinct, sums);
        for (int entry = 0; entry < distinct; entry++) {
            sums[indices[entry]] = 0;
        }
    }

    /** The sums of a vector and of unsigned bytes by index. */
    SparseVector sum(SparseVector vector, byte[] more) {
        makeRoomFor(more.length);
        int distinct = gather(vector);
        SparseVector sum = vector.emptied();
        for (int index = 0; index < more.length; index++) {
            if (sums[index] != 0) {
                sum.add(index, sums[index] + Byte.toUnsignedInt(more[index]));
                sums[index] = 0;
            } else if (more[index] != 0) {
                sum.addCount(index, Byte.toUnsignedInt(more[index]));
            }
        }
        for (int entry = 0; entry < distinct; entry++) {
            sum.add(indices[entry], sums[indices[entry]]);
            sums[indices[entry]] = 0;
        }
        return sum;
    }

    /** Fills in the sums and their indices, and returns how many there are. */
    private int gather(SparseVector vector) {
        int distinct = 0;
        for (SparseVector.Cursor entry = vector.cursor(); entry.next(); ) {
            int index = entry.index();
            makeRoomFor(index);
            if (sums[index] == 0) {
                indices[distinct++] = index;
            }
            sums[index] += entry.value();
        }
        return distinct;
    }

    private void makeRoomFor(int index) {
        if (index >= sums.length) {
            sums = Arrays.copyOf(sums, 2 * index + 1);
            indices = Arrays.copyOf(indices, sums.length);
        }
    }
}

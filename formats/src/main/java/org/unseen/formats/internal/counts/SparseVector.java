package org.unseen.formats.internal.counts;

import java.util.Arrays;
import org.unseen.Tally;

/**
 * The non-zero values of a row or column, in the order they were added. An index may come more than once, until an
 * {@link Adder} sums the repeats.
 *
 * <p>An entry is two variable-length integers, the step from the last index and the value, so a typical count takes
 * two bytes. Values are doubles, which hold both weights and every count up to 2<sup>53</sup> exactly.
 */
public final class SparseVector {
    private static final byte[] EMPTY = {};
    private static final int LONGEST_ENTRY = 16;

    /** Stands before the bits of a value that is not a count. No stored value is 0. */
    private static final int RAW_BITS = 0;

    private byte[] bytes = EMPTY;
    private int length;
    private int size;
    private int lastIndex = -1;
    private boolean mayRepeat;
    private double total;
    private boolean tooLarge;

    /** Adds a non-negative value. A zero is not stored. */
    public void add(int index, double value) {
        if (value == 0) {
            return;
        }
        if (bytes.length - length < LONGEST_ENTRY) {
            bytes = Arrays.copyOf(bytes, length + length / 2 + LONGEST_ENTRY);
        }
        int step = index - lastIndex;
        int at = write(bytes, length, Integer.toUnsignedLong(step << 1 ^ step >> 31));
        long count = (long) value;
        length = count == value
                ? write(bytes, at, count)
                : write(bytes, write(bytes, at, RAW_BITS), Double.doubleToLongBits(value));
        size++;
        lastIndex = index;
        mayRepeat |= step <= 0;
        tooLarge |= value > Tally.MAX_TOTAL - total;
        total += value;
    }

    /** The same for a count above 0, and quicker where it is small and its index a little above the last. */
    public void addCount(int index, int count) {
        int step = index - lastIndex;
        if (step <= 0 || (2L * step | count) >= 0x80 || length + 2 > bytes.length || total >= Tally.MAX_TOTAL / 2.0) {
            add(index, count);
            return;
        }
        bytes[length++] = (byte) (2 * step);
        bytes[length++] = (byte) count;
        size++;
        lastIndex = index;
        total += count;
    }

    /** How many entries have each value. They must all be counts. */
    public Tally tally() {
        Tally.Builder tally = Tally.builder(1);
        int[] small = new int[0x80];
        Cursor entry = cursor();
        for (entry.position = countSmall(0, small); entry.next(); entry.position = countSmall(entry.position, small)) {
            tally.add((long) entry.value, 1);
        }
        for (int count = 1; count < small.length; count++) {
            tally.add(count, small[count]);
        }
        return tally.build();
    }

    /** Counts the values of a run of two-byte entries, and returns where that ends. */
    private int countSmall(int start, int[] byValue) {
        int at = start;
        for (; at < length && bytes[at] >= 0 && bytes[at + 1] > 0; at += 2) {
            byValue[bytes[at + 1]]++;
        }
        return at;
    }

    /** Writes seven bits to a byte, and returns where it stopped. */
    private static int write(byte[] bytes, int start, long number) {
        int at = start;
        long rest = number;
        while (rest >= 0x80) {
            bytes[at++] = (byte) (rest | 0x80);
            rest >>>= 7;
        }
        bytes[at] = (byte) rest;
        return at + 1;
    }

    /** The number of entries. */
    public int size() {
        return size;
    }

    public double total() {
        return total;
    }

    /** Whether the total has passed 2<sup>53</sup>, so that sums may have been rounded. */
    public boolean isTooLarge() {
        return tooLarge;
    }

    boolean mayRepeat() {
        return mayRepeat;
    }

    /** A vector to hold sums of these entries. It stays too large if this is, which rounded sums might not show. */
    SparseVector emptied() {
        SparseVector empty = new SparseVector();
        empty.tooLarge = tooLarge;
        return empty;
    }

    /** Replaces the entries by the sums of the same values at distinct indices. */
    void replace(int[] indices, int distinct, double[] sums) {
        length = 0;
        size = 0;
        lastIndex = -1;
        total = 0;
        for (int entry = 0; entry < distinct; entry++) {
            add(indices[entry], sums[indices[entry]]);
        }
        mayRepeat = false;
    }

    /** The sum of the values at one index, in linear time. */
    public double get(int index) {
        double sum = 0;
        for (Cursor entry = cursor(); entry.next(); ) {
            sum += entry.index() == index ? entry.value() : 0;
        }
        return sum;
    }

    /** The index of the largest value, or -1 if there is none. */
    public int indexOfLargest() {
        double most = 0;
        int index = -1;
        for (Cursor entry = cursor(); entry.next(); ) {
            index = entry.value() > most ? entry.index() : index;
            most = Math.max(most, entry.value());
        }
        return index;
    }

    public double[] toArray(int dimension) {
        double[] values = new double[dimension];
        for (Cursor entry = cursor(); entry.next(); ) {
            values[entry.index()] += entry.value();
        }
        return values;
    }

    /** A copy with each index replaced by {@code newIndices[index]}, or left out where that is negative. */
    public SparseVector reindexed(int[] newIndices) {
        SparseVector copy = new SparseVector();
        for (Cursor entry = cursor(); entry.next(); ) {
            if (newIndices[entry.index()] >= 0) {
                copy.add(newIndices[entry.index()], entry.value());
            }
        }
        return copy;
    }

    public Cursor cursor() {
        return new Cursor();
    }

    /** Walks the entries. It starts before the first. */
    public final class Cursor {
        private int position;
        private int index = -1;
        private double value;

        private Cursor() {}

        public boolean next() {
            if (position == length) {
                return false;
            }
            int step = (int) read();
            index += step >>> 1 ^ -(step & 1);
            long count = read();
            value = count == RAW_BITS ? Double.longBitsToDouble(read()) : count;
            return true;
        }

        /** The value at an index not before the current one, in a vector whose indices rise. */
        public double advanceTo(int target) {
            boolean more = true;
            while (more && index < target) {
                more = next();
            }
            return index == target ? value : 0;
        }

        private long read() {
            long number = 0;
            for (int shift = 0; ; shift += 7) {
                byte part = bytes[position++];
                number |= (part & 0x7FL) << shift;
                if (part >= 0) {
                    return number;
                }
            }
        }

        public int index() {
            return index;
        }

        public double value() {
            return value;
        }
    }
}

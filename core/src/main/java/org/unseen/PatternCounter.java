package org.unseen;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The species of each pattern, in a hash table of plain arrays, because a bootstrap fills one for every replicate. */
final class PatternCounter {
    private static final int FIRST_CAPACITY = 8;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final int width;
    private long[] counts = {};
    private long[] species = {};
    private int size;

    /** One more than an entry's index, or 0 for none. There are twice as many slots as entries can be. */
    private int[] slots = {};

    PatternCounter(int width) {
        this.width = width;
    }

    int size() {
        return size;
    }

    void add(long[] pattern, long more) {
        if (size == species.length) {
            grow();
        }
        int slot = slotOf(pattern, 0);
        if (slots[slot] == 0) {
            System.arraycopy(pattern, 0, counts, size * width, width);
            slots[slot] = ++size;
        }
        int entry = slots[slot] - 1;
        species[entry] = Totals.add(species[entry], more);
    }

    /** The slot that holds a pattern, or the free one where it belongs. */
    private int slotOf(long[] patterns, int start) {
        long hash = 0;
        for (int part = 0; part < width; part++) {
            hash = (Long.rotateLeft(hash, 32) + patterns[start + part]) * GOLDEN_RATIO;
        }
        int slot = (int) (hash >>> Long.numberOfLeadingZeros(slots.length - 1L));
        while (slots[slot] != 0 && compare(slots[slot] - 1, patterns, start) != 0) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private int compare(int entry, long[] patterns, int start) {
        for (int part = 0; part < width; part++) {
            if (counts[entry * width + part] != patterns[start + part]) {
                return Long.compare(counts[entry * width + part], patterns[start + part]);
            }
        }
        return 0;
    }

    private void grow() {
        int capacity = Math.max(FIRST_CAPACITY, 4 * species.length);
        counts = Arrays.copyOf(counts, Math.multiplyExact(capacity, width));
        species = Arrays.copyOf(species, capacity);
        slots = new int[2 * capacity];
        for (int entry = 0; entry < size; entry++) {
            slots[slotOf(counts, entry * width)] = entry + 1;
        }
    }

    /** Writes the patterns in ascending order, from the given pattern of a tally's arrays onward. */
    void copyInOrder(long[] toCounts, long[] toSpecies, int first) {
        int next = first;
        for (int entry : ascending()) {
            System.arraycopy(counts, entry * width, toCounts, next * width, width);
            toSpecies[next++] = species[entry];
        }
    }

    /** Where a pattern and its index fit in one long, as they nearly always do, those are sorted as numbers. */
    private int[] ascending() {
        long allCounts = 0;
        for (int i = 0; i < size * width; i++) {
            allCounts |= counts[i];
        }
        int countBits = Long.SIZE - Long.numberOfLeadingZeros(allCounts);
        int indexBits = Integer.SIZE - Integer.numberOfLeadingZeros(size);
        if ((long) countBits * width + indexBits >= Long.SIZE) {
            return IntStream.range(0, size)
                    .boxed()
                    .sorted((a, b) -> compare(a, counts, b * width))
                    .mapToInt(Integer::intValue)
                    .toArray();
        }
        long[] keys = new long[size];
        for (int entry = 0; entry < size; entry++) {
            long key = 0;
            for (int part = 0; part < width; part++) {
                key = key << countBits | counts[entry * width + part];
            }
            keys[entry] = key << indexBits | entry;
        }
        Arrays.sort(keys);
        int[] order = new int[size];
        Arrays.setAll(order, rank -> (int) (keys[rank] & ((1L << indexBits) - 1)));
        return order;
    }
}

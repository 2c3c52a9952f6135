package org.unseen.formats.internal.grid;

import java.util.Arrays;
import java.util.function.ToIntFunction;

/** Remembers a number for each distinct cell of a column, so that a name is decoded once however often it comes. */
public final class NameIndex {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    /** Varies from run to run, so that no file can be made to collide. No result depends on it. */
    private final long seed = System.nanoTime();

    private final int column;
    private final ToIntFunction<Row> resolver;

    /** An open-addressed table of entries, counted from 1. */
    private int[] slots = new int[64];

    /** The bytes of all cells, end to end. Entry e runs from {@code ends[e - 1]} to {@code ends[e]}. */
    private byte[] names = new byte[256];

    private int[] ends = new int[32];
    private int[] numbers = new int[32];
    private int entries;

    /** An index that asks the resolver for the number of each cell it has not met. */
    public NameIndex(int column, ToIntFunction<Row> resolver) {
        this.column = column;
        this.resolver = resolver;
    }

    public int numberOf(Row row) {
        byte[] bytes = row.bytes();
        int start = row.start(column);
        int end = row.end(column);
        int slot = firstSlot(bytes, start, end);
        for (; slots[slot] != 0; slot = nextSlot(slot)) {
            if (matches(slots[slot], bytes, start, end)) {
                return numbers[slots[slot]];
            }
        }
        int number = resolver.applyAsInt(row);
        insert(slot, Arrays.copyOfRange(bytes, start, end), number);
        return number;
    }

    private boolean matches(int entry, byte[] bytes, int start, int end) {
        int offset = ends[entry - 1] - start;
        if (ends[entry] != end + offset) {
            return false;
        }
        // For names this short, Arrays.equals takes longer to start than this takes to finish.
        int difference = 0;
        for (int at = start; at < end; at++) {
            difference |= bytes[at] ^ names[at + offset];
        }
        return difference == 0;
    }

    private void insert(int slot, byte[] name, int number) {
        int start = ends[entries];
        if (name.length > names.length - start) {
            names = Arrays.copyOf(names, (int) Math.min(2L * (start + name.length), Integer.MAX_VALUE));
        }
        System.arraycopy(name, 0, names, start, name.length);
        slots[slot] = ++entries;
        ends[entries] = start + name.length;
        numbers[entries] = number;
        if (entries + 1 == ends.length) {
            grow();
        }
    }

    private void grow() {
        ends = Arrays.copyOf(ends, 2 * ends.length);
        numbers = Arrays.copyOf(numbers, ends.length);
        slots = new int[2 * ends.length];
        for (int entry = 1; entry <= entries; entry++) {
            int slot = firstSlot(names, ends[entry - 1], ends[entry]);
            while (slots[slot] != 0) {
                slot = nextSlot(slot);
            }
            slots[slot] = entry;
        }
    }

    private int firstSlot(byte[] bytes, int start, int end) {
        long hash = seed;
        for (int at = start; at < end; at++) {
            hash = (hash ^ bytes[at]) * GOLDEN_RATIO;
        }
        return (int) (hash >>> Long.numberOfLeadingZeros(slots.length - 1L));
    }

    private int nextSlot(int slot) {
        return (slot + 1) & (slots.length - 1);
    }
}

package org.unseen.formats.internal.grid;

import static org.unseen.formats.internal.grid.EightBytes.wordAt;

import java.util.Arrays;

/**
 * One thread's copy of the numbers of a column's commoner names. A name is handled as four words of eight bytes, padded
 * with zeros, so that a look-up has no branch that depends on its length; only a longer one has further words.
 */
public final class NameCache {
    public static final int UNKNOWN = -1;

    private static final int FIXED_WORDS = 4;
    private static final int SHORT_NAME = 2 * Long.BYTES;
    private static final int MAX_WORDS = 1 << 20;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;
    private static final long OTHER_ODD_NUMBER = 0xC2B2AE3D27D4EB4FL;

    /** At 32 + n, the mask that keeps a word's first n bytes. */
    private static final long[] MASKS = new long[72];

    static {
        Arrays.setAll(MASKS, at -> at <= 32 ? 0 : at >= 40 ? -1 : (1L << (8 * (at - 32))) - 1);
    }

    /** Varies from run to run. No result depends on it. */
    private final long seed = System.nanoTime();

    private final int column;

    /** An entry is a word with the length and the number, and then the name's words. Offset 0 stands for none. */
    private long[] entries = new long[1 << 10];

    private int used = 1;
    private int size;
    private int longest;
    private int[] slots = new int[1 << 8];

    public NameCache(int column) {
        this.column = column;
        entries[0] = UNKNOWN;
    }

    /** Finds the number for each row of a block. It is {@link #UNKNOWN} for one that is not regular. */
    public void lookUp(Block block, int[] numbers) {
        for (int row = 0; row < block.rows(); row++) {
            numbers[row] = block.isRegular(row) ? numberOf(block, row) : UNKNOWN;
        }
    }

    private int numberOf(Block block, int row) {
        int start = block.start(row, column);
        int length = block.end(row, column) - start;
        return longest <= SHORT_NAME
                ? numberOfShort(block.bytes(), start, length)
                : (int) entries[slots[slotOf(block.bytes(), start, length)]];
    }

    /** Where all the names have two words at most, as codes do, half the work is enough. */
    private int numberOfShort(byte[] bytes, int start, int length) {
        int fixed = Math.min(length, SHORT_NAME);
        long first = wordAt(bytes, start) & MASKS[32 + fixed];
        long second = wordAt(bytes, start + 8) & MASKS[24 + fixed];
        for (int slot = firstSlot(hash(first, second, 0, 0)); ; slot = (slot + 1) & (slots.length - 1)) {
            int entry = slots[slot];
            long head = entries[entry];
            long difference =
                    (head >>> Integer.SIZE ^ length) | (entries[entry + 1] ^ first) | (entries[entry + 2] ^ second);
            if (difference == 0 || entry == 0) {
                return (int) head;
            }
        }
    }

    /** Remembers a number from 0 up, unless the cache is full. */
    public void put(Row row, int number) {
        int length = row.end(column) - row.start(column);
        int words = wordsFor(length);
        if (used + words >= MAX_WORDS) {
            return;
        }
        byte[] name = new byte[Long.BYTES * words];
        System.arraycopy(row.bytes(), row.start(column), name, 0, length);
        int slot = slotOf(name, 0, length);
        if (slots[slot] != 0) {
            return;
        }
        if (used + words >= entries.length) {
            entries = Arrays.copyOf(entries, 2 * (used + words));
        }
        longest = Math.max(longest, length);
        slots[slot] = used;
        entries[used++] = (long) length << Integer.SIZE | number;
        for (int word = 0; word < words; word++) {
            entries[used++] = wordAt(name, Long.BYTES * word);
        }
        if (4 * ++size > slots.length) {
            grow();
        }
    }

    private static int wordsFor(int length) {
        return Math.max(FIXED_WORDS, (length + 7) / Long.BYTES);
    }

    /** The slot that holds a name, or the free one where it belongs. */
    private int slotOf(byte[] bytes, int start, int length) {
        int fixed = Math.min(length, Long.BYTES * FIXED_WORDS);
        long first = wordAt(bytes, start) & MASKS[32 + fixed];
        long second = wordAt(bytes, start + 8) & MASKS[24 + fixed];
        long third = wordAt(bytes, start + 16) & MASKS[16 + fixed];
        long fourth = wordAt(bytes, start + 24) & MASKS[8 + fixed];
        long hash = hash(first, second, third, fourth);
        for (int at = fixed; at < length; at += Long.BYTES) {
            hash = mix(hash, furtherWord(bytes, start, length, at));
        }
        for (int slot = firstSlot(hash); ; slot = (slot + 1) & (slots.length - 1)) {
            int entry = slots[slot];
            if (entry == 0) {
                return slot;
            }
            long difference = (entries[entry] >>> Integer.SIZE ^ length)
                    | (entries[entry + 1] ^ first)
                    | (entries[entry + 2] ^ second)
                    | (entries[entry + 3] ^ third)
                    | (entries[entry + 4] ^ fourth);
            for (int at = fixed; at < length && difference == 0; at += Long.BYTES) {
                difference = entries[entry + 1 + at / Long.BYTES] ^ furtherWord(bytes, start, length, at);
            }
            if (difference == 0) {
                return slot;
            }
        }
    }

    private static long furtherWord(byte[] bytes, int start, int length, int at) {
        return wordAt(bytes, start + at) & MASKS[32 + Math.min(Long.BYTES, length - at)];
    }

    private long hash(long first, long second, long third, long fourth) {
        return mix(seed ^ first, second) ^ Long.rotateLeft(mix(third, fourth), 23);
    }

    private static long mix(long one, long other) {
        long sum = one * GOLDEN_RATIO + other * OTHER_ODD_NUMBER;
        return sum ^ sum >>> 29;
    }

    private int firstSlot(long hash) {
        return (int) ((hash * GOLDEN_RATIO) >>> Long.numberOfLeadingZeros(slots.length - 1L));
    }

    private void grow() {
        slots = new int[4 * slots.length];
        for (int entry = 1; entry < used; ) {
            int words = wordsFor((int) (entries[entry] >>> Integer.SIZE));
            long hash = hash(entries[entry + 1], entries[entry + 2], entries[entry + 3], entries[entry + 4]);
            for (int word = FIXED_WORDS; word < words; word++) {
                hash = mix(hash, entries[entry + 1 + word]);
            }
            int slot = firstSlot(hash);
            while (slots[slot] != 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] = entry;
            entry += 1 + words;
        }
    }
}

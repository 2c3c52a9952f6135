package org.unseen.formats.internal.grid;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Looks at text eight bytes at a time. Linking this takes milliseconds, so only long files come here. */
final class EightBytes {
    /** The number of bytes that {@link #marks} looks at. */
    static final int CHUNK = Long.SIZE;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final long LOW_BITS = 0x7F7F7F7F7F7F7F7FL;

    /** Multiplying by it brings the lowest bit of every byte into the highest byte. */
    private static final long GATHER = 0x0102040810204080L;

    private EightBytes() {}

    static long wordAt(byte[] bytes, int at) {
        return (long) WORDS.get(bytes, at);
    }

    /** A bit for each of 64 bytes, set for the separator, a quotation mark, or a control character up to carriage return. */
    static long marks(byte[] bytes, int from, byte separator) {
        long separators = ONES * separator;
        long marks = 0;
        for (int at = 0; at < CHUNK; at += Long.BYTES) {
            long word = wordAt(bytes, from + at);
            long low = word & LOW_BITS;
            // Each sum carries into the high bit of every byte but those that are sought.
            long others =
                    ((low ^ separators) + LOW_BITS) & ((low ^ (ONES * '"')) + LOW_BITS) & (low + ONES * (0x7F - '\r'));
            long sought = (~(others | word) >>> 7) & ONES;
            marks |= ((sought * GATHER) >>> 56) << at;
        }
        return marks;
    }
}

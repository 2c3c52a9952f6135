package org.unseen.formats.internal.grid;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Looks at text eight bytes at a time. Linking this takes milliseconds, so only long files come here. */
final class EightBytes {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final long HIGH_BITS = 0x8080808080808080L;

    private EightBytes() {}

    static long wordAt(byte[] bytes, int at) {
        return (long) WORDS.get(bytes, at);
    }

    /** The first place from {@code from} with the letter, or a control character up to carriage return. There must be one. */
    static int nextLetterOrControl(byte[] bytes, int from, byte letter) {
        for (int at = from; ; at += Long.BYTES) {
            long word = wordAt(bytes, at);
            long others = word ^ (ONES * letter);
            // Subtracting n sets the high bit of a byte below n. A borrow can mislead only about the bytes after it.
            long found = (((others - ONES) & ~others) | ((word - ONES * ('\r' + 1)) & ~word)) & HIGH_BITS;
            if (found != 0) {
                return at + (Long.numberOfTrailingZeros(found) >>> 3);
            }
        }
    }
}

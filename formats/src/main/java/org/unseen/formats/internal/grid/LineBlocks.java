package org.unseen.formats.internal.grid;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Cuts a stream after line feeds into numbered blocks, for as long as that is simple. Safe for several threads. */
final class LineBlocks {
    private final InputStream in;
    private byte[] carried = {};
    private long next;
    private boolean ended;
    private @Nullable Exception failure;

    /** Whole lines, at the start of the buffer that was given. */
    record Filling(long number, int length) {}

    LineBlocks(InputStream in) {
        this.in = in;
    }

    /** Null once what is left is a last line with no end, a line longer than the buffer, or cannot be read. */
    synchronized @Nullable Filling read(byte[] buffer, int capacity) {
        if (ended) {
            return null;
        }
        System.arraycopy(carried, 0, buffer, 0, carried.length);
        int filled = carried.length;
        try {
            filled += in.readNBytes(buffer, filled, capacity - filled);
        } catch (IOException | RuntimeException unreadable) {
            failure = unreadable;
        }
        int length = filled;
        while (length > 0 && buffer[length - 1] != '\n') {
            length--;
        }
        carried = Arrays.copyOfRange(buffer, length, filled);
        ended = length == 0;
        return ended ? null : new Filling(next++, length);
    }

    synchronized void end() {
        ended = true;
    }

    /** All that is in no block. A failure to read is met here, after any fault in the lines before it. */
    synchronized InputStream rest() {
        Exception met = failure;
        InputStream failing = new InputStream() {
            @Override
            public int read() throws IOException {
                return read(new byte[1], 0, 1);
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                Throwables.throwIfUnchecked(requireNonNull(met));
                throw (IOException) met;
            }
        };
        return new SequenceInputStream(new ByteArrayInputStream(carried), met == null ? in : failing);
    }
}

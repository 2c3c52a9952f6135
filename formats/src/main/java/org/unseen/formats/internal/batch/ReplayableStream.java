package org.unseen.formats.internal.batch;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.internal.Limits;

/** A stream that can be read again from its start, unless it is long. It never closes its source. */
final class ReplayableStream {
    private static final int MOST_BYTES = 16 * Limits.MEBIBYTE;

    private final InputStream source;
    private @Nullable ByteArrayOutputStream kept = new ByteArrayOutputStream();

    ReplayableStream(InputStream source) {
        this.source = source;
    }

    /** Reads what is left, and tells whether all of it could be kept. */
    boolean keepAll() {
        byte[] buffer = new byte[1 << 16];
        try {
            while (kept != null && readAndKeep(buffer, 0, buffer.length) >= 0) {}
            return kept != null;
        } catch (IOException e) {
            return false;
        }
    }

    /** The stream for the first time or, after {@link #keepAll}, again. */
    InputStream open() {
        if (kept != null && kept.size() > 0) {
            return new ByteArrayInputStream(kept.toByteArray());
        }
        return new InputStream() {
            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return readNBytes(one, 0, 1) == 1 ? one[0] & 0xFF : -1;
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                return readAndKeep(bytes, offset, length);
            }
        };
    }

    private int readAndKeep(byte[] bytes, int offset, int length) throws IOException {
        int count = source.read(bytes, offset, length);
        if (kept != null && kept.size() + count > MOST_BYTES) {
            kept = null;
        }
        if (kept != null && count > 0) {
            kept.write(bytes, offset, count);
        }
        return count;
    }
}

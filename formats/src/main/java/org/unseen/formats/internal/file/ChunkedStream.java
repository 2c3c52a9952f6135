package org.unseen.formats.internal.file;

import java.io.IOException;
import java.io.InputStream;

/** Bytes that are made a piece at a time. */
abstract class ChunkedStream extends InputStream {
    private byte[] pending = {};
    private int position;

    /** The next bytes; none only at the end. */
    abstract byte[] nextChunk() throws IOException;

    @Override
    public int read() throws IOException {
        return hasMore() ? pending[position++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        if (!hasMore()) {
            return -1;
        }
        int count = Math.min(length, pending.length - position);
        System.arraycopy(pending, position, bytes, offset, count);
        position += count;
        return count;
    }

    private boolean hasMore() throws IOException {
        if (position == pending.length) {
            pending = nextChunk();
            position = 0;
        }
        return pending.length > 0;
    }
}

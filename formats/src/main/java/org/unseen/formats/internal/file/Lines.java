package org.unseen.formats.internal.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.internal.Limits;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.grid.CellDecoder;

/** Reads text line by line, with the padding and the empty lines that a grid drops. */
final class Lines {
    private static final int FIRST_BUFFER_BYTES = 1 << 14;

    private final InputStream in;
    private final CellDecoder decoder = new CellDecoder();
    private byte[] buffer = new byte[FIRST_BUFFER_BYTES];
    private int position;
    private int limit;
    private boolean exhausted;
    private long number;

    Lines(InputStream in) {
        this.in = in;
    }

    /** The number of the last line that was read, from 1. */
    long number() {
        return number;
    }

    boolean usedCodePage() {
        return decoder.usedCodePage();
    }

    @Nullable
    String next() throws IOException {
        int end = endOfLine();
        // One byte more tells a lone carriage return from the first half of CR LF.
        while (end + 1 >= limit && !exhausted) {
            refill();
            end = endOfLine();
        }
        if (position == limit) {
            return null;
        }
        String line = decoder.decodeWithPadding(buffer, position, end);
        boolean isPair = end + 1 < limit && buffer[end] == '\r' && buffer[end + 1] == '\n';
        position = Math.min(end + (isPair ? 2 : 1), limit);
        number++;
        return line;
    }

    private int endOfLine() {
        int end = position;
        while (end < limit && buffer[end] != '\n' && buffer[end] != '\r') {
            end++;
        }
        return end;
    }

    private void refill() throws IOException {
        int pending = limit - position;
        if (pending > Limits.LINE_BYTES) {
            throw new Refusal(
                    "line " + (number + 1),
                    "the line is longer than " + Limits.inMebibytes(Limits.LINE_BYTES)
                            + ". Check that the file is text.");
        }
        int size = Math.max(buffer.length, Math.min(4 * pending, Limits.LINE_BYTES + 2));
        buffer = Arrays.copyOfRange(buffer, position, position + size);
        position = 0;
        limit = pending + in.readNBytes(buffer, pending, size - pending);
        exhausted = limit < size;
    }
}

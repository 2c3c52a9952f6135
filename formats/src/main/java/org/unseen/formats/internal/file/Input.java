package org.unseen.formats.internal.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.internal.Limits;
import org.unseen.formats.internal.Refusal;

/**
 * Bytes that are read once, and whose start can be looked at first. It asks nothing of its source but to read, so a
 * pipe will do, and it never closes it.
 */
public final class Input extends InputStream {
    private static final long UNKNOWN = -1;
    private static final int LOOK_AHEAD_BYTES = 1 << 16;

    private final InputStream source;
    private final @Nullable Path file;

    /** The input that this one was unpacked from. */
    private final @Nullable Input packed;

    private byte[] start = {};
    private int position;
    private long bytesRead;

    /** The number of bytes in all, once that is known. */
    private long size = UNKNOWN;

    /** Work that needs a real file. */
    public interface FileTask<T> {
        T run(Path file) throws IOException;
    }

    private Input(InputStream source, @Nullable Path file, @Nullable Input packed) {
        this.source = source;
        this.file = file;
        this.packed = packed;
    }

    /** The bytes of a stream, which are also those of the file if one is given. */
    static Input of(InputStream source, @Nullable Path file) {
        return new Input(source, file, null);
    }

    /** Bytes that a decompressor makes of this input. They are refused if they outgrow it beyond the limit. */
    Input unpacked(InputStream decompressed) {
        return new Input(decompressed, null, this);
    }

    /** These bytes once more, from the file that {@link #asFile} gave. */
    Input reopened(InputStream again) {
        Input reopened = new Input(again, file, packed);
        reopened.size = size;
        return reopened;
    }

    int wrappers() {
        return packed == null ? 0 : packed.wrappers() + 1;
    }

    /** The bytes so far of the file as the user has it, before any unpacking. */
    public long packedBytes() {
        return packed == null ? Math.max(size, bytesRead) : packed.packedBytes();
    }

    /** Whether the whole of that file may expand to so much. Its start may pack far better, so this reads ahead. */
    private boolean allowsExpansion(long expandedBytes) throws IOException {
        if (packed != null) {
            return packed.allowsExpansion(expandedBytes);
        }
        while (size == UNKNOWN && !Limits.allowsExpansion(bytesRead, expandedBytes)) {
            start = Arrays.copyOfRange(start, position, start.length);
            position = 0;
            fill(start.length + LOOK_AHEAD_BYTES);
        }
        return Limits.allowsExpansion(packedBytes(), expandedBytes);
    }

    /** The first bytes, or all if there are fewer. Only before reading. */
    byte[] peek(int count) throws IOException {
        fill(count);
        return Arrays.copyOf(start, Math.min(count, start.length));
    }

    private void fill(int count) throws IOException {
        if (start.length < count) {
            byte[] longer = Arrays.copyOf(start, count);
            int length = start.length;
            for (int read = 0; read >= 0 && length < count; length += Math.max(read, 0)) {
                read = readSource(longer, length, count - length);
            }
            start = Arrays.copyOf(longer, length);
        }
    }

    /** Whether the first bytes are the letters of a signature, each below 256. */
    boolean startsWith(String signature) throws IOException {
        return Arrays.equals(peek(signature.length()), signature.getBytes(ISO_8859_1));
    }

    /** Runs a task on the file or, for a stream, on a temporary copy. */
    public <T> T asFile(FileTask<T> task) throws IOException {
        if (file != null) {
            size = Files.size(file);
            return task.run(file);
        }
        Path copy = Files.createTempFile("unseen-", ".tmp");
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                transferTo(out);
            }
            return task.run(copy);
        } finally {
            // Windows cannot delete a file while a mapping of it awaits collection.
            if (!copy.toFile().delete()) {
                copy.toFile().deleteOnExit();
            }
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 1 ? one[0] & 0xFF : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        if (position == start.length) {
            return readSource(bytes, offset, length);
        }
        int count = Math.min(length, start.length - position);
        System.arraycopy(start, position, bytes, offset, count);
        position += count;
        return count;
    }

    private int readSource(byte[] bytes, int offset, int length) throws IOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the reading was interrupted");
        }
        int count;
        try {
            count = source.read(bytes, offset, length);
        } catch (IOException e) {
            throw packed == null ? Refusal.unreadable(e) : Refusal.damaged("the compressed data", e);
        }
        bytesRead += Math.max(count, 0);
        size = count < 0 ? bytesRead : size;
        if (packed != null && !allowsExpansion(bytesRead)) {
            throw expandsTooFar();
        }
        return count;
    }

    public static Refusal expandsTooFar() {
        return new Refusal("it expands to more than " + Limits.EXPANSION_RATIO + " times its size. If it is genuine,"
                + " unpack or convert it first.");
    }
}

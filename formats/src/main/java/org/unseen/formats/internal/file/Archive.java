package org.unseen.formats.internal.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.unseen.formats.internal.Bundle;
import org.unseen.formats.internal.Limits;
import org.unseen.formats.internal.Refusal;

/** A ZIP file that is not trusted: its declared sizes may lie, and no library checks its checksums. */
final class Archive implements Bundle, Closeable {
    private final ZipFile zip;
    private final long packedBytes;
    private final byte[] buffer = new byte[1 << 16];
    private final Set<String> verified = new HashSet<>();
    private long expandedBytes;

    /** Opens a file which, as the user has it, takes {@code packedBytes}. */
    Archive(Path file, long packedBytes) {
        try {
            // Any bytes are valid in this charset; names that are marked as UTF-8 are still read as that.
            this.zip = new ZipFile(file.toFile(), ISO_8859_1);
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(e);
        }
        this.packedBytes = packedBytes;
    }

    @Override
    public List<String> fileNames() {
        try {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> !Bundle.isLitter(name))
                    .toList();
        } catch (IllegalArgumentException e) {
            throw damaged(e);
        }
    }

    /** Opens a file, once it has been verified. */
    @Override
    public InputStream open(String name) throws IOException {
        if (!verified.contains(name)) {
            verify(name);
        }
        return zip.getInputStream(zip.getEntry(name));
    }

    /** Checks a file's size and checksum. */
    private void verify(String name) {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw damaged(new IOException("a listed file cannot be found"));
        }
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                expandedBytes += count;
                if (!Limits.allowsExpansion(packedBytes, expandedBytes)) {
                    throw Input.expandsTooFar();
                }
            }
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new IOException("wrong checksum");
            }
            verified.add(name);
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    private static Refusal damaged(Exception cause) {
        return Refusal.damaged("the workbook or ZIP archive", cause);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}

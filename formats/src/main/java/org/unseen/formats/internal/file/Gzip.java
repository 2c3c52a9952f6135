package org.unseen.formats.internal.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.counts.Contents;

/**
 * Any other format, gzipped. The JDK's decoder is not used: on a pipe, or at a damaged header, it stops in silence
 * between the members of a file that bgzip or {@code cat} made.
 */
final class Gzip {
    private Gzip() {}

    static Contents read(Input input, ReadContext reading) throws IOException {
        reading.describe("gzip");
        try (InputStream decompressed = open(input)) {
            Input unpacked = input.unpacked(decompressed);
            Contents contents = Containers.read(unpacked, reading);
            // The checksum comes last.
            unpacked.transferTo(OutputStream.nullOutputStream());
            return contents;
        }
    }

    private static InputStream open(Input input) {
        try {
            return GzipCompressorInputStream.builder()
                    .setInputStream(input)
                    .setDecompressConcatenated(true)
                    .get();
        } catch (IOException e) {
            throw Refusal.damaged("the compressed data", e);
        }
    }
}

package org.unseen.formats.internal.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.unseen.formats.internal.Limits;
import org.unseen.formats.internal.Reading;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Contents;

/** ZIP archives: an Excel workbook, a QIIME 2 artifact, a Darwin Core archive, or one file of any other format. */
final class Zip implements Format {
    private static final int METADATA_BYTES = 4096;

    @Override
    public Contents read(Input input, Reading reading) throws IOException {
        return input.asFile(file -> {
            try (ZipFile zip = open(file)) {
                return read(zip, file, input, reading);
            }
        });
    }

    private static ZipFile open(Path file) {
        try {
            // Any bytes are valid in this charset; names that are marked as UTF-8 are still read as that.
            return new ZipFile(file.toFile(), ISO_8859_1);
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(e);
        }
    }

    private static Contents read(ZipFile zip, Path file, Input input, Reading reading) throws IOException {
        List<? extends ZipEntry> entries = files(zip);
        if (zip.getEntry("xl/workbook.xml") != null) {
            verifyAll(zip, entries, input);
            return Workbook.read(file, reading);
        }
        if (zip.getEntry("xl/workbook.bin") != null || zip.getEntry("content.xml") != null) {
            throw new Refusal("this is a spreadsheet in a format that is not supported. Save it as .xlsx or CSV.");
        }
        for (ZipEntry entry : entries) {
            if (entry.getName().matches("[^/]+/metadata\\.yaml")) {
                reading.describe("a QIIME 2 artifact");
                return readEntry(zip, featureTable(zip, entry, input), input, reading);
            }
        }
        ZipEntry chosen = entries.size() == 1 ? entries.get(0) : zip.getEntry("occurrence.txt");
        if (chosen == null) {
            throw new Refusal("the ZIP archive holds " + Wording.count(entries.size(), "file") + ". Unpack it, and give"
                    + " the one with the counts.");
        }
        reading.describe(Wording.quote(chosen.getName()) + " in a ZIP archive");
        return readEntry(zip, chosen, input, reading);
    }

    private static List<? extends ZipEntry> files(ZipFile zip) {
        try {
            return zip.stream()
                    .filter(entry -> !entry.isDirectory() && !entry.getName().startsWith("__MACOSX/"))
                    .toList();
        } catch (IllegalArgumentException e) {
            throw damaged(e);
        }
    }

    /** Presence/absence and relative tables are BIOM files too, so the artifact's type is what counts. */
    private static ZipEntry featureTable(ZipFile zip, ZipEntry metadata, Input input) throws IOException {
        String type = "unknown";
        try (InputStream in = zip.getInputStream(metadata)) {
            for (String line : new String(input.unpacked(in).peek(METADATA_BYTES), UTF_8)
                    .lines()
                    .toList()) {
                type = line.startsWith("type:")
                        ? line.substring("type:".length()).strip()
                        : type;
            }
        }
        ZipEntry table = zip.getEntry(metadata.getName().replace("/metadata.yaml", "/data/feature-table.biom"));
        if (table == null || !type.startsWith("FeatureTable[Frequency")) {
            throw new Refusal("this QIIME 2 artifact of type " + Wording.quote(type) + " holds no table of counts. Give"
                    + " a FeatureTable[Frequency].");
        }
        return table;
    }

    private static Contents readEntry(ZipFile zip, ZipEntry entry, Input input, Reading reading) throws IOException {
        verifyAll(zip, List.of(entry), input);
        try (InputStream in = zip.getInputStream(entry)) {
            return Formats.read(input.unpacked(in), reading);
        }
    }

    /** Checks sizes and checksums before anything is parsed. Declared sizes may lie, and no reader checks the sums. */
    private static void verifyAll(ZipFile zip, List<? extends ZipEntry> entries, Input input) {
        byte[] buffer = new byte[1 << 16];
        long expanded = 0;
        for (ZipEntry entry : entries) {
            try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                    expanded += count;
                    if (!Limits.allowsExpansion(input.packedBytes(), expanded)) {
                        throw Input.expandsTooFar();
                    }
                }
                if (in.getChecksum().getValue() != entry.getCrc()) {
                    throw new IOException("wrong checksum");
                }
            } catch (IOException e) {
                throw damaged(e);
            }
        }
    }

    private static Refusal damaged(Exception cause) {
        return Refusal.damaged("the workbook or ZIP archive", cause);
    }
}

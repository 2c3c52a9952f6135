package org.unseen.formats.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Contents;

/** ZIP archives: an Excel workbook, a QIIME 2 artifact, a Darwin Core archive, or one file of any other format. */
final class Zip implements Format {
    private static final String OCCURRENCES = "occurrence.txt";
    private static final String METADATA = "/metadata.yaml";
    private static final int METADATA_BYTES = 4096;

    @Override
    public Contents read(Input input, ReadContext reading) throws IOException {
        return input.asFile(file -> read(file, input, reading));
    }

    private static Contents read(Path file, Input input, ReadContext reading) throws IOException {
        try (Archive archive = new Archive(file, input.packedBytes())) {
            List<String> names = archive.fileNames();
            if (names.contains("xl/workbook.xml")) {
                return Workbook.read(file, archive, reading);
            }
            try (InputStream in = archive.open(choose(archive, names, reading))) {
                return Formats.read(input.unpacked(in), reading);
            }
        }
    }

    private static String choose(Archive archive, List<String> names, ReadContext reading) throws IOException {
        if (names.contains("xl/workbook.bin") || names.contains("content.xml")) {
            throw new Refusal("this is a spreadsheet in a format that is not supported. Save it as .xlsx or CSV.");
        }
        for (String name : names) {
            if (name.endsWith(METADATA) && name.indexOf('/') == name.lastIndexOf('/')) {
                reading.describe("a QIIME 2 artifact");
                return featureTable(archive, names, name);
            }
        }
        if (names.size() != 1 && !names.contains(OCCURRENCES)) {
            throw new Refusal("the ZIP archive holds " + Wording.count(names.size(), "file") + ". Unpack it, and give"
                    + " the one with the counts.");
        }
        String chosen = names.size() == 1 ? names.get(0) : OCCURRENCES;
        reading.describe(Wording.quote(chosen) + " in a ZIP archive");
        return chosen;
    }

    /** Presence/absence and relative tables are BIOM files too, so the artifact's type is what counts. */
    private static String featureTable(Archive archive, List<String> names, String metadata) throws IOException {
        String type;
        try (InputStream in = archive.open(metadata)) {
            type = new String(in.readNBytes(METADATA_BYTES), UTF_8)
                    .lines()
                    .filter(line -> line.startsWith("type:"))
                    .map(line -> line.substring("type:".length()).strip())
                    .findFirst()
                    .orElse("unknown");
        }
        String table = metadata.replace(METADATA, "/data/feature-table.biom");
        if (!names.contains(table) || !type.startsWith("FeatureTable[Frequency")) {
            throw new Refusal("this QIIME 2 artifact of type " + Wording.quote(type) + " holds no table of counts. Give"
                    + " a FeatureTable[Frequency].");
        }
        return table;
    }
}

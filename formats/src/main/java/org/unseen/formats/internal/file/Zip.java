package org.unseen.formats.internal.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.xlsx.Spreadsheet;

/** ZIP archives: an Excel workbook, a bundle that a format knows, or a wrapper around one file. */
final class Zip {
    private Zip() {}

    static Contents read(Input input, ReadContext reading) throws IOException {
        return input.asFile(file -> {
            try (Archive archive = new Archive(file, input.packedBytes())) {
                return read(file, archive, input, reading);
            }
        });
    }

    private static Contents read(Path file, Archive archive, Input input, ReadContext reading) throws IOException {
        List<String> names = archive.fileNames();
        if (Spreadsheet.isOne(archive)) {
            return Workbook.read(new Spreadsheet(archive), reading);
        }
        try (InputStream again = Files.newInputStream(file)) {
            Contents known = FormatCatalogue.of(reading.options())
                    .read(Document.ofBundle(archive, input.reopened(again), reading));
            if (known != null) {
                return known;
            }
        }
        refuseUnlessWrapper(names);
        reading.describe(Wording.quote(names.get(0)) + " in a ZIP archive");
        try (InputStream in = archive.open(names.get(0))) {
            return Containers.read(input.unpacked(in), reading);
        }
    }

    private static void refuseUnlessWrapper(List<String> names) {
        if (names.contains("xl/workbook.bin")) {
            throw new Refusal("this is a binary Excel workbook (.xlsb). Save it as .xlsx or CSV.");
        }
        if (names.contains("content.xml")) {
            throw new Refusal("this is an OpenDocument file (.ods). Save it as .xlsx or CSV, with File > Save As.");
        }
        if (names.contains("Index/Document.iwa")) {
            throw new Refusal("this is an Apple Numbers document. Export it to Excel or CSV.");
        }
        if (names.size() != 1) {
            throw new Refusal("the ZIP archive holds " + Wording.count(names.size(), "file") + ". Unpack it, and give"
                    + " the one with the counts.");
        }
    }
}

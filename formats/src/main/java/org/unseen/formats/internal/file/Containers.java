package org.unseen.formats.internal.file;

import java.io.IOException;
import java.util.List;
import org.unseen.formats.internal.Limits;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.counts.Contents;

/** Unwraps a file by its first bytes, never by its name, and hands what is inside to its format. */
final class Containers {
    /** Signatures of what users may bring but must convert first, and how. */
    private static final String[][] UNSUPPORTED = {
        {
            "\u00D0\u00CF\u0011\u00E0",
            "an old Excel workbook (.xls), or one with a password. Save it as .xlsx without one, or as CSV."
        },
        {"BZh91AY", "compressed with bzip2. Unpack it, or pipe it through bzcat."},
        {"\u00FD7zXZ", "compressed with xz. Unpack it, or pipe it through xzcat."},
        {"(\u00B5/\u00FD", "compressed with zstd. Unpack it, or pipe it through zstdcat."},
        {"RDX2\n", "an R data file. Export the table with write.csv."},
        {"RDX3\n", "an R data file. Export the table with write.csv."},
        {"X\n\0\0", "an R data file. Export the table with write.csv."},
        {"%PDF", "a PDF document. Give the table as CSV or Excel."},
        {"PAR1\u0015", "a Parquet file. Export the table as CSV."},
        {"<!DOCTYPE", "a web page. Download the data file itself."},
        {"<html", "a web page. Download the data file itself."},
        {"<?xml", "an XML document. Give the table as CSV or .xlsx or, for a meta.xml, its whole archive or folder."},
        {"<archive", "the meta.xml of a Darwin Core archive. Give the whole archive or folder."},
        {"version https://git-lfs", "a Git LFS pointer, not the data. Fetch the file with git lfs pull."},
    };

    private Containers() {}

    static Contents read(Input input, ReadContext reading) throws IOException {
        if (input.wrappers() > Limits.WRAPPERS) {
            throw new Refusal("it is packed more than " + Limits.WRAPPERS + " times over. Unpack it first.");
        }
        if (input.startsWith("\u001F\u008B")) {
            return Gzip.read(input, reading);
        }
        if (input.startsWith("PK\u0003\u0004") || input.startsWith("PK\u0005\u0006")) {
            return Zip.read(input, reading);
        }
        Document file = Document.of(input, reading);
        Contents contents = FormatCatalogue.of(reading.options()).read(file);
        if (contents == null) {
            refuseUnsupported(file);
            contents = PlainGrid.read(file);
        }
        file.warnOfText();
        return contents;
    }

    private static boolean holdsSequences(Document file) {
        List<String> lines = file.firstLines();
        return (file.preview().startsWith(">") || file.preview().startsWith("@"))
                && lines.size() > 1
                && lines.get(1).matches("[A-Za-z*.-]{20,}");
    }

    private static void refuseUnsupported(Document file) {
        for (String[] unsupported : UNSUPPORTED) {
            if (file.preview().startsWith(unsupported[0])) {
                throw new Refusal("this is " + unsupported[1]);
            }
        }
        if (holdsSequences(file)) {
            throw new Refusal("this is FASTA or FASTQ: sequences, not counts. Give the table that a program for"
                    + " clustering, denoising or counting makes of them.");
        }
        if (!file.isText()) {
            throw new Refusal("it holds NUL bytes, so it is neither text nor a known format. Give CSV, Excel (.xlsx),"
                    + " BIOM or .qza.");
        }
    }
}

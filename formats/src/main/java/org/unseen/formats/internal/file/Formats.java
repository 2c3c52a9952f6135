package org.unseen.formats.internal.file;

import java.io.IOException;
import org.unseen.formats.internal.Limits;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.counts.Contents;

/** Tells a file's format from its first bytes, never from its name. A format's library is loaded only if it is used. */
final class Formats {
    /** Signatures of what users may bring but must convert first, and how. */
    private static final String[][] UNSUPPORTED = {
        {"\u00D0\u00CF\u0011\u00E0", "an old or password-protected Excel workbook. Save it as .xlsx or CSV."},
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
        {"<?xml", "an XML document. Give the table as CSV or .xlsx."},
    };

    private Formats() {}

    static Contents read(Input input, ReadContext reading) throws IOException {
        if (input.wrappers() > Limits.WRAPPERS) {
            throw new Refusal("it is packed more than " + Limits.WRAPPERS + " times over. Unpack it first.");
        }
        return of(input).read(input, reading);
    }

    private static Format of(Input input) throws IOException {
        if (input.startsWith("\u001F\u008B")) {
            return new Gzip();
        }
        if (input.startsWith("PK\u0003\u0004") || input.startsWith("PK\u0005\u0006")) {
            return new Zip();
        }
        if (input.startsWith("\u0089HDF")) {
            return new BiomHdf5();
        }
        for (String[] unsupported : UNSUPPORTED) {
            if (input.startsWith(unsupported[0])) {
                throw new Refusal("this is " + unsupported[1]);
            }
        }
        return new Text();
    }
}

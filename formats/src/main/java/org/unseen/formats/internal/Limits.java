package org.unseen.formats.internal;

/** Sizes past which a file is refused. The manual page on input files states the same. */
public final class Limits {
    public static final int MEBIBYTE = 1 << 20;

    public static final int LINE_BYTES = 32 * MEBIBYTE;
    public static final int CELL_BYTES = MEBIBYTE;
    public static final int COLUMNS = 1_000_000;

    /** Gaps between cells count, since a few bytes of a worksheet can make thousands. */
    public static final int WORKSHEET_CELLS = 100_000_000;

    /** No spreadsheet program has more, so a higher row number is damage. */
    public static final int WORKSHEET_ROWS = 1 << 24;

    /** A number is parsed in time that grows with the square of its length. */
    public static final int WORKBOOK_DIGITS = 2000;

    /** Of JSON and XML. */
    public static final int NESTING = 64;

    /** Compressed data may always expand to this size, and beyond it by {@link #EXPANSION_RATIO}. */
    public static final int FREE_EXPANSION_BYTES = 4 * MEBIBYTE;

    public static final int EXPANSION_RATIO = 500;

    /** How many gzip and ZIP wrappers may lie around a file. */
    public static final int WRAPPERS = 3;

    private Limits() {}

    public static boolean allowsExpansion(long compressedBytes, long expandedBytes) {
        return expandedBytes <= FREE_EXPANSION_BYTES || expandedBytes / EXPANSION_RATIO <= compressedBytes;
    }

    /** Refuses a cell of XML that has grown too long. */
    public static void checkCell(int length) {
        if (length > CELL_BYTES) {
            throw new Refusal("a cell is longer than " + inMebibytes(CELL_BYTES) + ". Shorten or delete it.");
        }
    }

    public static String inMebibytes(int bytes) {
        return bytes / MEBIBYTE + " MiB";
    }
}

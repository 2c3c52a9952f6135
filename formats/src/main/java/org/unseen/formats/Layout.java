package org.unseen.formats;

/**
 * How a file arranges its counts, for when that cannot be told from the file.
 *
 * <pre>{@code
 * SampleReader.create().layout(Layout.FREQUENCIES).read(Path.of("two-columns.txt"));
 * }</pre>
 */
public enum Layout {
    /** A matrix of species by samples, either way round. */
    TABLE,
    /** One row per observation: a species, and perhaps a sample and a count. */
    RECORDS,
    /** Rows of a frequency and the number of species seen that many times. */
    FREQUENCIES,
    /** One count per species, without names, in one line or one column. */
    COUNTS,
    /** Capture histories: a string of 0 and 1 per animal, with a digit per occasion. */
    HISTORIES
}

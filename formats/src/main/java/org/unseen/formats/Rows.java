package org.unseen.formats;

/**
 * What the rows of a table are, for when that cannot be told from the file.
 *
 * <pre>{@code
 * SampleReader.create().rows(Rows.SAMPLES).read(Path.of("plots.csv"));
 * }</pre>
 */
public enum Rows {
    /** A row per species and a column per sample. */
    SPECIES,
    /** A row per sample and a column per species. */
    SAMPLES
}

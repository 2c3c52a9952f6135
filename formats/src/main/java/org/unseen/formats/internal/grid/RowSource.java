package org.unseen.formats.internal.grid;

import java.io.IOException;

/** Yields the rows of a file, one at a time. */
public interface RowSource {
    /** Fills the row with the next one's cells, or returns false at the end. */
    boolean next(Row row) throws IOException;
}

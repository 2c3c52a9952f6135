package org.unseen.formats.internal.grid;

/** One thread's share in reading a long text. It is shown a block of rows at a time, and then commits that block. */
public interface Skimmer {
    /** Called while other threads skim and commit, so it may touch nothing that they do. Lines count from 0 in a block. */
    void skim(Row row);

    /** Called for one block at a time, in the order of the file. */
    void commit(long firstLine);
}

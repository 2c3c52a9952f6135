package org.unseen.formats.internal.grid;

/** One thread's share in reading a long text. It skims a block, then commits it, and so on. */
public interface Skimmer {
    /** Called while other threads skim and commit, so it may touch nothing that they do. */
    void skim(Block block);

    /** Called for one block at a time, in the order of the file. */
    void commit(Block block);
}

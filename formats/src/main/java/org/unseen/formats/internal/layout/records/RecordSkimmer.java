package org.unseen.formats.internal.layout.records;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.internal.grid.Block;
import org.unseen.formats.internal.grid.NameCache;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.grid.Skimmer;
import org.unseen.formats.internal.sheet.Body;

/**
 * Boils a block of records down to numbers, a column at a time. That serves for a plain row: one with names that this
 * thread has met and a count in bare digits. Any other row is read in its turn as if there were no threads.
 */
final class RecordSkimmer implements Skimmer {
    /** Stands for a column that the file does not have. */
    static final int NO_COLUMN = -1;

    private final RecordsReader reader;
    private final Body body;
    private final NameCache speciesNames;
    private final @Nullable NameCache sampleNames;
    private final int countCell;

    /** For each row of the block; one of the three is negative unless the row is plain. */
    private int[] samples = {};

    private int[] species = {};
    private int[] counts = {};

    RecordSkimmer(RecordsReader reader, Body body, int speciesCell, int sampleCell, int countCell) {
        this.reader = reader;
        this.body = body;
        this.speciesNames = new NameCache(speciesCell);
        this.sampleNames = sampleCell == NO_COLUMN ? null : new NameCache(sampleCell);
        this.countCell = countCell;
    }

    @Override
    public void skim(Block block) {
        if (species.length < block.rows()) {
            samples = new int[2 * block.rows()];
            species = new int[samples.length];
            counts = new int[samples.length];
            Arrays.fill(counts, 1);
        }
        speciesNames.lookUp(block, species);
        if (sampleNames != null) {
            sampleNames.lookUp(block, samples);
        }
        for (int row = 0; countCell != NO_COLUMN && row < block.rows(); row++) {
            counts[row] = block.isRegular(row) ? block.smallCount(row, countCell) : 0;
        }
    }

    @Override
    public void commit(Block block) {
        for (int from = 0; from < block.rows(); ) {
            int to = reader.addWhilePlain(samples, species, counts, from, block.rows());
            if (from < to) {
                body.countAsData(to - from, block.line(to - 1));
            }
            if (to < block.rows() && body.admits(block.row(to))) {
                reader.add(block.row(to), this);
            }
            from = to + 1;
        }
    }

    /** Told of a record whose cells alone decided its species and its sample. */
    void learn(Row row, int sampleNumber, int speciesNumber) {
        speciesNames.put(row, speciesNumber);
        if (sampleNames != null) {
            sampleNames.put(row, sampleNumber);
        }
    }
}

package org.unseen.formats.internal.layout.table;

import java.util.Arrays;
import org.unseen.formats.internal.grid.Block;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.grid.Skimmer;
import org.unseen.formats.internal.sheet.Body;

/** Boils a block of a table down to the cells that are not 0, which as a rule are few. */
final class TableSkimmer implements Skimmer {
    private final TableReader reader;
    private final Body body;
    private final int[] cells;

    /** For each such cell of the regular rows, its column and its {@link Block#smallCount}. */
    private int[] entries = {};

    /** For each row, where its entries begin; and where those of the last end. */
    private int[] starts = {};

    TableSkimmer(TableReader reader, Body body, int[] cells) {
        this.reader = reader;
        this.body = body;
        this.cells = cells;
    }

    @Override
    public void skim(Block block) {
        starts = new int[block.rows() + 1];
        for (int row = 0; row < block.rows(); row++) {
            starts[row + 1] = block.isRegular(row) ? skim(block, row, starts[row]) : starts[row];
        }
    }

    private int skim(Block block, int row, int start) {
        if (entries.length < start + 2 * cells.length) {
            entries = Arrays.copyOf(entries, 4 * (start + cells.length));
        }
        int end = start;
        for (int column = 0; column < cells.length; column++) {
            int count = block.smallCount(row, cells[column]);
            entries[end] = column;
            entries[end + 1] = count;
            // Zeros come at random, so a branch here would often be mispredicted.
            end += (count | -count) >>> 31 << 1;
        }
        return end;
    }

    @Override
    public void commit(Block block) {
        for (int at = 0; at < block.rows(); at++) {
            Row row = block.row(at);
            if (!body.admits(row)) {
                continue;
            }
            if (block.isRegular(at)) {
                reader.add(row, entries, starts[at], starts[at + 1]);
            } else {
                reader.add(row);
            }
        }
    }
}

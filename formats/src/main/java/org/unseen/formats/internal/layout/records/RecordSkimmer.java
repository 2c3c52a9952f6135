package org.unseen.formats.internal.layout.records;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.internal.grid.NameCache;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.grid.Skimmer;
import org.unseen.formats.internal.sheet.Body;

/**
 * Boils a block of records down to numbers. That serves for a plain row: one with names that this thread has met and a
 * count in bare digits. Any other row is kept whole, and read in its turn as if there were no threads.
 */
final class RecordSkimmer implements Skimmer {
    /** Stands for a column that the file does not have. */
    static final int NO_COLUMN = -1;

    private final RecordsReader reader;
    private final Body body;
    private final NameCache species;
    private final @Nullable NameCache samples;
    private final int countCell;

    /** For each plain row, its sample, its species and its count. */
    private int[] plain = new int[3 << 10];

    private int plainLength;
    private long lastPlainLine;
    private final List<Unusual> unusual = new ArrayList<>();

    /** A row, with how many of {@link #plain} come before it, and the line of the last of those. */
    private record Unusual(Row row, int plainLength, long lastPlainLine) {}

    RecordSkimmer(RecordsReader reader, Body body, int speciesCell, int sampleCell, int countCell) {
        this.reader = reader;
        this.body = body;
        this.species = new NameCache(speciesCell);
        this.samples = sampleCell == NO_COLUMN ? null : new NameCache(sampleCell);
        this.countCell = countCell;
    }

    @Override
    public void skim(Row row) {
        if (!body.isSurelyData(row) || !addIfPlain(row)) {
            unusual.add(new Unusual(row.copy(), plainLength, lastPlainLine));
        }
    }

    private boolean addIfPlain(Row row) {
        int speciesNumber = species.numberOf(row);
        int sampleNumber = samples == null ? 0 : samples.numberOf(row);
        long count = countCell == NO_COLUMN ? 1 : row.isBlank(countCell) ? Row.NOT_PLAIN : row.plainCount(countCell);
        if (speciesNumber < 0 || sampleNumber < 0 || count < 0 || count > Integer.MAX_VALUE) {
            return false;
        }
        if (plainLength == plain.length) {
            plain = Arrays.copyOf(plain, 2 * plainLength);
        }
        plain[plainLength++] = sampleNumber;
        plain[plainLength++] = speciesNumber;
        plain[plainLength++] = (int) count;
        lastPlainLine = row.line();
        return true;
    }

    @Override
    public void commit(long firstLine) {
        int done = 0;
        for (Unusual next : unusual) {
            done = commitPlain(done, next.plainLength, firstLine + next.lastPlainLine);
            next.row.moveDown(firstLine);
            if (body.admits(next.row)) {
                reader.add(next.row, this);
            }
        }
        commitPlain(done, plainLength, firstLine + lastPlainLine);
        plainLength = 0;
        unusual.clear();
    }

    @CanIgnoreReturnValue
    private int commitPlain(int from, int to, long lastLine) {
        if (from < to) {
            reader.addPlain(plain, from, to);
            body.countAsData((to - from) / 3, lastLine);
        }
        return to;
    }

    /** Told of a record whose cells alone decided its species and its sample. */
    void learn(Row row, int sampleNumber, int speciesNumber) {
        species.put(row, speciesNumber);
        if (samples != null) {
            samples.put(row, sampleNumber);
        }
    }
}

package org.unseen.formats.internal.layout;

import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.grid.Numerals;
import org.unseen.formats.internal.grid.Row;

/**
 * How much a grid looks like data rather than notes, from least to most. It is a loose test on purpose: a sheet of
 * counts with a typo must still compete with the others.
 */
public enum DataLikeness {
    EMPTY,
    TEXT,
    /** A few numbers, or the word "species": notes have these too. */
    SLIGHT,
    COUNTS;

    private static final int MANY_NUMBERS = 6;

    public static DataLikeness of(Grid grid) {
        int numbers = 0;
        boolean namesSpecies = false;
        boolean namesRecords = false;
        boolean namesSamples = false;
        for (Row row : grid.head()) {
            boolean species = false;
            boolean sample = false;
            for (int cell = 0; cell < row.size(); cell++) {
                if (Numerals.isNumber(row, cell)) {
                    numbers++;
                } else {
                    Role role = Role.of(row.text(cell));
                    species |= role.namesSpecies();
                    sample |= role == Role.SAMPLE;
                }
            }
            namesSpecies |= species;
            namesSamples |= sample && row.filled() > 2;
            namesRecords |= species && sample;
        }
        if (numbers >= MANY_NUMBERS || namesRecords || ((namesSpecies || namesSamples) && numbers > 1)) {
            return COUNTS;
        }
        return numbers > 0 || namesSpecies ? SLIGHT : grid.head().isEmpty() ? EMPTY : TEXT;
    }
}

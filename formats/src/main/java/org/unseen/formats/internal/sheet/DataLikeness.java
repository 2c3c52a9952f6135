package org.unseen.formats.internal.sheet;

import com.google.common.collect.Iterables;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.grid.Numerals;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.vocabulary.HeadingKind;
import org.unseen.formats.internal.vocabulary.NameForm;
import org.unseen.formats.internal.vocabulary.Vocabulary;

/**
 * How much a grid looks like data rather than notes, from least to most. It is a loose test on purpose: a sheet of
 * counts with a typo must still compete with the others.
 */
public enum DataLikeness {
    TEXT,
    /** A few numbers, or the word "species": notes have these too. */
    SLIGHT,
    COUNTS;

    private static final int ENOUGH_ROWS = 100;
    private static final int MANY_NUMBERS = 6;

    public static DataLikeness of(Grid grid) {
        int numbers = 0;
        boolean namesSpecies = false;
        boolean namesRecords = false;
        boolean namesSamples = false;
        for (Row row : Iterables.limit(grid.head(), ENOUGH_ROWS)) {
            boolean species = false;
            boolean sample = false;
            for (int cell = 0; cell < row.size(); cell++) {
                if (Numerals.isNumber(row, cell) || (cell > 0 && Vocabulary.meansPresent(row.text(cell)))) {
                    numbers++;
                } else {
                    HeadingKind heading = HeadingKind.of(row.text(cell));
                    species |= heading.namesSpecies();
                    sample |= heading == HeadingKind.SAMPLE;
                }
            }
            namesSpecies |= species
                    || NameForm.of(row.text(0)).namesSpecies()
                    || NameForm.of(row.text(1)).namesSpecies();
            namesSamples |= sample && row.filled() > 2;
            namesRecords |= species && sample;
        }
        if (numbers >= MANY_NUMBERS || namesRecords || ((namesSpecies || namesSamples) && numbers > 1)) {
            return COUNTS;
        }
        return numbers > 0 || namesSpecies ? SLIGHT : TEXT;
    }
}

package org.unseen.formats.internal.sheet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.grid.Numeral;
import org.unseen.formats.internal.grid.Numerals;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.vocabulary.HeadingKind;
import org.unseen.formats.internal.vocabulary.Vocabulary;

/** A row near the top of a grid, with the signs that tell a title, a header and data apart. */
final class TopRow {
    /** A title has no more cells than this, and a header shows what it is within as many. */
    private static final int TELLING_CELLS = 64;

    /** Samples that are named by years lie within about this many of the next. */
    private static final int WIDEST_STEP_OF_YEARS = 60;

    final Row row;

    /** Whether any cell is a number, NA or a tick. */
    final boolean hasValues;

    /** Whether any cell is a heading of species, samples or counts. */
    final boolean hasHeading;

    /** Whether it has a heading of species, or two of the others. */
    final boolean hasClearHeadings;

    private final int headingScore;

    TopRow(Row row, ReadOptions options) {
        boolean values = false;
        int score = 0;
        for (int cell = 0; cell < Math.min(row.size(), TELLING_CELLS); cell++) {
            Numeral numeral = Numerals.glance(row, cell);
            boolean isText = numeral.kind() == Numeral.Kind.TEXT;
            values |= numeral.isNumber()
                    || numeral.kind() == Numeral.Kind.MISSING
                    || (cell > 0 && isText && Vocabulary.isTick(row.text(cell)));
            score += isText ? score(row.text(cell), options) : 0;
        }
        this.row = row;
        this.hasValues = values;
        this.hasHeading = score > 0;
        this.hasClearHeadings = score > 1;
        this.headingScore = score;
    }

    private static int score(String name, ReadOptions options) {
        HeadingKind heading = HeadingKind.of(name);
        if (heading.namesSpecies() || name.equalsIgnoreCase(options.name(ReadOption.SPECIES_COLUMN))) {
            return 2;
        }
        boolean isSample =
                heading == HeadingKind.SAMPLE || name.equalsIgnoreCase(options.name(ReadOption.SAMPLE_COLUMN));
        return isSample || heading == HeadingKind.COUNT ? 1 : 0;
    }

    boolean hasMoreHeadingsThan(TopRow other) {
        return headingScore > other.headingScore;
    }

    boolean isComment() {
        return row.startsWith('#');
    }

    /** {@code Observer:,Jones} */
    boolean isCaption() {
        return row.text(0).endsWith(":");
    }

    boolean isText(int cell) {
        return Numerals.isText(row, cell);
    }

    boolean isRightBelow(TopRow other) {
        return row.line() == other.row.line() + 1;
    }

    /** The number of different cells, a blank corner included. */
    int distinctNames() {
        Set<String> names = new HashSet<>(Set.of(row.text(0)));
        for (int cell = 1; cell < Math.min(row.size(), TELLING_CELLS); cell++) {
            names.add(row.isBlank(cell) ? row.text(0) : row.text(cell));
        }
        return names.size();
    }

    /** Whether the cells after the corner {@linkplain #areNames(List) are numbers that name columns}. */
    boolean hasNumbersAsNames() {
        List<Long> numbers = new ArrayList<>();
        for (int cell = 1; cell < Math.min(row.extent(), TELLING_CELLS); cell++) {
            numbers.add(row.plainCount(cell));
        }
        return areNames(numbers);
    }

    /** Whether numbers are years or run in steps of one, and so name columns: {@code bird,2019,2020}. */
    static boolean areNames(List<Long> numbers) {
        boolean years = numbers.size() > 1;
        boolean consecutive = numbers.size() > 3;
        for (int at = 0; at < numbers.size(); at++) {
            long step = at == 0 ? 1 : numbers.get(at) - numbers.get(at - 1);
            years &= Vocabulary.isYear(numbers.get(at)) && Math.abs(step) <= WIDEST_STEP_OF_YEARS;
            consecutive &= step == 1;
        }
        return years || consecutive;
    }
}

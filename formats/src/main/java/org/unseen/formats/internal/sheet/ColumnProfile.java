package org.unseen.formats.internal.sheet;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.choice.Candidate;
import org.unseen.formats.internal.grid.Numeral;
import org.unseen.formats.internal.grid.Numerals;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.vocabulary.HeadingKind;
import org.unseen.formats.internal.vocabulary.NameForm;
import org.unseen.formats.internal.vocabulary.Vocabulary;

/** A column of a grid: its name, and what its first cells are like. */
public final class ColumnProfile {

    private final int index;
    private final String name;
    private final HeadingKind heading;
    private final List<Row> firstRows;
    private int numbers;
    private int ticks;
    private int texts;
    private int distinct;
    private @Nullable List<String> cells;
    private @Nullable NameForm form;

    ColumnProfile(int index, String name, List<Row> firstRows) {
        this.index = index;
        this.name = name;
        this.heading = HeadingKind.of(name);
        this.firstRows = firstRows;
        for (Row row : firstRows) {
            Numeral numeral = Numerals.glance(row, index);
            if (numeral.kind() != Numeral.Kind.TEXT) {
                numbers += numeral.isNumber() ? 1 : 0;
            } else if (Vocabulary.meansPresent(row.text(index)) || Vocabulary.meansAbsent(row.text(index))) {
                ticks++;
            } else {
                texts++;
            }
        }
        // Among names, "x" and "no" are names too.
        if (texts > 0 && texts >= numbers && 2 * texts >= ticks) {
            texts += ticks;
            ticks = 0;
        }
    }

    public static List<String> names(List<ColumnProfile> columns) {
        return Lists.transform(columns, ColumnProfile::nameOrPosition);
    }

    /** What to call the columns in an option. */
    public static List<String> references(List<ColumnProfile> columns) {
        return List.copyOf(Lists.transform(columns, ColumnProfile::reference));
    }

    /** The candidate that these columns have the role which an option gives. */
    public static Candidate<List<ColumnProfile>> candidate(ReadOption option, List<ColumnProfile> columns) {
        String claim = "those in " + Wording.list(names(columns));
        return Candidate.of(columns, claim, ReadOptions.of(option, String.join(",", references(columns))));
    }

    public int index() {
        return index;
    }

    /** Empty if the header gives none. */
    public String name() {
        return name;
    }

    public String nameOrPosition() {
        return name.isEmpty() ? position() : name;
    }

    String position() {
        return Wording.reference("", false, index + 1L);
    }

    public String reference() {
        return Wording.reference(name, false, index + 1L);
    }

    public String quoted() {
        return Wording.quote(nameOrPosition());
    }

    public HeadingKind heading() {
        return heading;
    }

    public boolean isNumeric() {
        return numbers > 0 && numbers >= texts;
    }

    /** Whether it holds marks such as {@code x} or TRUE, and no numbers. */
    public boolean isTicks() {
        return ticks > 0 && numbers == 0;
    }

    public boolean isText() {
        return texts > numbers + ticks;
    }

    public boolean isEmpty() {
        return numbers + ticks + texts == 0;
    }

    /** Whether a cell is blank or NA. */
    public boolean hasGaps() {
        return numbers + ticks + texts < firstRows.size();
    }

    public List<String> cells() {
        if (cells == null) {
            cells = new ArrayList<>();
            for (Row row : firstRows) {
                cells.add(row.text(index));
            }
        }
        return cells;
    }

    /** The cells, with each blank one taken to mean the one above. */
    public List<String> cellsFilledDown() {
        List<String> filled = new ArrayList<>(cells());
        for (int row = 1; row < filled.size(); row++) {
            if (filled.get(row).isEmpty()) {
                filled.set(row, filled.get(row - 1));
            }
        }
        return filled;
    }

    public NameForm form() {
        if (form == null) {
            form = NameForm.ofMost(cells());
        }
        return form;
    }

    public int distinct() {
        if (distinct == 0) {
            distinct = new HashSet<>(cells()).size();
        }
        return distinct;
    }

    public boolean hasRepeats() {
        return distinct() < firstRows.size();
    }

    /** Whether it repeats more than a table does that lists a few names twice. */
    public boolean repeatsOften() {
        return 5 * distinct() <= 4 * firstRows.size() && firstRows.size() > 4;
    }

    /** Whether equal cells stand together, as the records of one sample do. */
    public boolean standsInRuns() {
        List<String> filled = cellsFilledDown();
        int runs = 1;
        for (int row = 1; row < filled.size(); row++) {
            runs += filled.get(row).equals(filled.get(row - 1)) ? 0 : 1;
        }
        return runs == new HashSet<>(filled).size() && runs < filled.size();
    }

    /** Whether each value is written only on the first of its rows, as in merged cells. */
    public boolean isWrittenOnce() {
        int blanks = Collections.frequency(cells(), "");
        return blanks > 0 && !cells().get(0).isEmpty() && distinct() - 1 == cells().size() - blanks;
    }

    public boolean startsWithItsLargest() {
        return firstRows.stream()
                .allMatch(row -> row.plainCount(index) <= firstRows.get(0).plainCount(index));
    }

    /** Whether it holds a genus, a family or a higher rank. */
    public boolean isRank() {
        return heading == HeadingKind.GENUS
                || heading == HeadingKind.RANK
                || (isText()
                        && 2 * cells().stream().filter(NameForm::isHigherTaxon).count() > texts);
    }

    /** Whether it holds text that is neither a date nor a rank, under a heading that says nothing. */
    public boolean isUnexplainedText() {
        return heading == HeadingKind.UNKNOWN && isText() && form() != NameForm.DATE && !isRank();
    }

    /** Whether every row has a code of its own, and these are not counts that happen to differ. */
    public boolean isIdentifiers() {
        boolean mayBeCounts = heading == HeadingKind.UNKNOWN && !name.isEmpty() && looksLikeCounts() && !isRowNumbers();
        return !hasGaps() && !hasRepeats() && !mayBeCounts && (form() == NameForm.CODE || form() == NameForm.FEATURE);
    }

    public boolean isYears() {
        return isNumeric()
                && firstRows.stream().allMatch(row -> row.isBlank(index) || Vocabulary.isYear(row.plainCount(index)));
    }

    /** Whether all are whole numbers, and some as small as counts nearly always are. */
    public boolean looksLikeCounts() {
        boolean small = false;
        for (Row row : firstRows) {
            Numeral numeral = Numerals.glance(row, index);
            if (numeral.kind() == Numeral.Kind.FRACTION || numeral.kind() == Numeral.Kind.NEGATIVE) {
                return false;
            }
            small |= numeral.kind() == Numeral.Kind.COUNT && numeral.value() <= 3;
        }
        return small;
    }

    /** Whether the first cells are whole numbers that rise. */
    public boolean isRising() {
        long last = -1;
        for (Row row : firstRows) {
            if (row.isBlank(index) || row.plainCount(index) <= last) {
                return false;
            }
            last = row.plainCount(index);
        }
        return true;
    }

    /** Whether enough of them rise that it is no accident. */
    public boolean isConvincinglyRising() {
        return firstRows.size() > 3 && isRising();
    }

    /** Whether nearly every number is one more than the last, or starts again from 1. */
    public boolean isSerial() {
        int steps = 0;
        int breaks = 0;
        for (int row = 1; row < firstRows.size(); row++) {
            long number = firstRows.get(row).plainCount(index);
            boolean isNext = number == firstRows.get(row - 1).plainCount(index) + 1;
            steps += isNext ? 1 : 0;
            breaks += isNext || number == 1 ? 0 : 1;
        }
        return steps >= 6 && 3 * steps >= 2 * firstRows.size() && 10 * breaks <= steps;
    }

    /** Whether it runs from 0 or 1 in steps of one, for at least five rows. A last row may be a total. */
    public boolean isRowNumbers() {
        long first = firstRows.isEmpty() ? -1 : firstRows.get(0).plainCount(index);
        int run = 0;
        while (run < firstRows.size() && firstRows.get(run).plainCount(index) == first + run) {
            run++;
        }
        return (first == 0 || first == 1) && run >= 5 && run == numbers;
    }
}

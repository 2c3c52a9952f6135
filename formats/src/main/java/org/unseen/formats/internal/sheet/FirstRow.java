package org.unseen.formats.internal.sheet;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.unseen.formats.Layout;
import org.unseen.formats.Rows;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.choice.Candidate;
import org.unseen.formats.internal.choice.Chooser;
import org.unseen.formats.internal.choice.Support;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.grid.Numerals;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.vocabulary.HeadingKind;
import org.unseen.formats.internal.vocabulary.NameForm;
import org.unseen.formats.internal.vocabulary.Vocabulary;

/** Weighs whether the first row of a grid names the columns or is already data. */
final class FirstRow {

    enum Kind {
        HEADER,
        /** As R's {@code write.table} writes it: one cell short, with none above the row labels. */
        HEADER_WITHOUT_CORNER,
        DATA
    }

    private final Row first;
    private final List<Row> below;
    private final ReadOptions options;
    private final List<Integer> texts = new ArrayList<>();
    private final List<Long> numbers = new ArrayList<>();

    private FirstRow(List<Row> head, ReadOptions options) {
        this.first = head.get(0);
        this.below = Body.withoutComments(head.subList(1, head.size()));
        this.options = options;
        for (int cell = 0; cell < first.size(); cell++) {
            if (Numerals.isText(first, cell)) {
                texts.add(cell);
            } else if (!first.isBlank(cell)) {
                numbers.add(first.plainCount(cell));
            }
        }
    }

    static Kind kindOf(Grid grid, ReadContext context) {
        FirstRow row = new FirstRow(grid.head(), context.options());
        if (!grid.isWorksheet() && row.lacksCorner()) {
            return Kind.HEADER_WITHOUT_CORNER;
        }
        return Chooser.choose("the first row", row.candidates(), row.first.place(), context);
    }

    private List<Candidate<Kind>> candidates() {
        int label = texts.isEmpty() ? 0 : texts.get(0);
        String name = first.text(label);
        ReadOption naming = options.rows() == Rows.SAMPLES ? ReadOption.SAMPLE_COLUMN : ReadOption.SPECIES_COLUMN;
        boolean isSpecies =
                Vocabulary.isSamplingUnits(name) || NameForm.of(name).namesSpecies();
        // A typo among its counts must not turn a row of data into a header: "sp1,1O" above "sp2,3".
        boolean isAlike = startsLikeTheNext();
        boolean isHeaded = !isAlike && (hasHeading() || hasBlankCorner() || hasTextAboveCounts());
        Candidate<Kind> header = Candidate.of(Kind.HEADER, "a header", ReadOptions.of(naming, name))
                .supportedIf(numbers.isEmpty(), Support.SUGGESTED, "")
                .supportedIf(TopRow.areNames(numbers), Support.SUGGESTED, "its numbers are years, or run in order")
                .supportedIf(isHeaded, Support.SHOWN, "");
        Candidate<Kind> data = Candidate.of(Kind.DATA, "data", ReadOptions.of(naming, "column " + (label + 1)))
                .supportedIf(numbers.size() == 1 && !Vocabulary.isYear(numbers.get(0)), Support.SUGGESTED, "")
                .supportedIf(new HashSet<>(numbers).size() < numbers.size(), Support.NAMED, "its numbers repeat")
                .supportedIf(texts.isEmpty() && !isSeriesOfYears(), Support.NAMED, "it holds only numbers")
                .supportedIf(
                        isSpecies && (!numbers.isEmpty() || first.filled() == 1), Support.NAMED, "it names a species")
                .supportedIf(label > 0 && !numbers.isEmpty() && !TopRow.areNames(numbers), Support.SUGGESTED, "")
                .supportedIf(isToldToBeData(), Support.NAMED, "")
                .supportedIf(!isHeaded && recursBelow(), Support.NAMED, "its cells come again below it")
                .supportedIf(isAlike, Support.SHOWN, "its label is like the next");
        return List.of(header, data);
    }

    /** 2019,2020,2021 / 4,1,0 */
    private boolean isSeriesOfYears() {
        boolean isSeries = numbers.size() > 1 && !below.isEmpty() && !column(0).isYears();
        for (int at = 1; at < numbers.size(); at++) {
            long step = numbers.get(at) - numbers.get(at - 1);
            isSeries &= Vocabulary.isYear(numbers.get(at)) && step > 0 && step <= 10;
        }
        return isSeries;
    }

    private boolean hasHeading() {
        for (int cell : texts) {
            String name = first.text(cell);
            HeadingKind heading = HeadingKind.of(name);
            if (heading.isLabel()
                    || heading == HeadingKind.ROW_NUMBER
                    || name.equalsIgnoreCase(options.name(ReadOption.SPECIES_COLUMN))
                    || name.equalsIgnoreCase(options.name(ReadOption.SAMPLE_COLUMN))) {
                return true;
            }
        }
        return false;
    }

    /** ,1,5 / oak,3,0 */
    private boolean hasBlankCorner() {
        for (int cell = 0; cell < first.size() && first.isBlank(cell); cell++) {
            if (!column(cell).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** Tegund,Fjöldi / Lóa,3 */
    private boolean hasTextAboveCounts() {
        for (int cell : texts) {
            ColumnProfile column = column(cell);
            if (column.isNumeric() || (column.isTicks() && !column.cells().contains(first.text(cell)))) {
                return true;
            }
        }
        return false;
    }

    /** As in {@code North,oak} above {@code North,ash}. */
    private boolean recursBelow() {
        for (int cell : texts) {
            if (column(cell).cells().contains(first.text(cell))) {
                return true;
            }
        }
        return false;
    }

    private boolean isToldToBeData() {
        for (ReadOption option : List.of(ReadOption.SPECIES_COLUMN, ReadOption.SAMPLE_COLUMN)) {
            if (Wording.position(requireNonNullElse(options.name(option), ""), false) > 0) {
                return true;
            }
        }
        // One name above others is a heading if it has not their form: "Nome" above "Abies alba".
        return first.filled() == 1
                && options.layout() == Layout.RECORDS
                && !column(0).form().namesSpecies();
    }

    /** Whether its label and the next are of a kind, as "sp1" and "sp2" are, or two binomials. */
    private boolean startsLikeTheNext() {
        String label = first.text(0);
        if (below.isEmpty()
                || !Numerals.isText(first, 0)
                || HeadingKind.of(label).isLabel()) {
            return false;
        }
        String next = below.get(0).text(0);
        NameForm form = NameForm.of(label);
        // "Nome popular" passes for a binomial, but then no count stands beside it.
        boolean headsCounts = form == NameForm.TAXON && numbers.isEmpty() && texts.size() > 1 && hasTextAboveCounts();
        return !headsCounts
                && form == NameForm.of(next)
                && (form.namesSpecies()
                        || (form == NameForm.CODE && NameForm.stem(label).equals(NameForm.stem(next))));
    }

    /** P1,P2 / oak,3,0 */
    private boolean lacksCorner() {
        boolean lastColumnUsed = false;
        boolean numbered = true;
        for (Row row : below) {
            if (row.size() != first.size() + 1) {
                return false;
            }
            lastColumnUsed |= !row.isBlank(first.size());
            numbered &= row.plainCount(0) != Row.NOT_PLAIN;
        }
        // A header that starts with "species" has its corner, unless R has numbered the rows before it.
        boolean hasCorner = first.isBlank(0) || HeadingKind.of(first.text(0)).isLabel();
        return lastColumnUsed && (!hasCorner || (numbered && !column(1).isNumeric()));
    }

    private ColumnProfile column(int cell) {
        return new ColumnProfile(cell, "", below);
    }
}

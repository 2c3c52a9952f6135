package org.unseen.formats.internal.layout.table;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.unseen.formats.Rows;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.grid.Numerals;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.sheet.ColumnProfile;
import org.unseen.formats.internal.sheet.Header;
import org.unseen.formats.internal.vocabulary.Vocabulary;

/** The signs that a grid holds more than one table: one below another, or side by side. */
final class SeveralTables {
    private static final int NO_YEAR = Integer.MIN_VALUE;

    private final TableColumns shape;
    private final List<ColumnProfile> headed;
    private final String corner;
    private final int firstYear;

    SeveralTables(Header header, TableColumns shape) {
        this.shape = shape;
        this.headed = shape.counts().stream()
                .filter(column -> header.isPresent() && !column.name().isEmpty())
                .toList();
        this.corner = shape.label().isEmpty() ? "" : shape.label().get(0).name();
        String first = headed.isEmpty() ? "" : headed.get(0).name();
        this.firstYear = first.length() == 4 && first.matches("\\d+") && Vocabulary.isYear(Integer.parseInt(first))
                ? Integer.parseInt(first)
                : NO_YEAR;
    }

    /** Refuses a row that is a header. One of years or of numbered plots would pass for a species. */
    void refuseHeader(Row row, String name, boolean isFirst) {
        boolean hasCorner = name.equals(corner);
        if (headed.size() < 2
                || !(hasCorner
                        || continuesCorner(name)
                        || row.plainCount(headed.get(0).index()) == firstYear)) {
            return;
        }
        if (Iterables.all(headed, column -> row.text(column.index()).equals(column.name()))) {
            throw new Refusal(
                            row.place(),
                            "the header is repeated here. If the same samples go on, delete the line or give"
                                    + " --ignore-rows; if not, give each table a sheet or file of its own.")
                    .withAnswers(List.of(ReadOptions.of(
                            ReadOption.IGNORE_ROWS, List.of(Wording.reference(name, true, row.line())))));
        }
        boolean hasNames = Iterables.all(headed, column -> Numerals.isText(row, column.index()))
                || Header.areNames(Lists.transform(headed, column -> row.plainCount(column.index())));
        if (hasCorner && !name.isEmpty() && hasNames) {
            throw new Refusal(
                    row.place(),
                    isFirst
                            ? "the header goes on here. Write each column's name in one cell."
                            : "another table starts here. Give each table a sheet or file of its own.");
        }
    }

    /** "Taxon (cont.)" */
    private boolean continuesCorner(String name) {
        return !corner.isEmpty() && name.startsWith(corner) && name.startsWith(" (", corner.length());
    }

    /** Species,2022,Species,2023 / oak,5,ash,2 / ash,1,elm,4: a row is then no one species. */
    boolean areSideBySide(List<ColumnProfile> skipped) {
        if (shape.rows() != Rows.SPECIES || shape.label().size() != 1 || headed.isEmpty()) {
            return false;
        }
        ColumnProfile label = shape.label().get(0);
        Set<String> names = new HashSet<>(label.cells());
        names.remove("");
        for (ColumnProfile other : skipped) {
            int elsewhere = 0;
            int inPlace = 0;
            for (int row = 0; row < other.cells().size(); row++) {
                String cell = other.cells().get(row);
                inPlace += cell.equals(label.cells().get(row)) ? 1 : 0;
                elsewhere += names.contains(cell) ? 1 : 0;
            }
            boolean standsAmongCounts = headed.get(0).index() < other.index()
                    && other.index() < headed.get(headed.size() - 1).index();
            if (standsAmongCounts && (elsewhere > inPlace + 1 || (other.name().equals(corner) && inPlace == 0))) {
                return true;
            }
        }
        return false;
    }
}

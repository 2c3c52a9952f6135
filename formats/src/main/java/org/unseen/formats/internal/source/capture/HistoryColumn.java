package org.unseen.formats.internal.source.capture;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.unseen.formats.Layout;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.file.Document;
import org.unseen.formats.internal.file.Heading;
import org.unseen.formats.internal.grid.Numeral;
import org.unseen.formats.internal.grid.Numerals;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.source.DataRows;
import org.unseen.formats.internal.source.HeadedFormat;

/**
 * A table with a column of histories, as RMark and marked have it.
 *
 * <pre>
 * ch,freq,sex,weight
 * 10010,1,Male,18
 * </pre>
 *
 * <p>A row is one animal unless a column says how many; all other columns are covariates.
 */
public final class HistoryColumn extends HeadedFormat {
    private static final String[] HISTORIES = {
        "ch", "history", "histories", "capturehistory", "encounterhistory", "caphist", "eh"
    };
    private static final String[] ANIMALS = {"freq", "frequency", "count", "n", "number", "animals"};

    public HistoryColumn() {
        super("rmark", Layout.HISTORIES);
    }

    @Override
    protected boolean isHeader(Heading heading) {
        return heading.hasAny(HISTORIES);
    }

    /** The name alone is too short to go by: CH is Switzerland too. Under it must stand strings of 0 and 1. */
    @Override
    protected boolean recognises(Document file) {
        Heading heading = header(file);
        if (heading == null || !agrees(file.reading().options())) {
            return false;
        }
        if (file.reading().options().layout() == Layout.HISTORIES) {
            return true;
        }
        int column = heading.first(HISTORIES);
        List<List<String>> rows = file.firstRows(heading.line(), heading.separator());
        int shift = !rows.isEmpty() && rows.get(0).size() == heading.names().size() + 1 ? 1 : 0;
        List<String> cells = rows.stream()
                .filter(row -> column + shift < row.size())
                .map(row -> row.get(column + shift))
                .toList();
        // A few cells may be spoilt, or lose their leading zeros: then the file must be refused, not read as counts.
        long histories = cells.stream()
                .filter(cell -> Captures.isHistory(cell) || cell.equals("1"))
                .count();
        return 5 * histories >= 4L * cells.size()
                && cells.stream()
                        .anyMatch(cell -> Captures.isHistory(cell) && (cell.length() > 2 || cell.startsWith("0")));
    }

    @Override
    protected Contents read(DataRows rows, ReadContext reading) throws IOException {
        reading.honour(ReadOption.COUNT_COLUMN, ReadOption.GROUP_COLUMN, ReadOption.SAMPLE_COLUMN);
        Heading heading = rows.heading().withoutIgnored(reading);
        int history = Math.max(heading.first(HISTORIES), 0);
        int animals = heading.chosen(reading, ReadOption.COUNT_COLUMN, heading.first(ANIMALS));
        int group = heading.chosen(
                reading, ReadOption.GROUP_COLUMN, heading.chosen(reading, ReadOption.SAMPLE_COLUMN, Heading.NONE));
        Captures captures = new Captures(reading);
        for (Row row = rows.next(); row != null; row = rows.next()) {
            String name = group == Heading.NONE ? reading.defaultSampleName() : row.text(group);
            if (name.isEmpty()) {
                throw new Refusal(row.place(), "the history has no group. Fill in " + heading.quoted(group) + ".");
            }
            captures.add(name, row.text(history), animals == Heading.NONE ? 1 : animals(row, animals), row.line());
        }
        List<String> covariates = new ArrayList<>();
        for (int column = 0; column < heading.names().size(); column++) {
            if (column != history
                    && column != animals
                    && column != group
                    && !heading.names().get(column).isEmpty()) {
                covariates.add(heading.names().get(column));
            }
        }
        if (!covariates.isEmpty()) {
            reading.warn("Skipped " + Wording.count(covariates.size(), "column") + " of covariates: "
                    + Wording.list(covariates) + "."
                    + (animals == Heading.NONE
                            ? " If one gives numbers of animals, name it with --count-column."
                            : ""));
        }
        return captures.finish();
    }

    /** A negative number marks animals that were not released, but they were caught all the same. */
    private static long animals(Row row, int column) {
        String text = row.text(column);
        Numeral numeral = new Numerals(true).parse(text.startsWith("-") ? text.substring(1) : text);
        if (numeral.kind() != Numeral.Kind.COUNT) {
            throw new Refusal(row.place(), Wording.quote(text) + " is not a number of animals. Write a whole number.");
        }
        return (long) numeral.value();
    }
}

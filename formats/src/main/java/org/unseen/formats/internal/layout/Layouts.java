package org.unseen.formats.internal.layout;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.Layout;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.choice.Candidate;
import org.unseen.formats.internal.choice.Chooser;
import org.unseen.formats.internal.choice.Support;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.layout.records.RecordColumns;
import org.unseen.formats.internal.layout.records.RecordsEvidence;
import org.unseen.formats.internal.layout.records.RecordsReader;
import org.unseen.formats.internal.layout.table.TableColumns;
import org.unseen.formats.internal.layout.table.TableReader;
import org.unseen.formats.internal.layout.unnamed.BareCountsReader;
import org.unseen.formats.internal.layout.unnamed.FrequenciesReader;
import org.unseen.formats.internal.layout.unnamed.FrequencyColumns;
import org.unseen.formats.internal.sheet.ColumnProfile;
import org.unseen.formats.internal.sheet.Header;

/** Chooses the layout of a grid in no known format, and reads it. Delimited text and worksheets both come here. */
public final class Layouts {
    private Layouts() {}

    public static Contents read(Grid grid, ReadContext context) throws IOException {
        Header header = Header.read(grid, context);
        context.honour(ReadOption.LAYOUT, ReadOption.KEEP_ALL);
        Layout layout = told(context.options());
        if (layout == null) {
            layout = Chooser.choose("the file", candidates(header, context), context);
        }
        context.markup().setLayout(layout);
        return switch (layout) {
            case TABLE -> TableReader.read(grid, header, TableColumns.choose(header, context), context);
            case RECORDS -> RecordsReader.read(grid, header, RecordColumns.choose(header, context), context);
            case FREQUENCIES -> FrequenciesReader.read(grid, header, FrequencyColumns.choose(header, context), context);
            case COUNTS -> BareCountsReader.read(grid, header, context);
            case HISTORIES -> throw new Refusal("it holds no capture histories. Give another --layout.");
        };
    }

    private static @Nullable Layout told(ReadOptions options) {
        if (options.has(ReadOption.LAYOUT)) {
            return options.layout();
        }
        if (options.has(ReadOption.ROWS)) {
            return Layout.TABLE;
        }
        boolean namesBoth = options.has(ReadOption.SPECIES_COLUMN) && options.has(ReadOption.SAMPLE_COLUMN);
        return namesBoth || options.has(ReadOption.COUNT_COLUMN) ? Layout.RECORDS : null;
    }

    private static List<Candidate<Layout>> candidates(Header header, ReadContext context) {
        List<Candidate<Layout>> candidates = new ArrayList<>();
        boolean hasSpecies = context.options().has(ReadOption.SPECIES_COLUMN);
        boolean allNumbers = !hasSpecies;
        for (ColumnProfile column : header.columns()) {
            allNumbers &= !column.isText() && !column.heading().namesSpecies();
        }
        if (!hasSpecies) {
            candidates.addAll(FrequencyColumns.candidates(header, allNumbers, context));
        }
        boolean mayBeHistories =
                allNumbers && looksLikeHistories(header.columns().get(0));
        if (mayBeHistories) {
            candidates.add(Candidate.of(Layout.HISTORIES, "capture histories"));
        }
        if (allNumbers && BareCountsReader.fits(header)) {
            candidates.add(Candidate.of(Layout.COUNTS, "bare counts")
                    .supportedIf(!mayBeHistories, Support.SUGGESTED, "it has one line or column of numbers"));
            return candidates;
        }
        candidates.addAll(RecordsEvidence.candidates(header, context));
        if (header.columns().size() > 1 || candidates.isEmpty()) {
            candidates.add(Candidate.of(Layout.TABLE, "a table"));
        }
        return candidates;
    }

    /** 101 / 010 */
    private static boolean looksLikeHistories(ColumnProfile column) {
        boolean leadingZero = false;
        for (String cell : column.cells()) {
            if (cell.length() < 2 || !CharMatcher.anyOf("01").matchesAllOf(cell)) {
                return false;
            }
            leadingZero |= cell.startsWith("0");
        }
        return leadingZero && !column.heading().isLabel();
    }
}

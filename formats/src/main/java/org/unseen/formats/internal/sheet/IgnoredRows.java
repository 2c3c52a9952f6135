package org.unseen.formats.internal.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.Role;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.grid.Numerals;
import org.unseen.formats.internal.grid.Row;

/** The rows that {@code --ignore-rows} names, by a label or by a place such as "line 7". */
final class IgnoredRows {
    /** Before it is known which column names the rows, any of the first few may. */
    private static final int[] LIKELY_LABELS = {0, 1, 2, 3};

    private final ReadContext context;
    private final Map<String, String> byLabel = new HashMap<>();
    private final Map<Long, String> byLine = new HashMap<>();

    IgnoredRows(ReadContext context) {
        this.context = context;
        for (String name : context.options().names(ReadOption.IGNORE_ROWS)) {
            byLabel.put(name.strip().toLowerCase(Locale.ROOT), name);
            byLine.put(Wording.position(name, true), name);
        }
    }

    /** The rows that are not likely to be ignored. */
    static List<Row> without(List<Row> rows, ReadContext context) {
        IgnoredRows ignored = new IgnoredRows(context);
        List<Row> kept = new ArrayList<>();
        for (Row row : rows) {
            if (ignored.match(row, LIKELY_LABELS, true) == null) {
                kept.add(row);
            }
        }
        return kept;
    }

    boolean isEmpty() {
        return byLabel.isEmpty();
    }

    /** Whether the row is named by its place or by a cell of the given columns. If so, that is noted. */
    boolean skips(Row row, int[] labels) {
        String name = match(row, labels, false);
        if (name != null) {
            context.found(ReadOption.IGNORE_ROWS, name);
            context.markup().markRow(row.line(), name, Role.LEFT_OUT, "named by --ignore-rows");
        }
        return name != null;
    }

    private @Nullable String match(Row row, int[] labels, boolean onlyText) {
        if (byLabel.isEmpty()) {
            return null;
        }
        for (int label : labels) {
            String name = byLabel.get(row.text(label).toLowerCase(Locale.ROOT));
            if (name != null && !(onlyText && Numerals.isNumber(row, label))) {
                return name;
            }
        }
        return byLine.get(row.line());
    }
}

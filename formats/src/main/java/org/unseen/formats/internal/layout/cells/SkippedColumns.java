package org.unseen.formats.internal.layout.cells;

import java.util.List;
import org.unseen.formats.Role;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.sheet.ColumnProfile;

/** Accounts for the columns of a table that hold no counts. */
public final class SkippedColumns {
    private SkippedColumns() {}

    public static void report(List<ColumnProfile> columns, ReadContext context) {
        for (ColumnProfile column : columns) {
            String reason = column.isRising() && column.index() == 0
                    ? "row numbers"
                    : column.isNumeric() ? "named like a detail" : "text";
            context.markup().markColumn(column.index(), Role.LEFT_OUT, reason);
            if (column.isText() && column.cells().containsAll(List.of("species", "genus"))) {
                context.warn("Counted the rows of every rank in " + column.quoted()
                        + ". If a genus includes its species, keep only one rank.");
            }
        }
        if (!columns.isEmpty()) {
            context.warn("Skipped " + Wording.count(columns.size(), "column") + " of text or other details: "
                    + Wording.list(ColumnProfile.names(columns)) + ".");
        }
    }
}

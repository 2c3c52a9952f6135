package org.unseen.formats.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.grid.Row;

/** A worksheet as tab-separated text, a line for each row, so that a format reads a sheet as it reads a file. */
final class SheetText extends ChunkedStream {
    private final Grid rows;
    private long line;

    SheetText(Grid rows) {
        this.rows = rows;
    }

    @Override
    byte[] nextChunk() throws IOException {
        Row row = rows.next();
        if (row == null) {
            return new byte[0];
        }
        StringBuilder text = new StringBuilder("\n".repeat((int) Math.max(0, row.line() - line - 1)));
        line = row.line();
        for (int cell = 0, extent = row.extent(); cell < extent; cell++) {
            text.append(row.text(cell).replace('\t', ' ').replace('\n', ' ').replace('\r', ' '));
            text.append(cell + 1 < extent ? '\t' : '\n');
        }
        return text.toString().getBytes(UTF_8);
    }
}

package org.unseen.formats.internal.file;

import java.io.IOException;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.layout.Layouts;
import org.unseen.formats.internal.layout.MetadataReader;
import org.unseen.formats.internal.sheet.Dialect;

/** Hands text or a sheet that no format knows to the generic reader. */
public final class PlainGrid {
    private PlainGrid() {}

    public static Contents read(Document text) throws IOException {
        Dialect dialect = Dialect.of(text.firstBytes());
        text.reading().describe(dialect.separator().description());
        return read(text.grid(dialect.separator(), dialect.quoting()), text.reading());
    }

    public static Contents read(Grid grid, ReadContext reading) throws IOException {
        reading.markup().setCorner(grid.corner());
        return reading.wantsMetadata() ? MetadataReader.read(grid, reading) : Layouts.read(grid, reading);
    }
}

package org.unseen.formats.internal.source.qiime;

import java.io.IOException;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.file.BuiltInFormat;
import org.unseen.formats.internal.file.Document;
import org.unseen.formats.internal.file.Heading;
import org.unseen.formats.internal.file.PlainGrid;
import org.unseen.formats.internal.grid.Separator;

/** A table that QIIME 2 saved as metadata. Without its {@code #q2:types} row, it is an ordinary one. */
public final class MetadataTable extends BuiltInFormat {
    public MetadataTable() {
        super("qiime-metadata");
    }

    static boolean isDirective(String text) {
        return text.startsWith("#q2:") || text.startsWith("\"#q2:");
    }

    @Override
    protected boolean recognises(Document file) {
        return !directive(file).isEmpty();
    }

    @Override
    protected boolean yields() {
        return true;
    }

    private static String directive(Document file) {
        for (String line : file.firstLines()) {
            if (isDirective(line)) {
                return line;
            }
        }
        return "";
    }

    @Override
    protected Contents read(Document file) throws IOException {
        file.reading().describe("a QIIME 2 table");
        Separator separator = directive(file).isEmpty() ? Separator.TAB : Heading.separatorOf(directive(file));
        return PlainGrid.read(
                file.grid(separator, true, row -> row.startsWith('#') && isDirective(row.text(0))), file.reading());
    }
}

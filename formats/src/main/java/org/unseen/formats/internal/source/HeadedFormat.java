package org.unseen.formats.internal.source;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.Layout;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.file.BuiltInFormat;
import org.unseen.formats.internal.file.Document;
import org.unseen.formats.internal.file.Heading;

/** A format that is known by the names of its columns, in text with any separator or in a sheet. */
public abstract class HeadedFormat extends BuiltInFormat {
    private final Layout layout;

    /** A format that has this layout. Options that ask for another leave the file to the generic reader. */
    protected HeadedFormat(String name, Layout layout) {
        super(name);
        this.layout = layout;
    }

    protected abstract boolean isHeader(Heading heading);

    protected abstract Contents read(DataRows rows, ReadContext reading) throws IOException;

    @Override
    protected boolean recognises(Document file) {
        return header(file) != null && agrees(file.reading().options());
    }

    /** Whether the options leave the layout as the format has it. */
    protected boolean agrees(ReadOptions options) {
        return !options.has(ReadOption.ROWS) && (options.layout() == null || options.layout() == layout);
    }

    @Override
    protected Contents read(Document file) throws IOException {
        file.reading().honourLayout(layout);
        return read(rowsOf(file), file.reading());
    }

    /** The rows below the header. If the user named the format, any first line will do. */
    protected final DataRows rowsOf(Document file) throws IOException {
        Heading heading = header(file);
        if (heading == null && file.preview().headings().isEmpty()) {
            throw new Refusal("it has no header, so it is not in the format " + name() + ". Leave out --input-format.");
        }
        return DataRows.below(
                heading != null ? heading : file.preview().headings().get(0), file);
    }

    protected @Nullable Heading header(Document file) {
        for (Heading heading : file.preview().headings()) {
            if (isHeader(heading)) {
                return heading;
            }
        }
        return null;
    }
}

package org.unseen.formats.internal.file;

import java.io.IOException;
import org.unseen.formats.SampleFile;
import org.unseen.formats.SampleFormat;
import org.unseen.formats.SampleSink;
import org.unseen.formats.internal.counts.Contents;

/**
 * A format of this library. It is found and chosen as any other is, but may also use the grid, for its speed, and obey
 * the options on columns.
 */
public abstract class BuiltInFormat implements SampleFormat {
    private final String name;

    protected BuiltInFormat(String name) {
        this.name = name;
    }

    protected abstract boolean recognises(Document file);

    /** Reads the file, and describes it. */
    protected abstract Contents read(Document file) throws IOException;

    /** Whether the signature is so loose that any other format which recognises a file has the better claim. */
    protected boolean yields() {
        return false;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final boolean recognises(SampleFile file) {
        return recognises((Document) file);
    }

    @Override
    public final void read(SampleFile file, SampleSink samples) throws IOException {
        ((Collector) samples).take(read((Document) file));
    }
}

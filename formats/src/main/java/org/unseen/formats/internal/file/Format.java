package org.unseen.formats.internal.file;

import java.io.IOException;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.counts.Contents;

/** A reader of one kind of file. */
interface Format {
    Contents read(Input input, ReadContext reading) throws IOException;
}

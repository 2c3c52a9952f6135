package org.unseen.report.internal.text;

import java.util.Collection;
import org.unseen.Note;

/** Where sentences and tables go, in order: a terminal's text, or a part of the report. */
public interface Page {
    void paragraph(String text);

    void table(DisplayTable table);

    /** Explains the note codes that the tables show. */
    void notes(Collection<Note> notes);
}

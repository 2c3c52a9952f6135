package org.unseen.cli.internal.text;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.unseen.Estimate;
import org.unseen.Note;

/** Where sentences and tables go, in order: a terminal's text, or a part of the report. */
public interface Page {
    void paragraph(String text);

    void sheet(Sheet sheet);

    /** Explains the note codes that the tables show. */
    void notes(Collection<Note> notes);

    /** The notes of some estimates, each once. */
    static Collection<Note> notesOf(Stream<Estimate> estimates) {
        Map<String, Note> byCode = new LinkedHashMap<>();
        estimates
                .flatMap(estimate -> estimate.notes().stream())
                .distinct()
                .forEach(note -> byCode.merge(note.code(), note, Page::join));
        return byCode.values();
    }

    /** One code can come with several wordings, as when they hold counts; the first few are enough. */
    private static Note join(Note first, Note other) {
        String more = " (And others like these.)";
        if (first.message().endsWith(more)) {
            return first;
        }
        return Note.of(
                first.code(), first.message() + (first.message().length() < 200 ? " Or: " + other.message() : more));
    }
}

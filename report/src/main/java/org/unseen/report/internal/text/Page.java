package org.unseen.report.internal.text;

import com.google.common.base.CharMatcher;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.unseen.Estimate;
import org.unseen.Note;

/** Where sentences and tables go, in order: a terminal's text, or a part of the report. */
public interface Page {
    void paragraph(String text);

    void table(DisplayTable table);

    /** Explains the note codes that the tables show. */
    void notes(Collection<Note> notes);

    /** The notes of some estimates. Of those that differ only in their figures, the first stands for all. */
    static Collection<Note> notesOf(Stream<Estimate> estimates) {
        Map<String, Note> byWording = new LinkedHashMap<>();
        estimates
                .flatMap(estimate -> estimate.notes().stream())
                .distinct()
                .forEach(note -> byWording.merge(
                        CharMatcher.inRange('0', '9').removeFrom(note.toString()),
                        note,
                        (first, other) -> withOthers(first)));
        return byWording.values();
    }

    private static Note withOthers(Note first) {
        String remark = " That is for the first such row; the figures differ in others.";
        return first.message().endsWith(remark) ? first : Note.of(first.code(), first.message() + remark);
    }
}

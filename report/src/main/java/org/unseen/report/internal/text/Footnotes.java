package org.unseen.report.internal.text;

import com.google.common.base.CharMatcher;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.unseen.Estimate;
import org.unseen.Note;
import org.unseen.internal.Notes;

/** Which notes a table for people shows and explains. The formats for programs have them all. */
public final class Footnotes {
    /** With a standard error below this share of it, an estimate is steady, however few species it adds to those seen. */
    private static final double STEADY = 0.25;

    private static final String FOR_THE_FIRST = " That is for the first such row; the figures differ in others.";

    private Footnotes() {}

    static Stream<Note> worthShowing(Estimate estimate) {
        return estimate.notes().stream()
                .filter(note -> !note.code().equals(Notes.UNSTABLE.code())
                        || estimate.standardError().orElse(0) > STEADY * estimate.value());
    }

    /**
     * The explanations of some estimates' notes, less the one that explains itself. Of those that differ only in their
     * figures, the first stands for all, and of two that begin alike, the longer.
     */
    public static List<Note> of(Stream<Estimate> estimates) {
        Map<String, Note> byWording = new LinkedHashMap<>();
        estimates
                .flatMap(Footnotes::worthShowing)
                .filter(note -> !note.code().equals(Notes.LOWER_BOUND.code()))
                .distinct()
                .forEach(note -> byWording.merge(
                        CharMatcher.inRange('0', '9').removeFrom(note.toString()),
                        note,
                        (first, other) -> withOthers(first)));
        return byWording.values().stream()
                .filter(note -> byWording.values().stream()
                        .noneMatch(other -> other.message().startsWith(note.message() + " ")))
                .toList();
    }

    private static Note withOthers(Note first) {
        return first.message().endsWith(FOR_THE_FIRST) ? first : Note.of(first.code(), first.message() + FOR_THE_FIRST);
    }
}

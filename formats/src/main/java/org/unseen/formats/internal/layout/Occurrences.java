package org.unseen.formats.internal.layout;

import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.grid.Row;

/** Counts something that deserves a warning, and remembers where it first happened. */
final class Occurrences {
    private long count;
    private long firstLine;

    void add(Row row) {
        if (count++ == 0) {
            firstLine = row.line();
        }
    }

    void addAll(Occurrences others) {
        if (count == 0 || (others.count > 0 && others.firstLine < firstLine)) {
            firstLine = others.firstLine;
        }
        count += others.count;
    }

    boolean isEmpty() {
        return count == 0;
    }

    /** Warns, if it happened at all, in a sentence with the count and its noun in the middle. */
    void report(ReadContext reading, String before, String noun, String after) {
        if (count > 0) {
            String place = (count == 1 ? " (line " : " (first on line ") + firstLine + ").";
            reading.warn(before + Wording.count(count, noun) + after + place);
        }
    }
}

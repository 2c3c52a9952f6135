package org.unseen.formats.internal.grid;

import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.Wording;

/** Counts something that deserves a warning, and remembers where it first happened. */
public final class LineCounter {
    private long count;
    private long firstLine;

    public void add(Row row) {
        add(row.line());
    }

    public void add(long line) {
        if (count++ == 0) {
            firstLine = line;
        }
    }

    public void addAll(LineCounter others) {
        if (count == 0 || (others.count > 0 && others.firstLine < firstLine)) {
            firstLine = others.firstLine;
        }
        count += others.count;
    }

    public boolean isEmpty() {
        return count == 0;
    }

    /** Warns, if it happened at all, in a sentence with the count and its noun in the middle. */
    public void report(ReadContext reading, String before, String noun, String after) {
        if (count > 0) {
            String place = (count == 1 ? " (line " : " (first on line ") + firstLine + ").";
            reading.warn(before + Wording.count(count, noun) + after + place);
        }
    }
}

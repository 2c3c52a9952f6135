package org.unseen.formats;

import org.unseen.formats.internal.Markup;
import org.unseen.formats.internal.Wording;

/** A row or column of a file, and what it was taken for. Immutable. */
public final class GridLine {
    private final boolean isRow;
    private final long number;
    private final Markup.Mark mark;

    GridLine(boolean isRow, long number, Markup.Mark mark) {
        this.isRow = isRow;
        this.number = number;
        this.mark = mark;
    }

    /** Whether it is a row, and not a column. */
    public boolean isRow() {
        return isRow;
    }

    /** Its place in the file, counted from 1. */
    public long number() {
        return number;
    }

    /** Its label; empty if it has none. */
    public String name() {
        return mark.name();
    }

    /**
     * What to call it in an option such as {@link SampleReader#ignoreRows}: its name or, if that is empty or would not
     * survive a command line, its place, such as {@code line 7} or {@code column 3}.
     */
    public String reference() {
        return Wording.reference(mark.name(), isRow, number);
    }

    /** What it was taken for. */
    public Role role() {
        return mark.role();
    }

    /** Why it was left out or doubted, such as "the sum of the others"; otherwise empty. */
    public String reason() {
        return mark.reason();
    }

    @Override
    public String toString() {
        return reference() + ": " + role();
    }
}

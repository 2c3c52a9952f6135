package org.unseen.formats.internal.margin;

import java.util.BitSet;
import java.util.List;
import org.unseen.formats.Role;
import org.unseen.formats.internal.Markup;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Label;
import org.unseen.formats.internal.vocabulary.Vocabulary;

/** The rows of a table, or its columns; or the species or the samples of records. */
public final class TableSide {
    /** What the lines of a side are in the file. */
    public enum Kind {
        ROWS,
        COLUMNS,
        /** Each line is all the records that have one name. */
        RECORDS
    }

    private final Kind kind;
    private final boolean holdsSpecies;
    private final List<Label> labels;
    private final BitSet unusable;
    private final BitSet leftOut = new BitSet();
    private final BitSet details = new BitSet();
    private final BitSet namedLikeTotals = new BitSet();
    private final BitSet units = new BitSet();

    /**
     * Describes a side.
     *
     * @param labels each with the number of its line or, for a column, its own number from 1
     * @param unusable the lines in which most cells cannot be counts
     */
    public TableSide(Kind kind, boolean holdsSpecies, List<Label> labels, BitSet unusable) {
        this.kind = kind;
        this.holdsSpecies = holdsSpecies;
        this.labels = labels;
        this.unusable = unusable;
        for (int index = 0; index < labels.size(); index++) {
            noteName(index, name(index));
        }
    }

    private void noteName(int index, String name) {
        if (name.isEmpty() || Vocabulary.isTotal(name)) {
            namedLikeTotals.set(index);
        } else if (holdsSpecies && Vocabulary.isSamplingUnits(name)) {
            units.set(index);
        }
    }

    /** The indices of the lines that turned out to be neither species nor samples. */
    public BitSet leftOut() {
        return leftOut;
    }

    /** Those of them that are no totals. */
    public BitSet details() {
        return details;
    }

    Kind kind() {
        return kind;
    }

    boolean holdsSpecies() {
        return holdsSpecies;
    }

    String noun() {
        return holdsSpecies ? "species" : "sample";
    }

    /** Whether a line gives the numbers of sampling units, and so is neither counts nor a margin. */
    boolean isUnits(int index) {
        return units.get(index);
    }

    /** A total may have no name at all. */
    boolean isNamedLikeTotal(int index) {
        return namedLikeTotals.get(index);
    }

    void noteUnitsInFirstLine() {
        units.set(0);
    }

    int size() {
        return labels.size();
    }

    String name(int index) {
        return labels.get(index).name();
    }

    /** Whether something that is no counts, such as a blank line or a column of text, stands between two lines. */
    boolean hasGapBetween(int index, int other) {
        long apart = Math.abs(labels.get(index).line() - labels.get(other).line());
        return kind != Kind.RECORDS && apart > Math.abs(index - other);
    }

    String reference(int index) {
        return Wording.reference(
                name(index), kind != Kind.COLUMNS, labels.get(index).line());
    }

    /** The name, or the place of a line that has none. */
    String nameOrPlace(int index) {
        return name(index).isEmpty() ? reference(index) : name(index);
    }

    ReadOption ignoreOption() {
        return kind == Kind.COLUMNS ? ReadOption.IGNORE_COLUMNS : ReadOption.IGNORE_ROWS;
    }

    BitSet unusable() {
        return unusable;
    }

    void mark(int index, Role role, String reason, Markup markup) {
        long number = labels.get(index).line();
        if (kind == Kind.COLUMNS) {
            markup.markColumn((int) number - 1, role, reason);
        } else {
            markup.markRow(number, name(index), role, reason);
        }
    }
}

package org.unseen.formats.internal.counts;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.Wording;

/**
 * Values by species and sample. No sample has two entries for one species.
 *
 * @param named whether the species' names come from the file
 */
public record Matrix(List<Label> species, List<Column> columns, boolean named) implements Contents {
    /**
     * One sample.
     *
     * @param group its cell of the group column, if there is one
     * @param units its number of sampling units, if the file gives one
     * @param counts its values, by index of species
     */
    public record Column(
            Label label, @Nullable String group, @Nullable Long units, SparseVector counts) {
        public Column(Label label, SparseVector counts) {
            this(label, null, null, counts);
        }

        public String name() {
            return label.name();
        }
    }

    /** A matrix whose species are listed one per index. Those that share a name are summed, with a warning. */
    public static Matrix ofListedSpecies(List<Label> listed, List<Column> columns, ReadContext reading) {
        Labels distinct = new Labels();
        Set<String> repeated = new LinkedHashSet<>();
        int[] newIndices = new int[listed.size()];
        for (int index = 0; index < newIndices.length; index++) {
            Label label = listed.get(index);
            int known = distinct.size();
            newIndices[index] = distinct.indexOf(label.name(), label.line());
            if (newIndices[index] < known && !label.name().isEmpty()) {
                repeated.add(label.name());
            }
        }
        if (!repeated.isEmpty()) {
            reading.warn("Summed the counts of " + Wording.count(repeated.size(), "species")
                    + " listed more than once: " + Wording.list(repeated) + ".");
        }
        Matrix matrix = new Matrix(listed, columns, true);
        return distinct.size() == listed.size() ? matrix : matrix.reindexed(distinct.list(), newIndices);
    }

    /** The samples' names. */
    public List<String> names() {
        List<String> names = new ArrayList<>(columns.size());
        for (Column column : columns) {
            names.add(column.name());
        }
        return List.copyOf(names);
    }

    Matrix withColumns(List<Column> others) {
        return new Matrix(species, others, named);
    }

    Matrix withoutSpecies(List<Integer> dropped) {
        if (dropped.isEmpty()) {
            return this;
        }
        int[] newIndices = new int[species.size()];
        for (int index : dropped) {
            newIndices[index] = -1;
        }
        List<Label> kept = new ArrayList<>();
        for (int index = 0; index < newIndices.length; index++) {
            if (newIndices[index] == 0) {
                newIndices[index] = kept.size();
                kept.add(species.get(index));
            }
        }
        return reindexed(kept, newIndices);
    }

    private Matrix reindexed(List<Label> newSpecies, int[] newIndices) {
        Adder adder = new Adder();
        List<Column> moved = new ArrayList<>(columns.size());
        for (Column column : columns) {
            SparseVector counts = column.counts().reindexed(newIndices);
            adder.sumRepeats(counts);
            moved.add(new Column(column.label(), column.group(), column.units(), counts));
        }
        return new Matrix(newSpecies, moved, named);
    }

    /** Turns rows into columns, of which there are {@code width}. */
    public static List<SparseVector> transpose(List<SparseVector> rows, int width) {
        List<SparseVector> columns = new ArrayList<>(width);
        for (int column = 0; column < width; column++) {
            columns.add(new SparseVector());
        }
        for (int row = 0; row < rows.size(); row++) {
            for (SparseVector.Cursor entry = rows.get(row).cursor(); entry.next(); ) {
                columns.get(entry.index()).add(row, entry.value());
            }
        }
        return columns;
    }

    List<SparseVector> vectors() {
        List<SparseVector> vectors = new ArrayList<>(columns.size());
        for (Column column : columns) {
            vectors.add(column.counts());
        }
        return vectors;
    }
}

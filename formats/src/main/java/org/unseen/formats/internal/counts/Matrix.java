package org.unseen.formats.internal.counts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.Refusal;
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
     * @param counts its values, by index of species
     * @param units its number of sampling units, if the file gives one
     * @param uniques for each of those units, the species that it alone found, if that is known
     * @param details its value for each of {@link ReadOption#DETAILS} that is set
     */
    public record Column(
            Label label,
            SparseVector counts,
            @Nullable Long units,
            @Nullable List<Long> uniques,
            Map<ReadOption, String> details) {
        public Column(Label label, SparseVector counts) {
            this(label, counts, null, null, Map.of());
        }

        public Column(Label label, @Nullable String group, @Nullable Long units, SparseVector counts) {
            this(label, counts, units, null, group == null ? Map.of() : Map.of(ReadOption.GROUP_COLUMN, group));
        }

        public @Nullable String group() {
            return details.get(ReadOption.GROUP_COLUMN);
        }

        public Refusal sharesItsName() {
            return new Refusal(
                    label.place(),
                    "two samples are named " + Wording.quote(name()) + ". Rename one, or name a column that tells"
                            + " them apart with --sample-column or --group-column.");
        }

        public Column withLabel(Label other) {
            return new Column(other, counts, units, uniques, details);
        }

        public Column withCounts(SparseVector others) {
            return new Column(label, others, units, uniques, details);
        }

        public Column withUnits(long number) {
            return new Column(label, counts, number, uniques, details);
        }

        /** The same, with more details. */
        public Column withDetails(Map<ReadOption, String> more) {
            Map<ReadOption, String> all = new HashMap<>(details);
            all.putAll(more);
            return new Column(label, counts, units, uniques, Map.copyOf(all));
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

    public Matrix withColumns(List<Column> others) {
        return new Matrix(species, others, named);
    }

    public Matrix withoutSamples(BitSet dropped) {
        List<Column> kept = new ArrayList<>();
        for (int index = dropped.nextClearBit(0); index < columns.size(); index = dropped.nextClearBit(index + 1)) {
            kept.add(columns.get(index));
        }
        return withColumns(kept);
    }

    public Matrix withoutSpecies(BitSet dropped) {
        if (dropped.isEmpty()) {
            return this;
        }
        int[] newIndices = new int[species.size()];
        List<Label> kept = new ArrayList<>();
        for (int index = 0; index < newIndices.length; index++) {
            newIndices[index] = dropped.get(index) ? -1 : kept.size();
            if (!dropped.get(index)) {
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
            moved.add(column.withCounts(counts));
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

    public List<SparseVector> vectors() {
        List<SparseVector> vectors = new ArrayList<>(columns.size());
        for (Column column : columns) {
            vectors.add(column.counts());
        }
        return vectors;
    }
}

package org.unseen.formats.internal.assembly;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Adder;
import org.unseen.formats.internal.counts.ExactSums;
import org.unseen.formats.internal.counts.Label;
import org.unseen.formats.internal.counts.Matrix;
import org.unseen.formats.internal.counts.Matrix.Column;
import org.unseen.formats.internal.counts.SparseVector;

/** Makes one sample of each group of samples, or of them all: by summing them, or by counting them as units. */
final class Pooling {
    private Pooling() {}

    static Matrix sums(Matrix matrix, ReadContext context) {
        context.describe(Wording.count(matrix.columns().size(), "sample") + " summed by group");
        return pool(matrix, false, context);
    }

    static Matrix detections(Matrix matrix, ReadContext context) {
        context.honour(ReadOption.INCIDENCE);
        if (matrix.columns().get(0).units() != null) {
            throw new Refusal("it gives its numbers of sampling units, so its values already count units. Leave out"
                    + " --incidence.");
        }
        if (matrix.columns().size() == 1) {
            throw new Refusal("--incidence takes each sample as a sampling unit, but there is only one. Name the"
                    + " units' column with --sample-column or, if the values count units, give --units alone.");
        }
        context.describe(Wording.count(matrix.columns().size(), "sample") + " taken as sampling units");
        return pool(matrix, true, context);
    }

    static Refusal needsNames() {
        return new Refusal("it does not name its species, so its samples cannot be pooled. Leave out --group-column.");
    }

    private static Matrix pool(Matrix matrix, boolean asUnits, ReadContext context) {
        Map<List<String>, List<Column>> groups = new LinkedHashMap<>();
        for (Column column : matrix.columns()) {
            String detail = column.details().getOrDefault(ReadOption.DETAIL_COLUMN, "");
            String group = requireNonNullElse(column.group(), detail.isEmpty() ? context.defaultSampleName() : detail);
            groups.computeIfAbsent(List.of(group, detail), unused -> new ArrayList<>())
                    .add(column);
        }
        Adder adder = new Adder();
        int[] finders = new int[asUnits ? matrix.species().size() : 0];
        List<Column> pooled = new ArrayList<>();
        groups.forEach((key, members) -> {
            SparseVector counts = new SparseVector();
            for (Column member : members) {
                for (SparseVector.Cursor entry = member.counts().cursor(); entry.next(); ) {
                    counts.add(entry.index(), asUnits ? 1 : entry.value());
                }
            }
            adder.sumRepeats(counts);
            pooled.add(new Column(
                    new Label(key.get(0), 0),
                    counts,
                    asUnits ? Long.valueOf(members.size()) : totalUnits(members),
                    asUnits ? uniques(members, counts, finders) : null,
                    key.get(1).isEmpty() ? Map.of() : Map.of(ReadOption.DETAIL_COLUMN, key.get(1))));
        });
        return NameChecks.toldApartByDetail(matrix.withColumns(pooled));
    }

    /** For each unit, the number of species that it alone found. {@code finders} is room for a number per species. */
    private static List<Long> uniques(List<Column> units, SparseVector detections, int[] finders) {
        for (SparseVector.Cursor entry = detections.cursor(); entry.next(); ) {
            finders[entry.index()] = (int) entry.value();
        }
        List<Long> uniques = new ArrayList<>();
        for (Column unit : units) {
            long alone = 0;
            for (SparseVector.Cursor entry = unit.counts().cursor(); entry.next(); ) {
                alone += finders[entry.index()] == 1 ? 1 : 0;
            }
            uniques.add(alone);
        }
        return uniques;
    }

    private static @Nullable Long totalUnits(List<Column> members) {
        long total = 0;
        for (Column member : members) {
            if (member.units() == null) {
                return null;
            }
            total = ExactSums.add(total, member.units());
        }
        return total;
    }
}

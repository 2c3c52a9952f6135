package org.unseen.formats.internal.counts;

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
import org.unseen.formats.internal.counts.Matrix.Column;

/** Makes one sample of each group of samples, or of them all: by summing them, or by counting them as units. */
final class Pooling {
    private Pooling() {}

    static Matrix sums(Matrix matrix, ReadContext reading) {
        reading.describe(Wording.count(matrix.columns().size(), "sample") + " summed by group");
        return pool(matrix, false, reading);
    }

    static Matrix detections(Matrix matrix, ReadContext reading) {
        reading.honour(ReadOption.INCIDENCE);
        if (matrix.columns().get(0).units() != null) {
            throw new Refusal("it gives its numbers of sampling units, so its values already count units. Leave out"
                    + " --incidence.");
        }
        if (matrix.columns().size() == 1) {
            throw new Refusal("--incidence takes each sample as a sampling unit, but there is only one. Name the"
                    + " units' column with --sample-column or, if the values count units, give --units alone.");
        }
        reading.describe(Wording.count(matrix.columns().size(), "sample") + " taken as sampling units");
        return pool(matrix, true, reading);
    }

    private static Matrix pool(Matrix matrix, boolean asUnits, ReadContext reading) {
        Map<String, List<Column>> groups = new LinkedHashMap<>();
        for (Column column : matrix.columns()) {
            String group = requireNonNullElse(column.group(), reading.defaultSampleName());
            groups.computeIfAbsent(group, unused -> new ArrayList<>()).add(column);
        }
        Adder adder = new Adder();
        List<Column> pooled = new ArrayList<>();
        groups.forEach((name, members) -> {
            SparseVector counts = new SparseVector();
            for (Column member : members) {
                for (SparseVector.Cursor entry = member.counts().cursor(); entry.next(); ) {
                    counts.add(entry.index(), asUnits ? 1 : entry.value());
                }
            }
            adder.sumRepeats(counts);
            Long units = asUnits ? Long.valueOf(members.size()) : totalUnits(members);
            pooled.add(new Column(new Label(name, 0), null, units, counts));
        });
        return matrix.withColumns(pooled);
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

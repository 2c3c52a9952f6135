package org.unseen.formats.internal.assembly;

import com.google.common.collect.Lists;
import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.unseen.Incidence;
import org.unseen.SingleSample;
import org.unseen.Tally;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.assembly.SamplingUnits.Draft;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.counts.ExactSums;
import org.unseen.formats.internal.counts.Frequencies;
import org.unseen.formats.internal.counts.Label;
import org.unseen.formats.internal.counts.Matrix;
import org.unseen.formats.internal.counts.Matrix.Column;
import org.unseen.formats.internal.counts.Metadata;
import org.unseen.formats.internal.counts.SparseVector;

/** Turns what a file holds into the samples that were asked for. Every format ends here. */
public final class Assembly {
    private Assembly() {}

    public static SampleSet samples(Contents contents, @Nullable Metadata metadata, ReadContext context) {
        SampleSet samples = contents instanceof Matrix matrix
                ? fromMatrix(matrix, metadata, context)
                : fromFrequencies((Frequencies) contents, metadata, context);
        context.refuseIdleOptions();
        context.refuseUnfoundNames();
        return samples;
    }

    public static Matrix weights(Contents contents, @Nullable Metadata metadata, ReadContext context) {
        if (!(contents instanceof Matrix raw)) {
            throw new Refusal("a known community needs a weight for each species, which this layout does not give."
                    + " Give a table of species by communities.");
        }
        Matrix matrix = prepare(raw, metadata, context);
        matrix = select(isGrouped(matrix) ? Pooling.sums(matrix, context) : matrix, context);
        context.describe("weights of " + Wording.count(matrix.species().size(), "species") + " in "
                + Wording.count(matrix.columns().size(), "sample"));
        context.refuseIdleOptions();
        context.refuseUnfoundNames();
        return matrix;
    }

    private static SampleSet fromMatrix(Matrix raw, @Nullable Metadata metadata, ReadContext context) {
        Matrix all = prepare(raw, metadata, context);
        boolean asUnits = context.options().has(ReadOption.INCIDENCE);
        boolean onlyOnes = all.columns().size() > 1 && hasOnlyOnes(all);
        Matrix matrix;
        if (isGrouped(all)) {
            all = asUnits ? Pooling.detections(all, context) : Pooling.sums(all, context);
            matrix = select(all, context);
        } else if (asUnits) {
            all = Pooling.detections(select(all, context), context);
            matrix = all;
        } else {
            all = NameChecks.toldApartByDetail(all);
            matrix = select(all, context);
        }
        List<Draft> drafts = new ArrayList<>();
        for (Column column : matrix.columns()) {
            drafts.add(draft(column, matrix));
        }
        SampleSet samples = finish(drafts, all.names(), matrix.named() ? matrix : null, context);
        if (onlyOnes && !samples.isIncidence()) {
            context.warn(
                    "Every count is 0 or 1. If the samples are sampling units of one assemblage, use --incidence.");
        }
        return samples;
    }

    private static SampleSet fromFrequencies(
            Frequencies frequencies, @Nullable Metadata metadata, ReadContext context) {
        List<Long> units = frequencies.units();
        if (units == null && context.options().has(ReadOption.INCIDENCE)) {
            throw new Refusal("frequency counts do not list their sampling units, so --incidence does not apply. Give"
                    + " the number of units with --units alone.");
        }
        if (metadata != null && metadata.values().containsKey(ReadOption.GROUP_COLUMN)) {
            throw Pooling.needsNames();
        }
        context.honour(ReadOption.INCIDENCE);
        List<String> names = frequencies.names();
        List<Draft> drafts = new ArrayList<>();
        for (int index = 0; index < names.size(); index++) {
            String name = names.get(index);
            String detail = metadata == null ? null : metadata.of(name, names).get(ReadOption.DETAIL_COLUMN);
            List<Long> uniques = frequencies.uniquesByUnit().isEmpty()
                    ? null
                    : Longs.asList(frequencies.uniquesByUnit().get(index));
            drafts.add(new Draft(
                    name,
                    frequencies.tallies().get(index),
                    units == null ? null : units.get(index),
                    uniques,
                    detail,
                    null));
        }
        List<Draft> deep = SampleTotals.deepEnough(
                drafts, Draft::name, draft -> draft.tally().total(0), context);
        List<String> left = List.copyOf(Lists.transform(deep, Draft::name));
        return finish(NameChecks.select(deep, left, context), names, null, context);
    }

    /** Takes the numbers of sampling units out of the counts, and refuses names that are missing or repeated. */
    static Matrix tidy(Matrix raw, ReadContext context) {
        if (raw.columns().isEmpty()) {
            throw new Refusal("it holds no samples. Check that it is the right file, and complete.");
        }
        Matrix matrix = UnitsRow.extract(raw, context);
        if (matrix.named()) {
            matrix = context.markup().layout() == null ? withoutIgnored(matrix, context) : matrix;
            NameChecks.check(matrix);
        }
        return matrix;
    }

    /** A known format has no rows to speak of, so {@code --ignore-rows} names its species or, failing that, samples. */
    private static Matrix withoutIgnored(Matrix matrix, ReadContext context) {
        context.honour(ReadOption.IGNORE_ROWS);
        BitSet species = new BitSet();
        BitSet samples = new BitSet();
        for (String name : context.options().names(ReadOption.IGNORE_ROWS)) {
            int index = Label.names(matrix.species()).indexOf(name);
            BitSet ignored = index >= 0 ? species : samples;
            index = index >= 0 ? index : matrix.names().indexOf(name);
            if (index >= 0) {
                ignored.set(index);
                context.found(ReadOption.IGNORE_ROWS, name);
            }
        }
        if (samples.cardinality() == matrix.columns().size()) {
            throw new Refusal("no sample is left to read. Check --ignore-rows.");
        }
        return matrix.withoutSamples(samples).withoutSpecies(species);
    }

    private static Matrix prepare(Matrix raw, @Nullable Metadata metadata, ReadContext context) {
        Matrix matrix = context.parts().isEmpty() ? tidy(raw, context) : raw;
        if (matrix.named()) {
            NameChecks.warn(matrix, context);
        }
        if (!context.allowsFractions()) {
            matrix = matrix.withColumns(SampleTotals.deepEnough(
                    matrix.columns(), Column::name, column -> column.counts().total(), context));
            SampleTotals.askIfScaled(matrix, context);
        }
        if (metadata == null) {
            return matrix;
        }
        List<String> names = matrix.names();
        return matrix.withColumns(List.copyOf(
                Lists.transform(matrix.columns(), column -> column.withDetails(metadata.of(column.name(), names)))));
    }

    private static boolean isGrouped(Matrix matrix) {
        return matrix.columns().get(0).group() != null;
    }

    private static Matrix select(Matrix matrix, ReadContext context) {
        return matrix.withColumns(NameChecks.select(matrix.columns(), matrix.names(), context));
    }

    static Tally tally(Column column) {
        if (column.counts().isTooLarge()) {
            throw ExactSums.tooLarge("the counts of " + Wording.quote(column.name()));
        }
        return column.counts().tally();
    }

    private static Draft draft(Column column, Matrix matrix) {
        Supplier<Label> commonest = () -> matrix.species().get(column.counts().indexOfLargest());
        return new Draft(
                column.name(),
                tally(column),
                column.units(),
                column.uniques(),
                column.details().get(ReadOption.DETAIL_COLUMN),
                matrix.named() ? commonest : null);
    }

    private static boolean hasOnlyOnes(Matrix matrix) {
        boolean any = false;
        for (SparseVector counts : matrix.vectors()) {
            if (counts.total() != counts.size()) {
                return false;
            }
            any |= counts.size() > 0;
        }
        return any;
    }

    private static SampleSet finish(
            List<Draft> drafts, List<String> all, @Nullable Matrix bySpecies, ReadContext context) {
        List<SingleSample> samples = SamplingUnits.apply(drafts, all, context);
        List<String> names = new ArrayList<>();
        Map<String, String> details = new HashMap<>();
        for (Draft draft : drafts) {
            names.add(draft.name());
            if (draft.detail() != null) {
                details.put(draft.name(), draft.detail());
            }
        }
        context.describe((samples.get(0) instanceof Incidence ? "incidence in " : "abundance in ")
                + (names.size() < all.size() ? names.size() + " of " : "")
                + Wording.count(all.size(), "sample"));
        return new SampleSet(names, samples, details, bySpecies);
    }
}

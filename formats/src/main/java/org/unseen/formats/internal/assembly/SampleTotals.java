package org.unseen.formats.internal.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Matrix;
import org.unseen.formats.internal.counts.SparseVector;

/** What the samples' totals show: that one is too shallow to keep, or that all were scaled. */
final class SampleTotals {
    private static final int FEWEST_TO_SHOW_SCALING = 3;

    private SampleTotals() {}

    /** The samples that {@code --min-total} leaves. */
    static <T> List<T> deepEnough(
            List<T> samples, Function<T, String> name, ToDoubleFunction<T> total, ReadContext context) {
        context.honour(ReadOption.MIN_TOTAL);
        if (!(context.options().value(ReadOption.MIN_TOTAL) instanceof Long least)) {
            return samples;
        }
        List<T> kept = new ArrayList<>();
        List<String> shallow = new ArrayList<>();
        for (T sample : samples) {
            if (total.applyAsDouble(sample) >= least) {
                kept.add(sample);
            } else if (context.options().names(ReadOption.SAMPLES).contains(name.apply(sample))) {
                throw new Refusal("--samples asks for " + Wording.quote(name.apply(sample)) + ", whose total is below "
                        + least + ". Leave it out, or lower --min-total.");
            } else {
                shallow.add(name.apply(sample));
            }
        }
        if (kept.isEmpty()) {
            throw new Refusal("no sample has a total of " + least + " or more. Lower --min-total.");
        }
        if (!shallow.isEmpty()) {
            context.warn("Left out " + Wording.count(shallow.size(), "sample") + " with a total below " + least + ": "
                    + Wording.list(shallow) + ".");
        }
        return kept;
    }

    /** Rounded counts per million add up to a million but for rounding. A rarefied table adds up to it exactly. */
    static void askIfScaled(Matrix matrix, ReadContext context) {
        List<SparseVector> samples = matrix.vectors();
        boolean isSettled =
                context.options().has(ReadOption.KEEP_ALL) || context.options().has(ReadOption.INCIDENCE);
        if (isSettled || samples.size() < FEWEST_TO_SHOW_SCALING) {
            return;
        }
        double scale = samples.get(0).total() < 500_000 ? 100_000 : 1_000_000;
        boolean isExact = true;
        for (SparseVector sample : samples) {
            double miss = Math.abs(sample.total() - scale);
            if (miss > Math.min(scale / 1000, sample.size() / 2.0)) {
                return;
            }
            isExact &= miss == 0;
        }
        if (!isExact) {
            throw new Refusal(
                            "every sample adds up to about " + (long) scale + ", as scaled and rounded values do."
                                    + " Those do not show the species seen once. Give the raw counts or, if these are, --keep-all.")
                    .withAnswers(List.of(ReadOptions.NONE.with(ReadOption.KEEP_ALL)));
        }
    }
}

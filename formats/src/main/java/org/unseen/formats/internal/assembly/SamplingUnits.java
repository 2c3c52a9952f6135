package org.unseen.formats.internal.assembly;

import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.unseen.Abundance;
import org.unseen.Incidence;
import org.unseen.SingleSample;
import org.unseen.Tally;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Label;

/** Decides, from the file and {@code --units}, whether a tally counts individuals or sampling units, and how many. */
final class SamplingUnits {
    /**
     * A sample as the file has it.
     *
     * @param units its number of sampling units, if the file gives one
     * @param uniques the species that each of those units alone found, if that is known
     * @param detail its value for {@code --by}
     * @param commonest finds its most frequent species, if species are named
     */
    record Draft(
            String name,
            Tally tally,
            @Nullable Long units,
            @Nullable List<Long> uniques,
            @Nullable String detail,
            @Nullable Supplier<Label> commonest) {}

    private SamplingUnits() {}

    /** Finishes the drafts, which were chosen from the samples named {@code all}. */
    static List<SingleSample> apply(List<Draft> drafts, List<String> all, ReadContext context) {
        context.honour(ReadOption.UNITS);
        long[] given = context.options().units();
        List<SingleSample> samples = new ArrayList<>();
        for (Draft draft : drafts) {
            Long units = draft.units();
            if (given.length > 0) {
                units = reconcile(draft, given[positionIn(given, samples.size(), drafts, all)], context);
            }
            samples.add(units == null ? Abundance.of(draft.tally()) : incidence(draft, units));
        }
        return samples;
    }

    private static int positionIn(long[] given, int index, List<Draft> drafts, List<String> all) {
        if (given.length == 1) {
            return 0;
        }
        if (given.length == drafts.size()) {
            return index;
        }
        if (given.length == all.size()) {
            return all.indexOf(drafts.get(index).name());
        }
        throw new Refusal("--units gives " + given.length + " numbers for " + Wording.count(drafts.size(), "sample")
                + ". Give one for all, or one for each.");
    }

    private static long reconcile(Draft draft, long given, ReadContext context) {
        Long inFile = draft.units();
        boolean addsEmptyUnits = context.options().has(ReadOption.INCIDENCE);
        if (inFile != null && (addsEmptyUnits ? given < inFile : given != inFile)) {
            throw new Refusal("sample " + Wording.quote(draft.name()) + " has " + Wording.count(inFile, "sampling unit")
                    + " in the file, but --units gives " + given + ". Correct the option, or leave it out.");
        }
        return given;
    }

    private static Incidence incidence(Draft draft, long units) {
        Tally tally = draft.tally();
        long most = tally.size() == 0 ? 0 : tally.count(tally.size() - 1);
        if (most > units) {
            Label species = draft.commonest() == null ? null : draft.commonest().get();
            throw new Refusal(
                    species == null ? "" : species.place(),
                    (species == null ? "a species" : Wording.quote(species.name())) + " was detected in " + most
                            + " sampling units of " + Wording.quote(draft.name()) + ", which has only " + units
                            + ". Correct the number of units or, if these are abundance data, give none.");
        }
        Incidence sample = Incidence.of(units, tally);
        return draft.uniques() == null ? sample : sample.withUniquesByUnit(Longs.toArray(draft.uniques()));
    }
}

package org.unseen.formats.internal.assembly;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unseen.Incidence;
import org.unseen.MultiAbundance;
import org.unseen.MultiIncidence;
import org.unseen.MultiSample;
import org.unseen.PairedAbundance;
import org.unseen.PairedIncidence;
import org.unseen.PairedSample;
import org.unseen.SingleSample;
import org.unseen.Subsamples;
import org.unseen.Tally;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Matrix;
import org.unseen.formats.internal.counts.SparseVector;

/** Finished samples, with the counts by species that it takes to match them. */
public final class SampleSet {
    private final List<String> names;
    private final Map<String, Integer> indices = new HashMap<>();
    private final List<SingleSample> samples;
    private final Map<String, String> details;
    private final @Nullable Matrix bySpecies;

    SampleSet(List<String> names, List<SingleSample> samples, Map<String, String> details, @Nullable Matrix bySpecies) {
        this.details = details;
        this.names = List.copyOf(names);
        this.samples = samples;
        this.bySpecies = bySpecies;
        for (String name : names) {
            indices.put(name, indices.size());
        }
    }

    public List<String> names() {
        return names;
    }

    public boolean isIncidence() {
        return samples.get(0) instanceof Incidence;
    }

    public boolean hasSpeciesNames() {
        return bySpecies != null;
    }

    public SingleSample sample(String name) {
        return samples.get(indexOf(name));
    }

    public Optional<String> detail(String name) {
        return Optional.ofNullable(details.get(names.get(indexOf(name))));
    }

    public Outcome outcome() {
        BitSet seen = new BitSet();
        for (SparseVector counts : bySpecies == null ? List.<SparseVector>of() : bySpecies.vectors()) {
            for (SparseVector.Cursor entry = counts.cursor(); entry.next(); ) {
                seen.set(entry.index());
            }
        }
        SingleSample first = samples.get(0);
        String species = Wording.count(bySpecies == null ? first.observed() : seen.cardinality(), "species");
        String all = Wording.count(samples.size(), "sample");
        String description = samples.size() > 1
                ? species + (bySpecies == null ? " in the first of " : " in ") + all
                : species + " in " + Wording.count(first.effort(), isIncidence() ? "sampling unit" : "individual");
        return new Outcome(description, samples);
    }

    public PairedSample pair(String first, String second) {
        Tally tally = match(List.of(first, second));
        return isIncidence()
                ? PairedIncidence.of(sample(first).effort(), sample(second).effort(), tally)
                : PairedAbundance.of(tally);
    }

    public MultiSample matched() {
        return isIncidence() ? MultiIncidence.of(efforts(), match(names)) : MultiAbundance.of(match(names));
    }

    private long[] efforts() {
        return samples.stream().mapToLong(SingleSample::effort).toArray();
    }

    public Subsamples subsamples() {
        if (hasSpeciesNames() && !isIncidence()) {
            throw new Refusal("subsamples need incidence data, but these were read as counts of individuals. Give"
                    + " --units if the values count sampling units, or --incidence with --group-column if each"
                    + " sample is one unit.");
        }
        return Subsamples.of(efforts(), match(names));
    }

    private Tally match(List<String> parts) {
        if (bySpecies == null) {
            throw new Refusal("it does not name its species, so they cannot be matched between samples. Give a table"
                    + " or records with species names.");
        }
        List<SparseVector> columns = new ArrayList<>();
        for (String part : parts) {
            columns.add(bySpecies.columns().get(indexOf(part)).counts());
        }
        Tally.Builder tally = Tally.builder(parts.size());
        int listed = bySpecies.species().size();
        if (parts.size() == 2) {
            // There may be a million pairs, so they go without a vector for each species.
            double[] first = columns.get(0).toArray(listed);
            double[] second = columns.get(1).toArray(listed);
            for (int species = 0; species < listed; species++) {
                tally.add(new long[] {(long) first[species], (long) second[species]}, 1);
            }
            return tally.build();
        }
        for (SparseVector species : Matrix.transpose(columns, listed)) {
            long[] pattern = new long[parts.size()];
            for (SparseVector.Cursor entry = species.cursor(); entry.next(); ) {
                pattern[entry.index()] = (long) entry.value();
            }
            tally.add(pattern, 1);
        }
        return tally.build();
    }

    private int indexOf(String name) {
        Integer index = indices.get(name);
        checkArgument(index != null, "no sample is named %s", name);
        return index;
    }
}

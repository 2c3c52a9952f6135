package org.unseen;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Samples from two communities, matched by species: {@link PairedAbundance} or {@link PairedIncidence}. Its {@link
 * #tally()} holds the species seen in both. Those seen in one only are part of the design: they show in {@link #first()}
 * and {@link #second()}, and {@link #withTally} keeps them. An index of similarity needs {@link #allSpecies()}.
 */
public abstract sealed class PairedSample implements Sample permits PairedAbundance, PairedIncidence {
    private final Tally shared;
    private final Tally unshared;

    /** Each estimate asks for both margins several times, and a bootstrap does so for every replicate. */
    private final List<Supplier<Tally>> margins =
            List.of(Suppliers.memoize(() -> sumMargin(0)), Suppliers.memoize(() -> sumMargin(1)));

    private final Supplier<Tally> all;

    PairedSample(Tally all) {
        this(SharedSpecies.select(all, true), SharedSpecies.select(all, false), () -> all);
    }

    PairedSample(Tally shared, Tally unshared) {
        this(shared, unshared, Suppliers.memoize(() -> union(shared, unshared)));
    }

    private PairedSample(Tally shared, Tally unshared, Supplier<Tally> all) {
        this.all = all;
        Totals.checkWidth(shared, 2);
        SharedSpecies.check(shared, unshared);
        this.shared = shared;
        this.unshared = unshared;
    }

    private static Tally union(Tally shared, Tally unshared) {
        Tally.Builder union = Tally.builder(2);
        for (Tally tally : List.of(shared, unshared)) {
            for (int pattern = 0; pattern < tally.size(); pattern++) {
                union.add(new long[] {tally.count(pattern, 0), tally.count(pattern, 1)}, tally.species(pattern));
            }
        }
        return union.build();
    }

    @Override
    public final Tally tally() {
        return shared;
    }

    @Override
    public abstract PairedSample withTally(Tally tally);

    /** Every species seen in either community, shared or not, with its two counts. */
    public final Tally allSpecies() {
        return all.get();
    }

    /** A pair of the same class, and for incidence the same units, with other {@link #allSpecies()}. */
    public final PairedSample withAllSpecies(Tally tally) {
        return this instanceof PairedAbundance
                ? PairedAbundance.of(tally)
                : PairedIncidence.of(first().effort(), second().effort(), tally);
    }

    /** The whole sample from the first community. */
    public abstract SingleSample first();

    /** The whole sample from the second community. */
    public abstract SingleSample second();

    final Tally unshared() {
        return unshared;
    }

    final Tally margin(int part) {
        return margins.get(part).get();
    }

    private Tally sumMargin(int part) {
        return SharedSpecies.margin(shared, unshared, part);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof PairedSample that
                && shared.equals(that.shared)
                && first().equals(that.first())
                && second().equals(that.second());
    }

    @Override
    public final int hashCode() {
        return 31 * shared.hashCode() + unshared.hashCode();
    }

    @Override
    public final String toString() {
        return getClass().getSimpleName() + "[efforts=" + first().effort() + "/" + second().effort() + ", shared="
                + shared + ", unshared=" + unshared + "]";
    }
}

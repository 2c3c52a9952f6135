package org.unseen;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Samples from three or more communities, matched by species: {@link MultiAbundance} or {@link MultiIncidence}. Its {@link
 * #tally()} holds the species seen in all. The others are part of the design: they show in {@link #communities()}, and
 * {@link #withTally} keeps them.
 *
 * <p>An estimator is given one only if its descriptor names this class or a subclass; {@code Sample.class} does not.
 */
public abstract sealed class MultiSample implements Sample permits MultiAbundance, MultiIncidence {
    private final Tally shared;
    private final Tally unshared;

    MultiSample(Tally all) {
        this(SharedSpecies.select(all, true), SharedSpecies.select(all, false));
    }

    MultiSample(Tally shared, Tally unshared) {
        checkArgument(unshared.width() >= 3, "there must be three or more communities, not %s", unshared.width());
        SharedSpecies.check(shared, unshared);
        this.shared = shared;
        this.unshared = unshared;
    }

    @Override
    public final Tally tally() {
        return shared;
    }

    @Override
    public abstract MultiSample withTally(Tally tally);

    /** The whole sample from each community. */
    public abstract List<? extends SingleSample> communities();

    final Tally unshared() {
        return unshared;
    }

    final Tally margin(int part) {
        return SharedSpecies.margin(shared, unshared, part);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof MultiSample that
                && shared.equals(that.shared)
                && unshared.equals(that.unshared)
                && communities().equals(that.communities());
    }

    @Override
    public final int hashCode() {
        return 31 * shared.hashCode() + unshared.hashCode();
    }

    @Override
    public final String toString() {
        String efforts = communities().stream()
                .map(community -> Long.toString(community.effort()))
                .collect(joining("/"));
        return getClass().getSimpleName() + "[efforts=" + efforts + ", shared=" + shared + ", unshared=" + unshared
                + "]";
    }
}

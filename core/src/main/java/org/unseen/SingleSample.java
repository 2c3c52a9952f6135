package org.unseen;

import static com.google.common.base.Preconditions.checkArgument;

import org.jspecify.annotations.Nullable;
import org.unseen.internal.Coverage;

/** A sample from one community: {@link Abundance} or {@link Incidence}. An estimator for this type serves both. */
public abstract sealed class SingleSample implements Sample permits Abundance, Incidence {
    private final Tally tally;

    SingleSample(Tally tally) {
        Totals.checkWidth(tally, 1);
        this.tally = tally;
    }

    static Tally tallyCounts(long[] counts) {
        Tally.Builder builder = Tally.builder(1);
        for (long count : counts) {
            builder.add(count, 1);
        }
        return builder.build();
    }

    static Tally tallyFrequencies(long[] frequencies) {
        Tally.Builder builder = Tally.builder(1);
        for (int index = 0; index < frequencies.length; index++) {
            builder.add(index + 1L, frequencies[index]);
        }
        return builder.build();
    }

    @Override
    public final Tally tally() {
        return tally;
    }

    @Override
    public abstract SingleSample withTally(Tally tally);

    /** The size of the sample: individuals for abundance, sampling units for incidence. */
    public abstract long effort();

    /** The sum of all species' counts: individuals for abundance, detections for incidence. */
    public final long total() {
        return tally.total(0);
    }

    /** f<sub>count</sub>: the number of species seen exactly {@code count} times, or in that many units. */
    public final long frequency(long count) {
        return tally.frequency(count);
    }

    /** f<sub>1</sub>: the number of species seen once, or in one unit. */
    public final long singletons() {
        return frequency(1);
    }

    /** f<sub>2</sub>: the number of species seen twice, or in two units. */
    public final long doubletons() {
        return frequency(2);
    }

    /**
     * The estimated share of the community's individuals (or detections) that belong to species already seen: 1 &minus;
     * (f<sub>1</sub>/W)B, where W is the {@link #total()}, N the {@link #effort()}, and B = (N&minus;1)f<sub>1</sub> /
     * ((N&minus;1)f<sub>1</sub> + 2f<sub>2</sub>). If f<sub>2</sub> = 0, B has f<sub>1</sub>&minus;1 for f<sub>1</sub>
     * and 1 for f<sub>2</sub>. An empty sample has coverage 0.
     */
    public final double coverage() {
        return Coverage.of(this);
    }

    /**
     * Whether {@link #coverage()} says anything. It does not for an empty sample, nor for an effort of 1, where the formula
     * gives a coverage of 1 that nothing supports.
     */
    public final boolean hasCoverage() {
        return observed() > 0 && effort() > 1;
    }

    /**
     * The coverage expected of a smaller or larger sample, linear between whole efforts below this sample's.
     *
     * @param effort at least 1; may be infinite
     */
    public final double coverageAt(double effort) {
        checkArgument(effort >= 1, "effort must be at least 1, not %s", effort);
        return Coverage.at(this, effort);
    }

    /**
     * The least effort, from 1 up, at which {@link #coverageAt} reaches a target; infinite if none does.
     *
     * @param coverage above 0 and at most 1
     */
    public final double effortFor(double coverage) {
        checkArgument(coverage > 0 && coverage <= 1, "coverage must be above 0 and at most 1, not %s", coverage);
        return Coverage.effortFor(this, coverage);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof SingleSample that
                && (this instanceof Abundance) == (that instanceof Abundance)
                && effort() == that.effort()
                && tally.equals(that.tally);
    }

    @Override
    public final int hashCode() {
        return 31 * tally.hashCode() + Long.hashCode(effort());
    }

    @Override
    public final String toString() {
        return getClass().getSimpleName() + "[effort=" + effort() + ", " + tally + "]";
    }
}

package org.unseen.bootstrap;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Locale;
import java.util.OptionalDouble;
import org.unseen.Estimate;
import org.unseen.bootstrap.internal.Contrast;
import org.unseen.internal.ConfidenceLevel;

/** One pair of a {@link Comparison}: the first side minus the second, and a two-sided test that this is 0. */
public final class Difference {
    private final int first;
    private final int second;
    private final Estimate estimate;
    private final OptionalDouble pValue;
    private final OptionalDouble adjustedPValue;

    private final double confirmedPValue;

    Difference(
            int first, int second, Contrast contrast, OptionalDouble adjustedPValue, OptionalDouble confirmedPValue) {
        this.first = first;
        this.second = second;
        this.estimate = contrast.estimate();
        this.pValue = contrast.pValue();
        this.confirmedPValue = confirmedPValue.orElse(1);
        this.adjustedPValue = adjustedPValue;
    }

    /** The index of the first side. */
    public int firstIndex() {
        return first;
    }

    /** The index of the second side, which is above the first's. */
    public int secondIndex() {
        return second;
    }

    /**
     * The difference, with its standard error, its interval and both sides' notes. The interval is for this pair alone,
     * and not adjusted. Its {@link Estimate#observed()} is 0.
     */
    public Estimate estimate() {
        return estimate;
    }

    /** The p-value for this pair alone; empty if there is no standard error that a test could rest on. */
    public OptionalDouble pValue() {
        return pValue;
    }

    /** The p-value after Holm's (1979) adjustment over all the comparison's pairs that have one. */
    public OptionalDouble adjustedPValue() {
        return adjustedPValue;
    }

    /**
     * Whether the adjusted p-value is below 1 &minus; level, and the difference is not {@linkplain #isUnconfirmed
     * unconfirmed}. Otherwise the data cannot tell which side is greater; that is no evidence that they are the same.
     *
     * @param level the confidence, such as 0.95: from 0.5 to below 1, so that 0.05 cannot be given by mistake
     */
    public boolean isSignificant(double level) {
        checkArgument(level >= 0.5, "level is the confidence, such as 0.95, and not the error rate: %s", level);
        return confirmedPValue < 1 - ConfidenceLevel.check(level);
    }

    /**
     * Whether the adjusted p-value is below 1 &minus; level, but cannot be trusted. Near and beyond a sample's own effort
     * its curve runs low, so a difference found there must also be found, the same way round, with both sides rarefied to
     * the smaller effort or to at least half of it. Estimates of total richness cannot be rarefied, so their difference is
     * never confirmed if one effort is half as large again as the other.
     *
     * @param level as for {@link #isSignificant}
     */
    public boolean isUnconfirmed(double level) {
        return !isSignificant(level) && adjustedPValue.orElse(1) < 1 - level;
    }

    @Override
    public String toString() {
        String value = estimate.status() == Estimate.Status.OK
                ? String.format(Locale.ROOT, "%.4g", estimate.value())
                : estimate.toString();
        String test = adjustedPValue.isPresent()
                ? String.format(Locale.ROOT, " (adjusted p %.2g)", adjustedPValue.getAsDouble())
                : "";
        return "side " + first + " minus side " + second + ": " + value + test;
    }
}

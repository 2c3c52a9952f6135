package org.unseen;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Confidence limits, from {@link Estimate#interval} or {@link Estimate#oneSidedInterval}. */
public final class Interval {
    private final double lower;
    private final double upper;
    private final double level;
    private final String method;
    private final boolean isOfRichness;

    Interval(Quantity quantity, double lower, double upper, double level, String method) {
        this.isOfRichness = quantity.isRichness();
        this.lower = lower;
        this.upper = upper;
        this.level = level;
        this.method = method;
    }

    /** The lower limit. */
    public double lower() {
        return lower;
    }

    /** The upper limit, which may be infinite. For a lower-bound estimator it limits the bound, not the richness. */
    public double upper() {
        return upper;
    }

    /** The confidence level, such as 0.95. */
    public double level() {
        return level;
    }

    /** The {@linkplain IntervalRule#name() name of the rule} that gave the limits. */
    public String method() {
        return method;
    }

    /** Whether a value lies within the limits, which count as inside. */
    public boolean contains(double value) {
        return lower <= value && value <= upper;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Interval that
                && Double.compare(lower, that.lower) == 0
                && Double.compare(upper, that.upper) == 0
                && Double.compare(level, that.level) == 0
                && method.equals(that.method);
    }

    @Override
    public int hashCode() {
        return Objects.hash(lower, upper, level, method);
    }

    @Override
    public String toString() {
        return isOfRichness
                ? String.format(Locale.ROOT, "[%.1f, %.1f]", lower, upper)
                : String.format(Locale.ROOT, "[%.4g, %.4g]", lower, upper);
    }
}

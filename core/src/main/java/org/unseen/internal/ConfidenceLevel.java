package org.unseen.internal;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.errorprone.annotations.CanIgnoreReturnValue;

/** The levels that an interval can have. */
public final class ConfidenceLevel {
    public static final double DEFAULT = 0.95;

    private ConfidenceLevel() {}

    public static boolean isValid(double level) {
        return level > 0 && level < 1;
    }

    @CanIgnoreReturnValue
    public static double check(double level) {
        checkArgument(isValid(level), "The confidence level must be above 0 and below 1, not %s.", level);
        return level;
    }
}

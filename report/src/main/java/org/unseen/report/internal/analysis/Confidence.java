package org.unseen.report.internal.analysis;

import java.math.BigDecimal;
import java.util.Optional;
import org.unseen.Estimate;
import org.unseen.Interval;

/** The confidence statements that the user asked for. */
public record Confidence(double level, boolean oneSided) {
    public Optional<Interval> of(Estimate estimate) {
        return oneSided ? estimate.oneSidedInterval(level) : estimate.interval(level);
    }

    /** Such as {@code 95%}. */
    public String percent() {
        return BigDecimal.valueOf(level).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    }
}

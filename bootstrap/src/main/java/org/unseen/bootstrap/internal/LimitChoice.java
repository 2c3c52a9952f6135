package org.unseen.bootstrap.internal;

import org.jspecify.annotations.Nullable;
import org.unseen.Resampling;

/**
 * How one estimate's replicates become limits.
 *
 * @param followsSkew whether a normal limit gives way to the replicates' quantile where that is higher
 */
public record LimitChoice(Resampling.Limits kind, boolean followsSkew) {
    /**
     * At a coverage beyond the sample's, a few replicates need a huge effort, and a normal interval mirrors them far below
     * the species already seen. Percentiles alone will not do either, since the replicates run low. See docs/limits.md.
     *
     * @param asked by the user, if at all
     * @param hasUnseenPart whether it is a richness, of the community or beyond the sample's effort
     */
    public static LimitChoice of(
            Resampling.@Nullable Limits asked, Resampling defaults, boolean hasUnseenPart, boolean atCoverage) {
        Resampling.Limits kind = asked == null ? defaults.limits() : asked;
        if (kind == Resampling.Limits.PERCENTILE_UNSEEN && !hasUnseenPart) {
            return new LimitChoice(Resampling.Limits.PERCENTILE, false);
        }
        return new LimitChoice(kind, asked == null && kind == Resampling.Limits.NORMAL && hasUnseenPart && atCoverage);
    }
}

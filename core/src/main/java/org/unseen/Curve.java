package org.unseen;

import java.util.Optional;

/** An accumulation curve fitted to one sample. Effort is in individuals or units, at least 1, and may be infinite. */
@FunctionalInterface
public interface Curve {
    /** The expected number of species at an effort, made with {@link Estimate#onCurve}. */
    Estimate richness(double effort);

    /**
     * The Hill number of order q at an effort: 0 for richness, 1 for the exponential of Shannon's entropy, 2 for the
     * inverse of Simpson's index. Empty if the curve has no such order; by default it has only 0.
     */
    default Optional<Estimate> diversity(int q, double effort) {
        return q == 0 ? Optional.of(richness(effort)) : Optional.empty();
    }
}

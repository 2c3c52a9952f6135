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

    /**
     * The same for an order that need not be whole. By default it is the other {@code diversity} for a whole q, and
     * otherwise empty. A curve that overrides this should have that one call it.
     */
    default Optional<Estimate> diversity(double q, double effort) {
        return q == (int) q ? diversity((int) q, effort) : Optional.empty();
    }
}

package org.unseen.internal;

import com.google.errorprone.annotations.CanIgnoreReturnValue;

/**
 * The delta variance of a richness S = D + e: Σ g²n − (Σ gn)²/S, where a cell has n species and g = ∂S/∂n. With g = 1 +
 * ∂e/∂n, the terms of the size of D cancel on paper, and not in floating point.
 */
public final class DeltaVariance {
    private double sum;
    private double sumOfSquares;

    /** Adds a cell, with the derivative of the unseen part e in its species. A cell where that is 0 may be left out. */
    @CanIgnoreReturnValue
    public DeltaVariance add(double species, double slope) {
        sum += species * slope;
        sumOfSquares += species * slope * slope;
        return this;
    }

    public double ofRichness(double observed, double unseen) {
        return Math.max(0, sumOfSquares + (observed * unseen + sum * (2 * unseen - sum)) / (observed + unseen));
    }
}

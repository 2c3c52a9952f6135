package org.unseen.diagnostics;

import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.stream.Stream;

/**
 * A moment estimate of how detectability varies among all species, seen or not, from {@link
 * MomentBounds#latentDistribution}. It matches the first frequency counts exactly, and to do so may need a negative point
 * or weight: ask {@link #isDistribution()} before reading anything into it.
 */
public final class LatentDistribution {
    private final List<Double> support;
    private final List<Double> weights;

    LatentDistribution(double[] support, double[] weights) {
        this.support = List.copyOf(Doubles.asList(support));
        this.weights = List.copyOf(Doubles.asList(weights));
    }

    /** The points in ascending order: Poisson means for abundance, odds of detection in a unit for incidence. */
    public List<Double> support() {
        return support;
    }

    /** The share of all species at each point. They add up to 1. */
    public List<Double> weights() {
        return weights;
    }

    /** Whether every point and weight is positive, so that a community could be like this. */
    public boolean isDistribution() {
        return Stream.concat(support.stream(), weights.stream()).allMatch(value -> value > 0);
    }

    @Override
    public String toString() {
        return "support " + support + ", weights " + weights + (isDistribution() ? "" : " (not a distribution)");
    }
}

package org.unseen.common.internal.curve;

import org.unseen.Curve;
import org.unseen.Estimate;
import org.unseen.SingleSample;
import org.unseen.internal.Rarefaction;

/**
 * A curve that is the sample's exact rarefaction up to its own effort, and another curve beyond.
 *
 * @param times how often a species must be seen to count
 */
public record Continuation(SingleSample sample, int times, Curve beyond) implements Curve {
    public Continuation(SingleSample sample, Curve beyond) {
        this(sample, 1, beyond);
    }

    @Override
    public Estimate richness(double effort) {
        return effort > sample.effort()
                ? beyond.richness(effort)
                : Estimate.onCurve(
                        sample, Rarefaction.between(effort, whole -> Rarefaction.richness(sample, whole, times)));
    }
}

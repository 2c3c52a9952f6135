package org.unseen.diversity.internal;

import org.unseen.Estimate;
import org.unseen.Quantity;
import org.unseen.SingleSample;
import org.unseen.internal.Notes;
import org.unseen.internal.Numerics;

/** The quantities that more than one measure estimates, and the rules that several follow. */
final class Quantities {
    /** In nats. */
    static final Quantity ENTROPY = Quantity.of("entropy", 0, Double.POSITIVE_INFINITY);

    static final Quantity GINI_SIMPSON = Quantity.of("gini-simpson", 0, 1);

    private Quantities() {}

    /** An estimate of a share, cut to the range from 0 to 1. */
    static Estimate share(Quantity quantity, SingleSample sample, double value) {
        Estimate share = Estimate.of(quantity, sample, Math.max(0, Math.min(1, value)));
        return Numerics.isAboveOne(Math.max(value, 1 - value)) ? share.withNote(Notes.CUT_AT_LIMIT) : share;
    }

    /** A measure of an order below 2 rests on the singletons, which filtering may have removed. */
    static Estimate noteIfFiltered(Estimate estimate, SingleSample sample, double q) {
        return q < 2 && sample.singletons() == 0 ? estimate.withNote(Notes.noSingletons(sample)) : estimate;
    }
}

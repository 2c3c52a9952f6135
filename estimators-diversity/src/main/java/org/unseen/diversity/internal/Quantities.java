package org.unseen.diversity.internal;

import org.unseen.Quantity;

/** The quantities that more than one measure estimates. */
final class Quantities {
    /** In nats. */
    static final Quantity ENTROPY = Quantity.of("entropy", 0, Double.POSITIVE_INFINITY);

    static final Quantity GINI_SIMPSON = Quantity.of("gini-simpson", 0, 1);

    private Quantities() {}
}

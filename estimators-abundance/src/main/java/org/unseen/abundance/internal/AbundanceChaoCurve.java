package org.unseen.abundance.internal;

import org.unseen.Abundance;
import org.unseen.common.internal.curve.ChaoCurve;

/** Hill numbers against the number of individuals. */
public final class AbundanceChaoCurve extends ChaoCurve<Abundance> {
    public AbundanceChaoCurve() {
        super(Abundance.class);
    }
}

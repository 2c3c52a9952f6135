package org.unseen.incidence.internal;

import org.unseen.Incidence;
import org.unseen.common.internal.curve.ChaoCurve;

/** Hill numbers against the number of sampling units. */
public final class IncidenceChaoCurve extends ChaoCurve<Incidence> {
    public IncidenceChaoCurve() {
        super(Incidence.class);
    }
}

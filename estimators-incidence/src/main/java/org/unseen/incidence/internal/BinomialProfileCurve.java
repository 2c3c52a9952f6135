package org.unseen.incidence.internal;

import org.unseen.Incidence;
import org.unseen.common.internal.curve.ProfileCurve;

/** The profile-likelihood band against the number of units, around the most likely number. */
public final class BinomialProfileCurve extends ProfileCurve<Incidence> {
    public BinomialProfileCurve() {
        super(Incidence.class);
    }
}

package org.unseen.incidence.internal;

import org.unseen.Incidence;
import org.unseen.common.internal.formula.ProfileRichness;

/** The profile-likelihood limit over mixtures of binomial distributions. */
public final class BinomialProfile extends ProfileRichness<Incidence> {
    public BinomialProfile() {
        super(Incidence.class);
    }
}

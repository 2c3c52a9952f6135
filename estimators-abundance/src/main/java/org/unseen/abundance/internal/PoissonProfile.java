package org.unseen.abundance.internal;

import org.unseen.Abundance;
import org.unseen.common.internal.formula.ProfileRichness;

/** The profile-likelihood limit over mixtures of Poisson distributions. */
public final class PoissonProfile extends ProfileRichness<Abundance> {
    public PoissonProfile() {
        super(Abundance.class);
    }
}

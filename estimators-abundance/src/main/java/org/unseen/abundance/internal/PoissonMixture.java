package org.unseen.abundance.internal;

import org.unseen.Abundance;
import org.unseen.common.internal.formula.MixtureRichness;

/** The minimum-AIC mixture of truncated Poisson distributions. */
public final class PoissonMixture extends MixtureRichness<Abundance> {
    public PoissonMixture() {
        super(Abundance.class, Selection.MINIMUM_AIC);
    }
}

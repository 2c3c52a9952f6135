package org.unseen.incidence.internal;

import org.unseen.Incidence;
import org.unseen.common.internal.formula.MixtureRichness;

/** The minimum-AIC mixture of truncated binomial distributions. */
public final class BinomialMixture extends MixtureRichness<Incidence> {
    public BinomialMixture() {
        super(Incidence.class, Selection.MINIMUM_AIC);
    }
}

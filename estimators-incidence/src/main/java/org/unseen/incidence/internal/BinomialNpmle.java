package org.unseen.incidence.internal;

import org.unseen.Incidence;
import org.unseen.common.internal.formula.MixtureRichness;

/** The nonparametric maximum-likelihood mixture of truncated binomial distributions. */
public final class BinomialNpmle extends MixtureRichness<Incidence> {
    public BinomialNpmle() {
        super(Incidence.class, Selection.NPMLE);
    }
}

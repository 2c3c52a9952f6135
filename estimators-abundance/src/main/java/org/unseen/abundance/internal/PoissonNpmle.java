package org.unseen.abundance.internal;

import org.unseen.Abundance;
import org.unseen.common.internal.formula.MixtureRichness;

/** The nonparametric maximum-likelihood mixture of truncated Poisson distributions. */
public final class PoissonNpmle extends MixtureRichness<Abundance> {
    public PoissonNpmle() {
        super(Abundance.class, Selection.NPMLE);
    }
}

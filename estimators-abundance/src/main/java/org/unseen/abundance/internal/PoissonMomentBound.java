package org.unseen.abundance.internal;

import org.unseen.Abundance;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Options;
import org.unseen.common.internal.formula.MaoLindsay;

/** Mao and Lindsay 2001, (17), for a Poisson sample. */
public final class PoissonMomentBound implements Estimator<Abundance> {

    @Override
    public Descriptor<Abundance> descriptor() {
        return MaoLindsay.describe(Abundance.class);
    }

    @Override
    public Estimate estimate(Abundance sample, Options options) {
        return MaoLindsay.estimate(sample, options);
    }
}

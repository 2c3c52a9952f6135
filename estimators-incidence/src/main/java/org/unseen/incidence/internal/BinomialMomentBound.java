package org.unseen.incidence.internal;

import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Incidence;
import org.unseen.Options;
import org.unseen.common.internal.formula.MaoLindsay;

/** Mao and Lindsay 2001, (17), for a binomial sample. */
public final class BinomialMomentBound implements Estimator<Incidence> {

    @Override
    public Descriptor<Incidence> descriptor() {
        return MaoLindsay.describe(Incidence.class);
    }

    @Override
    public Estimate estimate(Incidence sample, Options options) {
        return MaoLindsay.estimate(sample, options);
    }
}

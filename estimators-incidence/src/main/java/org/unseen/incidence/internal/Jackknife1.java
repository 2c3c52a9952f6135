package org.unseen.incidence.internal;

import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Incidence;
import org.unseen.Options;
import org.unseen.common.internal.formula.Jackknife;

/** D + f1 (N − 1)/N, for N sampling units. */
public final class Jackknife1 implements Estimator<Incidence> {

    @Override
    public Descriptor<Incidence> descriptor() {
        return Jackknife.describe(Incidence.class, 1);
    }

    @Override
    public Estimate estimate(Incidence sample, Options options) {
        return Jackknife.ofOrder(sample, 1);
    }
}

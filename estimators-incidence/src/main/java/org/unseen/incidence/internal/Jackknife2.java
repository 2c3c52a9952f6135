package org.unseen.incidence.internal;

import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Incidence;
import org.unseen.Options;
import org.unseen.common.internal.formula.Jackknife;

/** D + f1 (2N − 3)/N − f2 (N − 2)² / (N(N − 1)), for N sampling units. */
public final class Jackknife2 implements Estimator<Incidence> {

    @Override
    public Descriptor<Incidence> descriptor() {
        return Jackknife.describe(Incidence.class, 2);
    }

    @Override
    public Estimate estimate(Incidence sample, Options options) {
        return Jackknife.ofOrder(sample, 2);
    }
}

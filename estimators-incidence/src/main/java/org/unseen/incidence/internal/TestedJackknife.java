package org.unseen.incidence.internal;

import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Incidence;
import org.unseen.Options;
import org.unseen.common.internal.formula.Jackknife;

/** The jackknife over sampling units, of a given order or the one that a test picks. */
public final class TestedJackknife implements Estimator<Incidence> {

    @Override
    public Descriptor<Incidence> descriptor() {
        return Jackknife.describe(Incidence.class);
    }

    @Override
    public Estimate estimate(Incidence sample, Options options) {
        return Jackknife.estimate(sample, options);
    }
}

package org.unseen.abundance.internal;

import org.unseen.Abundance;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Options;
import org.unseen.common.internal.formula.Jackknife;

/** The jackknife over individuals, of a given order or the one that a test picks. */
public final class TestedJackknife implements Estimator<Abundance> {

    @Override
    public Descriptor<Abundance> descriptor() {
        return Jackknife.describe(Abundance.class);
    }

    @Override
    public Estimate estimate(Abundance sample, Options options) {
        return Jackknife.estimate(sample, options);
    }
}

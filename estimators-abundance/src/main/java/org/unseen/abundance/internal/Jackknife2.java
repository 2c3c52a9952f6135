package org.unseen.abundance.internal;

import org.unseen.Abundance;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Options;
import org.unseen.common.internal.formula.Jackknife;

/** D + f1 (2N − 3)/N − f2 (N − 2)² / (N(N − 1)), for N individuals. */
public final class Jackknife2 implements Estimator<Abundance> {

    @Override
    public Descriptor<Abundance> descriptor() {
        return Jackknife.describe(Abundance.class, 2);
    }

    @Override
    public Estimate estimate(Abundance sample, Options options) {
        return Jackknife.ofOrder(sample, 2);
    }
}

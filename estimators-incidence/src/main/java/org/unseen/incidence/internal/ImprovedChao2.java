package org.unseen.incidence.internal;

import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Incidence;
import org.unseen.Options;
import org.unseen.common.internal.formula.Chao;
import org.unseen.internal.Citations;
import org.unseen.internal.Coverage;

/** Chao2 + ((N − 3)/N) (f3 / 4f4) max(f1 − ((N − 3)/(N − 1)) f2 f3 / 2f4, 0). */
public final class ImprovedChao2 implements Estimator<Incidence> {

    @Override
    public Descriptor<Incidence> descriptor() {
        return Descriptor.lowerBound(
                "ichao2", Incidence.class, "Improved Chao2, which also uses f3 and f4", Citations.IMPROVED_CHAO);
    }

    @Override
    public Estimate estimate(Incidence sample, Options options) {
        double units = sample.effort();
        return Chao.improved(
                sample, Coverage.smallSampleFactor(sample), (units - 3) / units, (units - 3) / (units - 1));
    }
}

package org.unseen.incidence.internal;

import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Incidence;
import org.unseen.Options;
import org.unseen.common.internal.formula.Chao;
import org.unseen.internal.Citations;
import org.unseen.internal.Coverage;

/** D + ((N − 1)/N) f1(f1 − 1) / (2(f2 + 1)). */
public final class Chao2BiasCorrected implements Estimator<Incidence> {

    @Override
    public Descriptor<Incidence> descriptor() {
        return Descriptor.lowerBound("chao2-bc", Incidence.class, "Bias-corrected Chao2", Citations.CHAO_SHEN_HWANG);
    }

    @Override
    public Estimate estimate(Incidence sample, Options options) {
        return Chao.biasCorrected(sample, Coverage.smallSampleFactor(sample));
    }
}

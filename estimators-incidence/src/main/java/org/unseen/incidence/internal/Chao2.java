package org.unseen.incidence.internal;

import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Incidence;
import org.unseen.Options;
import org.unseen.common.internal.formula.Chao;
import org.unseen.internal.Citations;
import org.unseen.internal.Coverage;

/** D + ((N − 1)/N) f1² / (2 f2): Chao, Shen and Hwang 2006, §3.2. */
public final class Chao2 implements Estimator<Incidence> {

    @Override
    public Descriptor<Incidence> descriptor() {
        return Descriptor.lowerBound(
                "chao2", Incidence.class, "Chao's lower bound, from uniques and duplicates", Citations.CHAO_1987);
    }

    @Override
    public Estimate estimate(Incidence sample, Options options) {
        return Chao.classic(sample, Coverage.smallSampleFactor(sample));
    }
}

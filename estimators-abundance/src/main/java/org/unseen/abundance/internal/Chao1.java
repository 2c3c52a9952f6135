package org.unseen.abundance.internal;

import org.unseen.Abundance;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Options;
import org.unseen.common.internal.formula.Chao;
import org.unseen.internal.Citations;

/** D + k f1² / (2 f2): Chao, Shen and Hwang 2006, §3.1. */
public final class Chao1 implements Estimator<Abundance> {

    @Override
    public Descriptor<Abundance> descriptor() {
        return Descriptor.lowerBound(
                        "chao1",
                        Abundance.class,
                        "Chao's lower bound, from singletons and doubletons",
                        Citations.CHAO_1984)
                .withOptions(SmallSample.OPTION);
    }

    @Override
    public Estimate estimate(Abundance sample, Options options) {
        return Chao.classic(sample, SmallSample.factor(sample, options));
    }
}

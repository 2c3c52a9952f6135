package org.unseen.abundance.internal;

import org.unseen.Abundance;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Options;
import org.unseen.common.internal.formula.Chao;
import org.unseen.internal.Citations;

/** D + k f1(f1 − 1) / (2(f2 + 1)), which vegan, scikit-bio and mothur call Chao1. */
public final class Chao1BiasCorrected implements Estimator<Abundance> {

    @Override
    public Descriptor<Abundance> descriptor() {
        return Descriptor.lowerBound("chao1-bc", Abundance.class, "Bias-corrected Chao1", Citations.CHAO_SHEN_HWANG)
                .withOptions(SmallSample.OPTION);
    }

    @Override
    public Estimate estimate(Abundance sample, Options options) {
        return Chao.biasCorrected(sample, SmallSample.factor(sample, options));
    }
}

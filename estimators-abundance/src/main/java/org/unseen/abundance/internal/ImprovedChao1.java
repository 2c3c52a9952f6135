package org.unseen.abundance.internal;

import org.unseen.Abundance;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Options;
import org.unseen.common.internal.formula.Chao;
import org.unseen.internal.Citations;

/** Chao1 + (f3 / 4f4) max(f1 − f2 f3 / 2f4, 0). */
public final class ImprovedChao1 implements Estimator<Abundance> {

    @Override
    public Descriptor<Abundance> descriptor() {
        return Descriptor.lowerBound(
                        "ichao1", Abundance.class, "Improved Chao1, which also uses f3 and f4", Citations.IMPROVED_CHAO)
                .withOptions(SmallSample.OPTION);
    }

    @Override
    public Estimate estimate(Abundance sample, Options options) {
        return Chao.improved(sample, SmallSample.factor(sample, options), 1, 1);
    }
}

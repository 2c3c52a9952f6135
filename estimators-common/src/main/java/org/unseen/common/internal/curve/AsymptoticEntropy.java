package org.unseen.common.internal.curve;

import org.apache.commons.numbers.gamma.Digamma;
import org.unseen.SingleSample;
import org.unseen.Statistic;
import org.unseen.internal.Coverage;

/** The community's Shannon entropy (Chao, Wang and Jost 2013), in the form that also covers incidence. */
public final class AsymptoticEntropy {

    private AsymptoticEntropy() {}

    /** (N/W) H + ln(W/N), with H = Σ (x/N)(ψ(N) − ψ(x)) + (f1/N) Σ_j B^j / (N − 1 + j). */
    public static double of(SingleSample sample) {
        double effort = sample.effort();
        double digammaOfEffort = Digamma.value(effort);
        double seen = Statistic.sumOverCounts(sample, count -> count * (digammaOfEffort - Digamma.value(count)))
                .value();
        double unseen = sample.singletons() * UnseenSeries.integral(effort, Coverage.logDecay(sample), 1, 0);
        return (seen + unseen) / sample.total() + Math.log(sample.total() / effort);
    }
}

package org.unseen.common.internal.curve;

import org.unseen.SingleSample;
import org.unseen.Statistic;
import org.unseen.internal.Coverage;

/** The community's Σ p², the chance that two detections are of one species (Simpson 1949). */
public final class Concentration {
    private Concentration() {}

    /** λ = Σ x(x − 1) / (K W²), which for abundance is unbiased. */
    public static double of(SingleSample sample) {
        double pairs =
                Statistic.sumOverCounts(sample, count -> count * (count - 1.0)).value();
        return pairs == 0 ? 0 : pairs / (Coverage.smallSampleFactor(sample) * sample.total() * sample.total());
    }
}

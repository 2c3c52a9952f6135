package org.example.zelterman;

import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Note;
import org.unseen.Options;
import org.unseen.SingleSample;

/** Zelterman's estimator, D / (1 &minus; exp(&minus;2 f2/f1)), for abundance and incidence alike. */
public final class Zelterman implements Estimator<SingleSample> {
    @Override
    public Descriptor<SingleSample> descriptor() {
        return Descriptor.pointEstimate(
                "zelterman",
                SingleSample.class,
                "Poisson estimator from singletons and doubletons",
                "Zelterman 1988, Journal of Statistical Planning and Inference 18:225-237");
    }

    @Override
    public Estimate estimate(SingleSample sample, Options options) {
        if (sample.singletons() == 0) {
            return Estimate.of(sample, sample.observed());
        }
        if (sample.doubletons() == 0) {
            return Estimate.notEstimable(sample, Note.of("no-doubletons", "Zelterman's formula needs a doubleton."));
        }
        double rate = 2.0 * sample.doubletons() / sample.singletons();
        // No variance is given, so the bootstrap supplies the standard error and the interval.
        return Estimate.of(sample, sample.observed() / -Math.expm1(-rate));
    }
}

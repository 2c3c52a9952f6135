package org.unseen.diversity.internal;

import java.util.OptionalDouble;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Options;
import org.unseen.Quantity;
import org.unseen.SingleSample;
import org.unseen.common.internal.curve.PowerSum;
import org.unseen.internal.Citations;
import org.unseen.internal.Coverage;
import org.unseen.internal.Notes;

/** The share of the community's Σ p^q that belongs to the species seen: 1 − (f1/N) B (1 − B)^(q − 1) / Λ. */
public final class Completeness implements Estimator<SingleSample> {
    private static final Quantity COMPLETENESS = Quantity.of("completeness", 0, 1);

    @Override
    public Descriptor<SingleSample> descriptor() {
        return Descriptor.pointEstimate(
                        "completeness",
                        SingleSample.class,
                        "Share of the community seen: of its species at q=0, of its individuals at q=1",
                        Citations.CHAO_2020)
                .withOptions(Hill.ORDER)
                .withQuantity(COMPLETENESS);
    }

    @Override
    public Estimate estimate(SingleSample sample, Options options) {
        if (!sample.hasCoverage()) {
            return Estimate.notEstimable(sample, Notes.tooLittleEffort("The estimate of completeness", 2));
        }
        double q = options.get(Hill.ORDER);
        double logDecay = Coverage.logDecay(sample);
        if (logDecay == Double.NEGATIVE_INFINITY) {
            return Quantities.noteIfFiltered(Estimate.of(COMPLETENESS, sample, 1), sample, q);
        }
        OptionalDouble logWhole = PowerSum.log(sample, q);
        if (logWhole.isEmpty()) {
            return PowerSum.notEstimable(sample);
        }
        double logUnseen = Math.log((double) sample.singletons() / sample.effort())
                + logDecay
                + (q - 1) * Math.log(-Math.expm1(logDecay));
        return Quantities.share(COMPLETENESS, sample, -Math.expm1(logUnseen - logWhole.getAsDouble()));
    }
}

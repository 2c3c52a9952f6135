package org.unseen.diversity.internal;

import org.unseen.Abundance;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Options;
import org.unseen.Quantity;
import org.unseen.internal.Citations;
import org.unseen.internal.Numerics;

/** The α of the logarithmic series, for which α ln(1 + N/α) = D. */
public final class FisherAlpha implements Estimator<Abundance> {
    private static final Quantity ALPHA = Quantity.of("fisher-alpha", 0, Double.POSITIVE_INFINITY);

    /** With totals up to 2^53, y lies between e^−50 and 50. */
    private static final double RANGE = 50;

    @Override
    public Descriptor<Abundance> descriptor() {
        return Descriptor.pointEstimate(
                        "fisher-alpha",
                        Abundance.class,
                        "Fisher's alpha, from the logarithmic series",
                        Citations.FISHER)
                .withQuantity(ALPHA);
    }

    @Override
    public Estimate estimate(Abundance sample, Options options) {
        double individuals = sample.effort();
        double repeats = individuals - sample.observed();
        if (repeats == 0) {
            return Estimate.of(ALPHA, sample, Double.POSITIVE_INFINITY);
        }
        // With y = ln(1 + N/α), the equation is (e^y − 1 − y)/y = (N − D)/D, which does not cancel when D is close to
        // N.
        double target = Math.log(repeats / sample.observed());
        double y = Math.exp(Numerics.root(
                logY -> Math.log(Numerics.expRemainder(Math.exp(logY))) - logY - target, -RANGE, Math.log(RANGE)));
        return Quantities.noteIfFiltered(Estimate.of(ALPHA, sample, sample.observed() / y), sample, 0);
    }
}

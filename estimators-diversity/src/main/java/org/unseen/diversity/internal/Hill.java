package org.unseen.diversity.internal;

import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Option;
import org.unseen.Options;
import org.unseen.Quantity;
import org.unseen.SingleSample;
import org.unseen.common.internal.curve.HillCurve;
import org.unseen.common.internal.curve.PowerSum;
import org.unseen.internal.Citations;
import org.unseen.internal.Notes;

/** The community's Hill number of order q: the asymptote of the {@code chao} curve. */
public final class Hill implements Estimator<SingleSample> {
    static final Option<Double> ORDER =
            Option.number("q", 1, 0, PowerSum.MAX_ORDER, "the order: the higher, the less rare species weigh");

    private static final Quantity EFFECTIVE_SPECIES = Quantity.of("effective-species", 1, Double.POSITIVE_INFINITY);

    @Override
    public Descriptor<SingleSample> descriptor() {
        return Descriptor.pointEstimate(
                        "hill",
                        SingleSample.class,
                        "Hill number of the community, unseen species included",
                        Citations.CHAO_JOST_2015)
                .withOptions(ORDER)
                .withQuantity(EFFECTIVE_SPECIES);
    }

    @Override
    public Estimate estimate(SingleSample sample, Options options) {
        if (sample.effort() < 2) {
            return Estimate.notEstimable(sample, Notes.tooLittleEffort("The estimate of a Hill number", 2));
        }
        double q = options.get(ORDER);
        Estimate asymptote = new HillCurve(sample).hillNumber(q, Double.POSITIVE_INFINITY);
        if (asymptote.status() == Estimate.Status.NOT_ESTIMABLE) {
            return asymptote;
        }
        Estimate hill = Quantities.noteIfFiltered(Estimate.of(EFFECTIVE_SPECIES, sample, asymptote.value()), sample, q);
        return q < 1 && !HillCurve.isShannon(q) ? hill.withNote(Notes.LOWER_BOUND) : hill;
    }
}

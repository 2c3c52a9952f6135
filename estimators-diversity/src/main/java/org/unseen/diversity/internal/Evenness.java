package org.unseen.diversity.internal;

import java.util.OptionalDouble;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Note;
import org.unseen.Option;
import org.unseen.Options;
import org.unseen.Quantity;
import org.unseen.SingleSample;
import org.unseen.common.internal.curve.HillCurve;
import org.unseen.common.internal.curve.PowerSum;
import org.unseen.internal.Citations;
import org.unseen.internal.Coverage;
import org.unseen.internal.Notes;
import org.unseen.internal.Numerics;

/** How close the Hill number H of an order q above 0 comes to the richness S, both at one coverage. */
public final class Evenness implements Estimator<SingleSample> {
    private static final Quantity EVENNESS = Quantity.of("evenness", 0, 1);

    private static final Option<Integer> CLASS =
            Option.integer("class", 3, 1, 5, "Chao and Ricotta's class: 3 is (H-1)/(S-1), and 5 at q=1 is Pielou's J");
    private static final Option<OptionalDouble> COVERAGE = Option.numberOrAuto(
            "coverage", 0, 1, "where H and S are read; auto is the sample's coverage at twice its effort");

    private static final Note ORDER_ZERO =
            Note.of("no-such-order", "Evenness needs an order q above 0, since richness ignores abundances.");
    private static final Note ONE_SPECIES =
            Note.of("one-species", "Evenness needs more than one species at the coverage where it is read.");

    @Override
    public Descriptor<SingleSample> descriptor() {
        return Descriptor.pointEstimate(
                        "evenness",
                        SingleSample.class,
                        "How equally common the species are, from 0 to 1",
                        Citations.CHAO_RICOTTA)
                .withOptions(Hill.ORDER, CLASS, COVERAGE)
                .withQuantity(EVENNESS);
    }

    @Override
    public Estimate estimate(SingleSample sample, Options options) {
        double q = options.get(Hill.ORDER);
        if (q == 0) {
            return Estimate.notEstimable(sample, ORDER_ZERO);
        }
        if (!sample.hasCoverage()) {
            return Estimate.notEstimable(sample, Notes.tooLittleEffort("The estimate of evenness", 2));
        }
        OptionalDouble coverage = options.get(COVERAGE);
        double effort = coverage.isPresent()
                ? Coverage.effortFor(sample, coverage.getAsDouble())
                : Coverage.RELIABLE_MULTIPLE * sample.effort();
        if (Double.isInfinite(effort)) {
            return Estimate.notEstimable(sample, Notes.UNREACHABLE_COVERAGE);
        }
        HillCurve curve = new HillCurve(sample);
        double richness = curve.richness(effort).value();
        if (!Numerics.isAboveOne(richness)) {
            return Estimate.notEstimable(sample, ONE_SPECIES);
        }
        Estimate hill = curve.hillNumber(q, effort);
        if (hill.status() != Estimate.Status.OK) {
            return PowerSum.notEstimable(sample);
        }
        double power = power(options.get(CLASS), HillCurve.isShannon(q) ? 1 : q);
        Estimate evenness = Quantities.share(EVENNESS, sample, ratio(Math.log(hill.value()), Math.log(richness), power))
                .withDetail("coverage", sample.coverageAt(effort));
        return Quantities.noteIfFiltered(
                Coverage.isFar(sample, effort) ? evenness.withNote(Notes.FAR_EXTRAPOLATION) : evenness, sample, 0);
    }

    /** Every class is (H^k − 1)/(S^k − 1) for some power k. */
    private static double power(int evennessClass, double q) {
        return switch (evennessClass) {
            case 1 -> 1 - q;
            case 2 -> q - 1;
            case 3 -> 1;
            case 4 -> -1;
            default -> 0;
        };
    }

    /** As k goes to 0 the ratio becomes ln H / ln S. A positive power is taken out, so that it cannot overflow. */
    private static double ratio(double logHill, double logRichness, double power) {
        if (power == 0) {
            return logHill / logRichness;
        }
        return Math.exp(Math.max(0, power) * (logHill - logRichness))
                * Math.expm1(-Math.abs(power) * logHill)
                / Math.expm1(-Math.abs(power) * logRichness);
    }
}

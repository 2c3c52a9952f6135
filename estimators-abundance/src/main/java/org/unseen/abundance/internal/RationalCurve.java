package org.unseen.abundance.internal;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.unseen.Abundance;
import org.unseen.Curve;
import org.unseen.CurveEstimator;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Note;
import org.unseen.Option;
import org.unseen.Options;
import org.unseen.common.internal.curve.Continuation;
import org.unseen.internal.Citations;
import org.unseen.internal.Notes;

/** Extrapolation by the highest sound {@link PadeApproximant}: preseqR's ds.rSAC. */
public final class RationalCurve implements CurveEstimator<Abundance> {
    private static final Option<Integer> TIMES =
            Option.integer("times", 1, 1, 1000, "how often a species must be seen to count");

    private static final Note NO_APPROXIMANT =
            Note.of("no-approximant", "No rational function of these counts rises smoothly beyond the sample.");

    @Override
    public Descriptor<Abundance> descriptor() {
        return Descriptor.pointEstimate(
                        "rational",
                        Abundance.class,
                        "Rational-function extrapolation, in the form of Deng et al.",
                        Citations.DALEY_SMITH)
                .withOptions(TIMES)
                .withResampling(Models.CURVE_RESAMPLING);
    }

    @Override
    public Curve fit(Abundance sample, Options options) {
        int times = options.get(TIMES);
        Optional<DoubleUnaryOperator> extrapolation = extrapolation(sample, times);
        Note reason = Models.hasOnlySingletons(sample) ? Models.ONLY_SINGLETONS : NO_APPROXIMANT;
        Curve curve = new Continuation(
                sample,
                times,
                effort -> extrapolation
                        .map(species -> Models.extrapolated(sample, species.applyAsDouble(effort / sample.effort())))
                        .orElseGet(() -> Estimate.notEstimable(sample, reason)));
        return times == 1 ? curve : effort -> curve.richness(effort).withNote(Notes.REPEATED_SPECIES);
    }

    /** The species seen at least so many times, at each multiple above 1 of the sample's effort. */
    static Optional<DoubleUnaryOperator> extrapolation(Abundance sample, int times) {
        if (times == 1 && sample.singletons() == 0) {
            return Optional.of(multiple -> sample.observed());
        }
        // Cancelling a pole against a zero can leave the curve a little below D at the start.
        double least = times == 1 ? sample.observed() : Double.NEGATIVE_INFINITY;
        return PadeApproximant.highestSound(sample)
                .map(approximant -> multiple -> Math.max(least, approximant.species(multiple, times)));
    }
}

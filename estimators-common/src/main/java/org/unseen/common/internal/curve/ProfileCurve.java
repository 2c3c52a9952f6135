package org.unseen.common.internal.curve;

import com.google.common.base.Suppliers;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.unseen.Abundance;
import org.unseen.Curve;
import org.unseen.CurveEstimator;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.IntervalRule;
import org.unseen.Options;
import org.unseen.SingleSample;
import org.unseen.common.internal.formula.ProfileLimits;
import org.unseen.internal.Citations;

/**
 * Rarefaction, and beyond the sample a band for the number of species that going on will really find, under any mixture of
 * rates. The standard error is half the width of the band that lies one deviation out.
 *
 * @param <S> abundance or incidence
 */
public abstract class ProfileCurve<S extends SingleSample> implements CurveEstimator<S> {
    /** The estimate is kept within the two-sided 95% band. */
    private static final double USUAL_ERROR_RATE = 0.025;

    private final Class<S> type;

    protected ProfileCurve(Class<S> type) {
        this.type = type;
    }

    /** The richness at each multiple of the sample's effort, if there is a better guess than the most likely number. */
    protected Optional<DoubleUnaryOperator> bestGuess(S sample) {
        return Optional.empty();
    }

    @Override
    public final Descriptor<S> descriptor() {
        return Descriptor.pointEstimate(
                        ProfileLimits.NAME,
                        type,
                        "Profile-likelihood band that holds at any effort, for any mixture of rates",
                        Citations.PROFILE)
                .withOptions(ProfileLimits.CUTOFF)
                .withResampling(ChaoCurve.RESAMPLING.keepingOwnLimits());
    }

    @Override
    public final Curve fit(S sample, Options options) {
        Supplier<Optional<DoubleUnaryOperator>> guess = Suppliers.memoize(() -> bestGuess(sample));
        return new Continuation(sample, effort -> {
            ProfileLimits limits = new ProfileLimits(sample, options, effort);
            double value = guess.get()
                    .map(curve -> curve.applyAsDouble(effort / sample.effort()))
                    .map(found ->
                            Math.max(limits.lower(USUAL_ERROR_RATE), Math.min(found, limits.upper(USUAL_ERROR_RATE))))
                    .orElseGet(limits::mostLikely);
            return limits.qualify(withBand(sample, effort, value, limits));
        });
    }

    private static Estimate withBand(SingleSample sample, double effort, double guess, ProfileLimits limits) {
        // Each further individual adds one species at most.
        double most =
                sample instanceof Abundance ? sample.observed() + (effort - sample.effort()) : Double.POSITIVE_INFINITY;
        double value = Math.min(guess, most);
        IntervalRule band = IntervalRule.of(
                ProfileLimits.NAME,
                below -> below <= 0.5
                        ? Math.floor(Math.min(value, limits.lower(below)))
                        : Math.ceil(Math.max(value, Math.min(most, limits.upper(1 - below)))));
        double width = Math.min(most, limits.upper(ProfileLimits.ONE_DEVIATION))
                - Math.min(most, limits.lower(ProfileLimits.ONE_DEVIATION));
        return Estimate.onCurve(sample, value).withUncertainty(width / 2, band);
    }
}

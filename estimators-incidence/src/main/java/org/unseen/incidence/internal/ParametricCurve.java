package org.unseen.incidence.internal;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.unseen.Curve;
import org.unseen.CurveEstimator;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Incidence;
import org.unseen.Options;
import org.unseen.internal.Citations;
import org.unseen.internal.Notes;
import org.unseen.internal.Numerics;
import org.unseen.internal.Rarefaction;
import org.unseen.internal.mixture.MixtureModel;

/** The four two-parameter curves of Mao, Colwell and Chang 2005, §3.2, fitted by least squares to τ(1) … τ(N). */
public abstract class ParametricCurve implements CurveEstimator<Incidence> {
    private final String name;
    private final String description;

    private ParametricCurve(String name, String description) {
        this.name = name;
        this.description = description;
    }

    /** The curve that fits the rarefied richness, which for h units is at index h − 1. */
    abstract DoubleUnaryOperator fitTo(double[] richness);

    @Override
    public final Descriptor<Incidence> descriptor() {
        return Descriptor.pointEstimate(name, Incidence.class, description, Citations.MAO_COLWELL_CHANG)
                .withResampling(MixtureCurve.RESAMPLING);
    }

    @Override
    public final Curve fit(Incidence sample, Options options) {
        if (sample.effort() > MixtureModel.MAX_UNITS) {
            return effort -> Estimate.notEstimable(sample, Notes.tooManyUnits(MixtureModel.MAX_UNITS));
        }
        double[] richness = new double[(int) sample.effort()];
        Arrays.setAll(richness, index -> Rarefaction.richness(sample, index + 1L));
        // A flat curve is each model's limit, which a search only approaches.
        DoubleUnaryOperator curve = richness[0] == sample.observed() ? effort -> sample.observed() : fitTo(richness);
        return effort -> Estimate.onCurve(sample, curve.applyAsDouble(effort));
    }

    /**
     * Fits α g(h; β), where the best α for each β has a closed form.
     *
     * @param grid the values of β among which to look, with the model's limits at its ends
     */
    private static DoubleUnaryOperator fitScaled(
            double[] richness, DoubleBinaryOperator shape, DoubleBinaryOperator shapeByBeta, double[] grid) {
        DoubleUnaryOperator bestAlpha = beta -> sum(richness, (h, y) -> y * shape.applyAsDouble(h, beta))
                / sum(richness, (h, y) -> Math.pow(shape.applyAsDouble(h, beta), 2));
        DoubleUnaryOperator goodness = beta -> {
            double alpha = bestAlpha.applyAsDouble(beta);
            return -sum(richness, (h, y) -> Math.pow(y - alpha * shape.applyAsDouble(h, beta), 2));
        };
        DoubleUnaryOperator slope = beta -> {
            double alpha = bestAlpha.applyAsDouble(beta);
            return sum(
                    richness,
                    (h, y) -> (y - alpha * shape.applyAsDouble(h, beta)) * shapeByBeta.applyAsDouble(h, beta));
        };
        double beta = Numerics.argMax(goodness, slope, grid);
        double alpha = bestAlpha.applyAsDouble(beta);
        return effort -> alpha * shape.applyAsDouble(effort, beta);
    }

    /** As {@link #fitScaled}, for a curve that bends at the rate β; data that do not bend get a straight line. */
    private static DoubleUnaryOperator fitSaturating(
            double[] richness, DoubleBinaryOperator shape, DoubleBinaryOperator shapeByBeta) {
        int units = richness.length;
        double perUnit = richness[units - 1] / units;
        if (richness[0] <= perUnit * (1 + 1e-12)) {
            return effort -> perUnit * effort;
        }
        return fitScaled(richness, shape, shapeByBeta, Numerics.geometricGrid(1e-13 / units, 1e17, 36));
    }

    private static double sum(double[] richness, DoubleBinaryOperator term) {
        double sum = 0;
        for (int h = 1; h <= richness.length; h++) {
            sum += term.applyAsDouble(h, richness[h - 1]);
        }
        return sum;
    }

    /** α(1 − e^(−βh)). */
    public static final class Exponential extends ParametricCurve {
        public Exponential() {
            super("exponential", "Negative exponential curve, by least squares");
        }

        @Override
        DoubleUnaryOperator fitTo(double[] richness) {
            return fitSaturating(richness, (h, rate) -> -Math.expm1(-rate * h), (h, rate) -> h * Math.exp(-rate * h));
        }
    }

    /** αh/(β + h), fitted in the rate 1/β. */
    public static final class MichaelisMenten extends ParametricCurve {
        public MichaelisMenten() {
            super("michaelis-menten", "Michaelis-Menten curve, by least squares");
        }

        @Override
        DoubleUnaryOperator fitTo(double[] richness) {
            return fitSaturating(
                    richness, (h, rate) -> 1 / (1 + 1 / (rate * h)), (h, rate) -> h / Math.pow(1 + rate * h, 2));
        }
    }

    /** αh^β. Rarefied richness is rising and concave, so β lies between 0 and 1. */
    public static final class LogLog extends ParametricCurve {
        public LogLog() {
            super("log-log", "Power curve, by least squares");
        }

        @Override
        DoubleUnaryOperator fitTo(double[] richness) {
            return fitScaled(richness, Math::pow, (h, power) -> Math.pow(h, power) * Math.log(h), new double[] {
                0, 0.25, 0.5, 0.75, 1
            });
        }
    }

    /** α + β ln h. */
    public static final class LogLinear extends ParametricCurve {
        public LogLinear() {
            super("log-linear", "Logarithmic curve, by least squares");
        }

        @Override
        DoubleUnaryOperator fitTo(double[] richness) {
            double meanLog = sum(richness, (h, y) -> Math.log(h)) / richness.length;
            double mean = sum(richness, (h, y) -> y) / richness.length;
            double slope = sum(richness, (h, y) -> (Math.log(h) - meanLog) * (y - mean))
                    / sum(richness, (h, y) -> Math.pow(Math.log(h) - meanLog, 2));
            return effort -> mean + slope * (Math.log(effort) - meanLog);
        }
    }
}

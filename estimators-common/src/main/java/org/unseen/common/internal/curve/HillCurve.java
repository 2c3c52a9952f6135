package org.unseen.common.internal.curve;

import com.google.common.base.Suppliers;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleSupplier;
import java.util.function.LongToDoubleFunction;
import java.util.function.Supplier;
import org.unseen.Curve;
import org.unseen.Estimate;
import org.unseen.SingleSample;
import org.unseen.internal.Coverage;
import org.unseen.internal.Rarefaction;

/**
 * Hill numbers, rarefied and extrapolated (Chao et al. 2014; Chao and Jost 2015), for abundance and incidence alike. N is
 * the effort and W the total count, which are the same for abundance.
 */
public final class HillCurve implements Curve {
    /** Closer to 1 than this, the power 1/(1 − q) would magnify rounding more than q changes the result. */
    private static final double NEAR_ONE = 1e-6;

    private final Map<Double, Optional<Extrapolation>> otherOrders = new ConcurrentHashMap<>();
    private final SingleSample sample;
    private final RarefiedEntropy rarefiedEntropy;
    private final Supplier<Extrapolation> richness = Suppliers.memoize(this::extrapolateRichness);
    private final Supplier<Extrapolation> shannon = Suppliers.memoize(this::extrapolateShannon);
    private final Supplier<Double> concentration = Suppliers.memoize(this::estimateConcentration);

    /** A curve that closes a constant share of its distance to the asymptote with each further unit of effort. */
    private record Extrapolation(double observed, double asymptote, double logDecay) {
        double after(double extraEffort) {
            return Double.isInfinite(extraEffort)
                    ? asymptote
                    : observed - (asymptote - observed) * Math.expm1(extraEffort * logDecay);
        }
    }

    /** The curve of a sample that is not empty. */
    public HillCurve(SingleSample sample) {
        this(sample, new RarefiedEntropy());
    }

    HillCurve(SingleSample sample, RarefiedEntropy rarefiedEntropy) {
        this.sample = sample;
        this.rarefiedEntropy = rarefiedEntropy;
    }

    @Override
    public Estimate richness(double effort) {
        return at(
                effort,
                whole -> Rarefaction.richness(sample, whole),
                () -> richness.get().after(effort - sample.effort()));
    }

    @Override
    public Optional<Estimate> diversity(int q, double effort) {
        return diversity((double) q, effort);
    }

    @Override
    public Optional<Estimate> diversity(double q, double effort) {
        return q >= 0 ? Optional.of(hillNumber(q, effort)) : Optional.empty();
    }

    /** Whether an order is taken as 1. */
    public static boolean isShannon(double q) {
        return Math.abs(q - 1) < NEAR_ONE;
    }

    /** For any q from 0 up. */
    public Estimate hillNumber(double q, double effort) {
        if (q == 0) {
            return richness(effort);
        }
        if (isShannon(q)) {
            return at(
                    effort,
                    whole -> Math.exp(rarefiedEntropy.of(sample, whole)),
                    () -> shannon.get().after(effort - sample.effort()));
        }
        if (q == 2) {
            return at(effort, this::simpson, () -> simpson(effort));
        }
        if (q > PowerSum.MAX_ORDER) {
            return Estimate.notEstimable(sample, PowerSum.ORDER_TOO_HIGH);
        }
        if (effort <= sample.effort()) {
            return Estimate.onCurve(
                    sample, Rarefaction.between(effort, whole -> RarefiedPowers.hillNumber(sample, q, whole)));
        }
        return otherOrders
                .computeIfAbsent(q, this::extrapolate)
                .map(curve -> Estimate.onCurve(sample, curve.after(effort - sample.effort())))
                .orElseGet(() -> PowerSum.notEstimable(sample));
    }

    private Estimate at(double effort, LongToDoubleFunction rarefied, DoubleSupplier extrapolated) {
        return Estimate.onCurve(
                sample, effort <= sample.effort() ? Rarefaction.between(effort, rarefied) : extrapolated.getAsDouble());
    }

    private Extrapolation extrapolateRichness() {
        double unseen = Coverage.missedSpecies(sample);
        return new Extrapolation(sample.observed(), sample.observed() + unseen, Coverage.logDecay(sample));
    }

    private Extrapolation extrapolateShannon() {
        double observed = Math.exp(rarefiedEntropy.of(sample, sample.effort()));
        return approach(observed, Math.exp(AsymptoticEntropy.of(sample)), RarefiedEntropy.lastGain(sample));
    }

    /** The asymptote is ((N/W)^q Λ)^(1/(1 − q)). */
    private Optional<Extrapolation> extrapolate(double q) {
        OptionalDouble logPowerSum = PowerSum.log(sample, q);
        if (logPowerSum.isEmpty()) {
            return Optional.empty();
        }
        double logShares = logPowerSum.getAsDouble() + q * Math.log((double) sample.effort() / sample.total());
        double observed = RarefiedPowers.hillNumber(sample, q, sample.effort());
        return Optional.of(approach(observed, Math.exp(logShares / (1 - q)), RarefiedPowers.lastLogGain(sample, q)));
    }

    /** The rate is the share of the way to the asymptote that the sample's last unit of effort closed. */
    private Extrapolation approach(double observed, double asymptote, double lastLogGain) {
        double lastGain = sample.effort() == 1 ? 0 : -observed * Math.expm1(-lastLogGain);
        double remaining = asymptote - observed + lastGain;
        double rate = remaining == 0 ? 0 : Math.max(0, Math.min(1, lastGain / remaining));
        return new Extrapolation(observed, asymptote, Math.log1p(-rate));
    }

    /** One formula serves below and above N: 1 / (N/(mW) + (1 − 1/m) Σ x(x − 1) / (K W²)). */
    private double simpson(double effort) {
        return 1 / (sample.effort() / (effort * sample.total()) + (1 - 1 / effort) * concentration.get());
    }

    private double estimateConcentration() {
        return Concentration.of(sample);
    }
}

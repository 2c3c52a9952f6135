package org.unseen.common.internal.curve;

import com.google.common.base.Suppliers;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.LongToDoubleFunction;
import java.util.function.Supplier;
import org.unseen.Curve;
import org.unseen.Estimate;
import org.unseen.SingleSample;
import org.unseen.internal.Coverage;
import org.unseen.internal.Rarefaction;

/**
 * Hill numbers of order 0, 1 and 2, rarefied and extrapolated (Chao et al. 2014), for abundance and incidence alike. N
 * is the effort and W the total count, which are the same for abundance.
 */
final class HillCurve implements Curve {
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
        return switch (q) {
            case 0 -> Optional.of(richness(effort));
            case 1 ->
                Optional.of(at(
                        effort,
                        whole -> Math.exp(rarefiedEntropy.of(sample, whole)),
                        () -> shannon.get().after(effort - sample.effort())));
            case 2 -> Optional.of(at(effort, this::simpson, () -> simpson(effort)));
            default -> Optional.empty();
        };
    }

    private Estimate at(double effort, LongToDoubleFunction rarefied, DoubleSupplier extrapolated) {
        return Estimate.onCurve(
                sample, effort <= sample.effort() ? Rarefaction.between(effort, rarefied) : extrapolated.getAsDouble());
    }

    private Extrapolation extrapolateRichness() {
        double unseen = Coverage.missedSpecies(sample);
        return new Extrapolation(sample.observed(), sample.observed() + unseen, Coverage.logDecay(sample));
    }

    /** The rate is the share of the way to the asymptote that the sample's last unit of effort closed. */
    private Extrapolation extrapolateShannon() {
        double observed = Math.exp(rarefiedEntropy.of(sample, sample.effort()));
        double asymptote = Math.exp(AsymptoticEntropy.of(sample));
        double lastGain = sample.effort() == 1 ? 0 : -observed * Math.expm1(-RarefiedEntropy.lastGain(sample));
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

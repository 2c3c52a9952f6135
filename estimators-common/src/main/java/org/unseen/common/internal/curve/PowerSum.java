package org.unseen.common.internal.curve;

import java.util.OptionalDouble;
import org.apache.commons.numbers.gamma.GammaRatio;
import org.unseen.Estimate;
import org.unseen.Note;
import org.unseen.SingleSample;
import org.unseen.Statistic;
import org.unseen.internal.Coverage;

/**
 * Λ, the community's Σ π^q, where π is a species' chance of being an individual or of turning up in a unit (Chao and
 * Jost 2015).
 */
public final class PowerSum {
    /** Powers of a higher order would leave the range of a double. */
    public static final int MAX_ORDER = 100;

    static final Note ORDER_TOO_HIGH =
            Note.of("order-too-high", "Hill numbers are computed up to the order q = " + MAX_ORDER + ".");

    private static final Note TOO_FEW_REPEATS = Note.of(
            "too-few-repeats",
            "No species was seen often enough to estimate the community's diversity of so high an order q.");

    private PowerSum() {}

    /** ln Λ; empty if q is above the effort, or the estimate of Λ is not above 0. */
    public static OptionalDouble log(SingleSample sample, double q) {
        if (q == 0) {
            return OptionalDouble.of(Math.log(sample.observed() + Coverage.missedSpecies(sample)));
        }
        double effort = sample.effort();
        if (q > effort) {
            return OptionalDouble.empty();
        }
        // Both parts are in units of (commonest/N)^q.
        double commonest = RarefiedPowers.commonest(sample);
        double logUnit = q * Math.log(commonest / effort);
        double seen = Statistic.sumOverCounts(sample, count -> fallingPower(count, q, commonest))
                        .value()
                / fallingPower(effort, q, effort);
        double unseen = q == Math.rint(q)
                ? 0
                : sample.singletons()
                        / effort
                        * Math.sin(Math.PI * q)
                        / Math.PI
                        * UnseenSeries.integral(effort, Coverage.logDecay(sample), q, logUnit);
        return seen + unseen > 0 ? OptionalDouble.of(Math.log(seen + unseen) + logUnit) : OptionalDouble.empty();
    }

    /** The answer where {@link #log} is empty. */
    public static Estimate notEstimable(SingleSample sample) {
        return Estimate.notEstimable(sample, TOO_FEW_REPEATS);
    }

    /** Γ(x + 1) / (Γ(x + 1 − q) scale^q). The whole part of q is a product, which keeps the sign and the zeros. */
    private static double fallingPower(double x, double q, double scale) {
        double fraction = q % 1;
        double power = fraction == 0 ? 1 : GammaRatio.delta(x + 1, -fraction) / Math.pow(scale, fraction);
        for (int step = 0; step < (int) q; step++) {
            power *= (x - fraction - step) / scale;
        }
        return power;
    }
}

package org.unseen.incidence;

import static com.google.common.base.Preconditions.checkArgument;

import org.unseen.Incidence;
import org.unseen.Statistic;
import org.unseen.internal.Coverage;
import org.unseen.internal.Rarefaction;

/**
 * The expected number of species in h of a sample's N units, with its covariances: Mao, Colwell and Chang (2005), (9),
 * (12) and Theorem 4. It equals the mean over every subset of h units, but its variance is that of a new sample, which
 * a randomization of the units understates.
 *
 * <pre>{@code
 * MaoTau tau = MaoTau.of(sample);
 * double gain = tau.richness(20) - tau.richness(10);
 * double variance = tau.covariance(20, 20) + tau.covariance(10, 10) - 2 * tau.covariance(10, 20);
 * }</pre>
 *
 * <p>Every h is from 0 to N; between whole numbers the curve is linear. The registry has it as the curve {@code mao-tau}.
 */
public final class MaoTau {
    private final Incidence sample;
    private final double totalRichness;

    private MaoTau(Incidence sample, double totalRichness) {
        this.sample = sample;
        this.totalRichness = totalRichness;
    }

    /** The curve of a sample that is not empty, with Chao2, (13), for the total richness c in its covariances. */
    public static MaoTau of(Incidence sample) {
        checkArgument(sample.observed() > 0, "the sample is empty");
        return of(sample, sample.observed() + Coverage.missedSpecies(sample));
    }

    /** The curve with a given total richness c: at least the observed one, or infinite for conservative variances. */
    public static MaoTau of(Incidence sample, double totalRichness) {
        checkArgument(
                totalRichness > 0 && totalRichness >= sample.observed(),
                "totalRichness is too small: %s",
                totalRichness);
        return new MaoTau(sample, totalRichness);
    }

    /** &tau;(h): the expected number of species in h units. */
    public double richness(double h) {
        checkRange(h);
        return Rarefaction.between(h, whole -> Rarefaction.richness(sample, whole));
    }

    /** The covariance of the estimates at h and k units; the variance if they are the same. */
    public double covariance(double h, double k) {
        double product = richness(h) * richness(k);
        double covariance = Statistic.sumOverCounts(sample, count -> found(count, h) * found(count, k))
                        .value()
                - product / totalRichness;
        return h == k ? Math.max(0, covariance) : covariance;
    }

    private double found(long count, double h) {
        return Rarefaction.between(h, whole -> Rarefaction.found(sample.effort(), count, whole));
    }

    private void checkRange(double h) {
        checkArgument(h >= 0 && h <= sample.effort(), "h must be from 0 to the number of units, not %s", h);
    }
}

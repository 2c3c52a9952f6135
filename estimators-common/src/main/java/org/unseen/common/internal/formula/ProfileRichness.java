package org.unseen.common.internal.formula;

import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.IntervalRule;
import org.unseen.Options;
import org.unseen.Resampling;
import org.unseen.SingleSample;
import org.unseen.internal.Citations;

/**
 * The least richness that some mixture of rates allows. The estimate is the limit that holds half of the time, and the
 * standard error is the distance from there down to the limit that lies one deviation out. There is no upper limit.
 *
 * @param <S> abundance or incidence
 */
public abstract class ProfileRichness<S extends SingleSample> implements Estimator<S> {
    private final Class<S> type;

    protected ProfileRichness(Class<S> type) {
        this.type = type;
    }

    @Override
    public final Descriptor<S> descriptor() {
        return Descriptor.lowerBound(
                        ProfileLimits.NAME,
                        type,
                        "Profile-likelihood lower limit, for any mixture of rates",
                        Citations.PROFILE)
                .withOptions(ProfileLimits.CUTOFF)
                .withResampling(Resampling.DEFAULT.keepingOwnLimits());
    }

    @Override
    public final Estimate estimate(S sample, Options options) {
        ProfileLimits limits = new ProfileLimits(sample, options, Double.POSITIVE_INFINITY);
        double richness = Math.floor(limits.lower(0.5));
        double standardError = Math.max(0, richness - limits.lower(ProfileLimits.ONE_DEVIATION));
        IntervalRule rule = IntervalRule.of(
                ProfileLimits.NAME,
                below -> below > 0.5 ? Double.POSITIVE_INFINITY : Math.min(richness, Math.floor(limits.lower(below))));
        return limits.qualify(Estimate.of(sample, richness).withUncertainty(standardError, rule));
    }
}

package org.unseen.incidence.internal;

import java.util.List;
import org.unseen.Curve;
import org.unseen.CurveEstimator;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Incidence;
import org.unseen.IntervalRule;
import org.unseen.Note;
import org.unseen.Option;
import org.unseen.Options;
import org.unseen.incidence.MaoTau;
import org.unseen.internal.Citations;

/** {@link MaoTau} as a registered curve, with normal limits. */
public final class MaoTauCurve implements CurveEstimator<Incidence> {
    private static final Option<String> RICHNESS = Option.choice(
            "richness", List.of("chao2", "infinite"), "the total richness in the variance; infinite is conservative");
    private static final Note BEYOND_SAMPLE =
            Note.of("beyond-sample", "Mao's tau stops at the sample's own effort; the chao and mixture curves go on.");

    @Override
    public Descriptor<Incidence> descriptor() {
        return Descriptor.pointEstimate(
                        "mao-tau", Incidence.class, "Exact rarefaction of sampling units", Citations.MAO_COLWELL_CHANG)
                .withOptions(RICHNESS)
                .withResampling(MixtureCurve.RESAMPLING);
    }

    @Override
    public Curve fit(Incidence sample, Options options) {
        MaoTau tau = options.get(RICHNESS).equals("infinite")
                ? MaoTau.of(sample, Double.POSITIVE_INFINITY)
                : MaoTau.of(sample);
        return effort -> effort > sample.effort()
                ? Estimate.notEstimable(sample, BEYOND_SAMPLE)
                : Estimate.onCurve(sample, tau.richness(effort))
                        .withVariance(tau.covariance(effort, effort), IntervalRule.NORMAL);
    }
}

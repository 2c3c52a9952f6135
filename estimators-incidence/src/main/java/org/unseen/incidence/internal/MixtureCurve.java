package org.unseen.incidence.internal;

import java.util.List;
import java.util.Map;
import org.unseen.Curve;
import org.unseen.CurveEstimator;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Incidence;
import org.unseen.Options;
import org.unseen.Resampling;
import org.unseen.common.internal.formula.MixtureRichness;
import org.unseen.internal.Notes;
import org.unseen.internal.mixture.Fit;
import org.unseen.internal.mixture.Mixture;
import org.unseen.internal.mixture.MixtureModel;

/** τ(h) = D ∫ (1 − (1 − π)^h) / (1 − (1 − π)^N) dQ(π) for a fitted Q: Mao, Colwell and Chang 2005, (17) to (19). */
public record MixtureCurve(Incidence sample, Fit fit) implements Curve {
    /** The paper's bootstrap, which needs no estimate of the total richness. */
    static final Resampling RESAMPLING = Resampling.of(Resampling.Scheme.POISSON, Resampling.Limits.PERCENTILE, 200);

    @Override
    public Estimate richness(double effort) {
        double growth = 0;
        for (Mixture.Point point : fit.mixture().points()) {
            double logMiss = Math.log1p(-point.component().position());
            double ratio = logMiss == 0
                    ? effort / sample.effort()
                    : Math.expm1(effort * logMiss) / Math.expm1(sample.effort() * logMiss);
            growth += point.weight() * (ratio - 1);
        }
        return MixtureModel.describe(Estimate.onCurve(sample, sample.observed() * (1 + growth)), fit);
    }

    /** (17). */
    public static final class Homogeneous implements CurveEstimator<Incidence> {
        @Override
        public Descriptor<Incidence> descriptor() {
            return HomogeneousMle.DESCRIPTOR.withResampling(RESAMPLING);
        }

        @Override
        public Curve fit(Incidence sample, Options options) {
            return new MixtureCurve(sample, HomogeneousMle.fit(sample));
        }
    }

    /** (18). */
    public static final class Nonparametric extends Selected {
        public Nonparametric() {
            super(MixtureRichness.Selection.NPMLE);
        }
    }

    /** (19). */
    public static final class MinimumAic extends Selected {
        public MinimumAic() {
            super(MixtureRichness.Selection.MINIMUM_AIC);
        }
    }

    abstract static class Selected implements CurveEstimator<Incidence> {
        private final MixtureRichness.Selection selection;

        Selected(MixtureRichness.Selection selection) {
            this.selection = selection;
        }

        @Override
        public final Descriptor<Incidence> descriptor() {
            return selection.describe(Incidence.class).withResampling(RESAMPLING);
        }

        @Override
        public final Curve fit(Incidence sample, Options options) {
            return MixtureModel.of(sample, options)
                    .<Curve>map(model -> new MixtureCurve(sample, selection.fit(model)))
                    .orElse(effort -> Estimate.notEstimable(sample, Notes.tooManyUnits(MixtureModel.MAX_UNITS)));
        }

        @Override
        public final Map<List<Long>, Double> fittedPatterns(Incidence sample, Options options) {
            return MixtureModel.of(sample, options)
                    .map(MixtureModel::fittedPatterns)
                    .orElse(Map.of());
        }
    }
}

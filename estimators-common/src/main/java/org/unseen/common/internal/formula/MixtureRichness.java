package org.unseen.common.internal.formula;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unseen.Abundance;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Options;
import org.unseen.Resampling;
import org.unseen.SingleSample;
import org.unseen.internal.Citations;
import org.unseen.internal.Notes;
import org.unseen.internal.mixture.Fit;
import org.unseen.internal.mixture.MixtureModel;

/**
 * Richness as the asymptote of a mixture fit: Mao, Colwell and Chang 2005, (18) and (19) at h = ∞.
 *
 * @param <S> abundance, for the Poisson kernel, or incidence, for the binomial
 */
public abstract class MixtureRichness<S extends SingleSample> implements Estimator<S> {
    /** Each replicate is a whole fit, so fewer are drawn than for a formula. */
    public static final Resampling FITTED_MODEL =
            Resampling.of(Resampling.Scheme.SPECIES, Resampling.Limits.PERCENTILE, 200);

    /** Which fit on the backward path is used. */
    public enum Selection {
        NPMLE("npmle", "Nonparametric maximum-likelihood mixture"),
        MINIMUM_AIC("mixture", "Finite mixture with the least AIC");

        private final String estimatorName;
        private final String description;

        Selection(String estimatorName, String description) {
            this.estimatorName = estimatorName;
            this.description = description;
        }

        public <S extends SingleSample> Descriptor<S> describe(Class<S> type) {
            return Descriptor.pointEstimate(estimatorName, type, description, Citations.MAO_COLWELL_CHANG);
        }

        public Fit fit(MixtureModel model) {
            return this == NPMLE ? model.npmle() : model.minimumAic();
        }
    }

    private final Class<S> type;
    private final Selection selection;

    protected MixtureRichness(Class<S> type, Selection selection) {
        this.type = type;
        this.selection = selection;
    }

    @Override
    public final Descriptor<S> descriptor() {
        Descriptor<S> descriptor = selection.describe(type).withResampling(FITTED_MODEL);
        return type.equals(Abundance.class) ? descriptor.withOptions(MixtureModel.CUTOFF) : descriptor;
    }

    @Override
    public final Estimate estimate(S sample, Options options) {
        Optional<Fit> fit = MixtureModel.of(sample, options).map(selection::fit);
        if (fit.isPresent()) {
            return MixtureModel.describe(
                    Estimate.of(sample, sample.observed() + fit.get().mixture().unseen()), fit.get());
        }
        return sample instanceof Abundance
                ? Estimate.of(sample, sample.observed())
                : Estimate.notEstimable(sample, Notes.tooManyUnits(MixtureModel.MAX_UNITS));
    }

    @Override
    public final Map<List<Long>, Double> fittedPatterns(S sample, Options options) {
        return MixtureModel.of(sample, options)
                .map(MixtureModel::fittedPatterns)
                .orElse(Map.of());
    }
}

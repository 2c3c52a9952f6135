package org.unseen.incidence.internal;

import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Incidence;
import org.unseen.Options;
import org.unseen.common.internal.formula.MixtureRichness;
import org.unseen.internal.Citations;
import org.unseen.internal.Notes;
import org.unseen.internal.mixture.MixtureModel;

/** D / (1 − P(0)) under the beta-binomial of greatest zero-truncated likelihood: Chao, Shen and Hwang 2006, §5. */
public final class BetaBinomial implements Estimator<Incidence> {
    /** Two parameters need three possible counts. */
    private static final int MIN_UNITS = 3;

    @Override
    public Descriptor<Incidence> descriptor() {
        return Descriptor.pointEstimate(
                        "beta-binomial",
                        Incidence.class,
                        "Maximum likelihood for beta-distributed detectability",
                        Citations.CHAO_SHEN_HWANG)
                .withResampling(MixtureRichness.FITTED_MODEL);
    }

    @Override
    public Estimate estimate(Incidence sample, Options options) {
        if (sample.effort() < MIN_UNITS) {
            return Estimate.notEstimable(sample, Notes.tooLittleEffort("The beta-binomial model", MIN_UNITS));
        }
        if (sample.effort() > MixtureModel.MAX_UNITS) {
            return Estimate.notEstimable(sample, Notes.tooManyUnits(MixtureModel.MAX_UNITS));
        }
        if (sample.frequency(sample.effort()) == sample.observed()) {
            return Estimate.of(sample, sample.observed());
        }
        BetaBinomialLikelihood.Point best = new BetaBinomialLikelihood(sample).maximum();
        return Estimate.of(sample, sample.observed() / best.seenShare())
                .withDetail("log-likelihood", best.logLikelihood())
                .withDetail("alpha", best.mean() / best.spread())
                .withDetail("beta", (1 - best.mean()) / best.spread());
    }
}

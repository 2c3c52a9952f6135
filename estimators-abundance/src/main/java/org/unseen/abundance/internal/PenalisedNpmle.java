package org.unseen.abundance.internal;

import org.unseen.Abundance;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Option;
import org.unseen.Options;
import org.unseen.common.internal.formula.MixtureRichness;
import org.unseen.internal.Citations;
import org.unseen.internal.Notes;
import org.unseen.internal.mixture.PenalisedMixture;

/** D + D<sub>r</sub>θ, for the odds θ of the {@link PenalisedMixture}: Wang and Lindsay 2005. */
public final class PenalisedNpmle implements Estimator<Abundance> {
    private static final Option<Integer> CUTOFF =
            Option.integer("cutoff", 15, 2, 50, "the largest count that is fitted; commoner species count as seen");

    @Override
    public Descriptor<Abundance> descriptor() {
        return Descriptor.pointEstimate(
                        "penalised-npmle",
                        Abundance.class,
                        "Nonparametric mixture, held back towards Chao's bound",
                        Citations.WANG_LINDSAY)
                .withOptions(CUTOFF)
                .withResampling(MixtureRichness.FITTED_MODEL);
    }

    @Override
    public Estimate estimate(Abundance sample, Options options) {
        if (sample.singletons() == 0) {
            return Estimate.of(sample, sample.observed());
        }
        if (sample.doubletons() == 0) {
            return Estimate.notEstimable(sample, Notes.NO_DOUBLETONS);
        }
        PenalisedMixture fit = PenalisedMixture.fit(sample, options.get(CUTOFF));
        Estimate estimate =
                Estimate.of(sample, sample.observed() + fit.unseen()).withDetail("log-likelihood", fit.logLikelihood());
        return fit.converged() ? estimate : estimate.withNote(Notes.NOT_CONVERGED);
    }
}

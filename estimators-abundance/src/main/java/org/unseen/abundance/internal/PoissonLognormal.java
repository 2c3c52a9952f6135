package org.unseen.abundance.internal;

import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.unseen.Abundance;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Options;
import org.unseen.Statistic;
import org.unseen.common.internal.formula.MixtureRichness;
import org.unseen.internal.Citations;
import org.unseen.internal.Notes;

/** D / (1 − P(0)) under the Poisson-lognormal of greatest zero-truncated likelihood: Bulmer 1974. */
public final class PoissonLognormal implements Estimator<Abundance> {
    /** Below this the model is the Poisson, and at the other end a power law with no total. */
    private static final double MIN_SIGMA = 1e-3;

    private static final double MAX_SIGMA = 10;

    @Override
    public Descriptor<Abundance> descriptor() {
        return Descriptor.pointEstimate(
                        "poisson-lognormal",
                        Abundance.class,
                        "Maximum likelihood for log-normal abundances",
                        Citations.BULMER)
                .withResampling(MixtureRichness.FITTED_MODEL);
    }

    @Override
    public Estimate estimate(Abundance sample, Options options) {
        if (Models.hasOnlySingletons(sample)) {
            return Estimate.notEstimable(sample, Models.ONLY_SINGLETONS);
        }
        NegativeBinomialFit poisson = NegativeBinomialFit.poisson(sample);
        double evenRichness = poisson.richness(Double.POSITIVE_INFINITY);
        double rate = sample.total() / evenRichness;
        double pairs =
                Statistic.sumOverCounts(sample, count -> count * (count - 1.0)).value();
        if (pairs <= sample.total() * rate) {
            // The counts vary no more than one rate explains, so the likelihood falls from σ = 0.
            return describe(Estimate.of(sample, evenRichness), Math.log(rate), 0, poisson.logLikelihood());
        }
        Ridge ridge = new Ridge(sample, Math.log(rate));
        PoissonLognormalLikelihood best = ridge.summit();
        double richness = best.sigma == MAX_SIGMA ? Double.POSITIVE_INFINITY : sample.observed() / best.seenShare;
        Estimate estimate = describe(Estimate.of(sample, richness), best.mu, best.sigma, best.value);
        return ridge.converged ? estimate : estimate.withNote(Notes.NOT_CONVERGED);
    }

    private static Estimate describe(Estimate estimate, double mu, double sigma, double logLikelihood) {
        return estimate.withDetail("log-likelihood", logLikelihood)
                .withDetail("mu", mu)
                .withDetail("sigma", sigma);
    }

    /** The likelihood has a long, flat ridge, on which a search in both parameters at once stops short. This follows it. */
    private static final class Ridge {
        private static final int MAX_STEPS = 100;

        private final Abundance sample;
        private PoissonLognormalLikelihood latest;
        private boolean converged = true;

        Ridge(Abundance sample, double mu) {
            this.sample = sample;
            this.latest = new PoissonLognormalLikelihood(sample, mu, 1);
        }

        PoissonLognormalLikelihood summit() {
            boolean rising = slopeAt(1) > 0;
            double from;
            double to = 1;
            do {
                if (to == MIN_SIGMA || to == MAX_SIGMA) {
                    return latest;
                }
                from = to;
                to = rising ? Math.min(MAX_SIGMA, 2 * from) : Math.max(MIN_SIGMA, from / 2);
            } while (slopeAt(to) > 0 == rising);
            try {
                return at(new BrentSolver(1e-8, 0, 0).findRoot(this::slopeAt, Math.min(from, to), Math.max(from, to)));
            } catch (IllegalArgumentException slopeIsLostInRounding) {
                converged = false;
                return latest;
            }
        }

        private double slopeAt(double sigma) {
            return at(sigma).slopeInLogSigma;
        }

        /** The best μ for a σ, by Newton's method within a bracket. */
        private PoissonLognormalLikelihood at(double sigma) {
            double below = Double.NEGATIVE_INFINITY;
            double above = Double.POSITIVE_INFINITY;
            double reach = 1 + sigma * sigma;
            double mu = latest.mu;
            for (int i = 0; i < MAX_STEPS; i++) {
                latest = new PoissonLognormalLikelihood(sample, mu, sigma);
                below = latest.slopeInMu > 0 ? mu : below;
                above = latest.slopeInMu > 0 ? above : mu;
                double step = latest.curvatureInMu < 0
                        ? Math.max(-reach, Math.min(reach, -latest.slopeInMu / latest.curvatureInMu))
                        : Math.copySign(reach, latest.slopeInMu);
                if (Math.min(Math.abs(step), above - below) < 1e-10 * reach) {
                    return latest;
                }
                mu = mu + step > below && mu + step < above ? mu + step : (below + above) / 2;
            }
            converged = false;
            return latest;
        }
    }
}

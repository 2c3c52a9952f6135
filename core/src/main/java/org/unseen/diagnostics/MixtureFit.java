package org.unseen.diagnostics;

import java.util.List;
import org.unseen.internal.mixture.Fit;
import org.unseen.internal.mixture.Mixture;

/**
 * One fit on a {@link MixturePath}: groups of equally detectable species, and the share of the observed species in each.
 * This is Q of Mao, Colwell and Chang (2005), (3).
 */
public final class MixtureFit {
    private final Mixture mixture;
    private final boolean converged;
    private final long observed;

    MixtureFit(Fit fit, long observed) {
        this.mixture = fit.mixture();
        this.converged = fit.converged();
        this.observed = observed;
    }

    /**
     * The groups in ascending order: chances of detection in a unit for incidence, Poisson means for abundance. An
     * infinite mean stands for species that always reach the cutoff.
     */
    public List<Double> support() {
        return mixture.points().stream()
                .map(point -> mixture.kernel().parameter(point.component().position()))
                .toList();
    }

    /** Each group's share of the fitted species. They add up to 1. */
    public List<Double> weights() {
        return mixture.points().stream().map(Mixture.Point::weight).toList();
    }

    /** The logarithm of (4), with the binomial coefficients and without the multinomial one. */
    public double logLikelihood() {
        return mixture.logLikelihood();
    }

    /** Akaike's criterion, in which a support point at either end of its range counts as half a point. */
    public double aic() {
        return mixture.aic();
    }

    /** The observed species plus the unseen ones that this fit implies; infinite if it has a support point at 0. */
    public double richness() {
        return observed + mixture.unseen();
    }

    /** Whether the search reached a maximum. For the NPMLE, whether its gradient function is nowhere above 1e-6. */
    public boolean converged() {
        return converged;
    }

    @Override
    public String toString() {
        return "support " + support() + ", weights " + weights();
    }
}

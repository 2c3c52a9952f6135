package org.unseen.internal.mixture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unseen.SingleSample;
import org.unseen.internal.moments.Hankel;
import org.unseen.internal.moments.MomentSequence;

/**
 * The nonparametric maximum-likelihood mixture. Each round climbs to a local maximum, then adds a point wherever the
 * gradient function still rises above 0, until it does so nowhere.
 */
public final class Npmle {
    /** The gradient function must be below this everywhere. The search aims lower, to leave room for its grid. */
    private static final double CERTIFICATE = 1e-6;

    private static final double GOAL = 1e-8;
    private static final int MAX_ROUNDS = 50;

    /** The distance between starting points, on the kernel's standard scale. */
    private static final double SPACING = 1.5;

    private Npmle() {}

    public static Fit fit(SingleSample sample, Counts counts) {
        GradientFunction gradient = new GradientFunction(counts);
        Mixture mixture = exactFit(sample, counts).orElseGet(() -> spread(counts));
        for (int round = 1; ; round++) {
            Fit fit = LocalSearch.climb(mixture);
            List<GradientFunction.Peak> peaks = gradient.peaksAbove(GOAL + 100 * counts.noise(), fit.mixture());
            mixture = fit.mixture();
            for (GradientFunction.Peak peak : peaks) {
                mixture = add(mixture, peak);
            }
            if (round == MAX_ROUNDS || fit.mixture().isAsGoodAs(mixture)) {
                return new Fit(fit.mixture(), peaks.stream().allMatch(peak -> peak.height() < CERTIFICATE));
            }
        }
    }

    /** Adds a point with the best of a falling sequence of weights; the likelihood is concave in that weight. */
    private static Mixture add(Mixture mixture, GradientFunction.Peak peak) {
        Mixture best = mixture;
        for (double weight = 0.25; weight > 1e-18; weight /= 4) {
            Mixture candidate = mixture.plus(peak.component(), weight);
            if (candidate.meanLogLikelihood() > best.meanLogLikelihood()) {
                best = candidate;
            } else if (!mixture.isAsGoodAs(best)) {
                break;
            }
        }
        return best;
    }

    /** A point for each run of similar counts, so that every count starts out with a fair likelihood. */
    private static Mixture spread(Counts counts) {
        Kernel kernel = counts.kernel;
        List<Mixture.Point> points = new ArrayList<>();
        int i = 0;
        while (i < counts.size()) {
            double limit = kernel.standardize(roughPosition(counts, i)) + SPACING;
            double weight = 0;
            double moment = 0;
            for (; i < counts.size() && kernel.standardize(roughPosition(counts, i)) < limit; i++) {
                weight += counts.shares[i];
                moment += counts.shares[i] * roughPosition(counts, i);
            }
            points.add(new Mixture.Point(kernel.at(moment / weight), weight));
        }
        return new Mixture(counts, points);
    }

    /** Where a count is about as likely as the one below: λ = h(x − 1)/h(x). */
    private static double roughPosition(Counts counts, int i) {
        double logRate = counts.kernel.logBase((long) counts.values[i] - 1) - counts.logBases[i];
        return counts.kernel.positionOfRate(Math.exp(logRate));
    }

    /**
     * With few possible counts, many mixtures may match them all exactly, and differ in their number of unseen species.
     * The moment fit of the highest order, if it is a distribution, is the one among them with the fewest.
     */
    private static Optional<Mixture> exactFit(SingleSample sample, Counts counts) {
        Kernel kernel = counts.kernel;
        if (counts.size() < kernel.maxCount() || counts.size() > 2 * MomentSequence.MAX_ORDER) {
            return Optional.empty();
        }
        int order = counts.size() / 2;
        MomentSequence moments = MomentSequence.of(sample, order);
        List<Hankel.Atom> atoms = moments.solve(order).flatMap(Hankel::atoms).orElse(List.of());
        if (atoms.isEmpty() || !atoms.stream().allMatch(atom -> atom.point() > 0 && atom.mass() > 0)) {
            return Optional.empty();
        }
        List<Mixture.Point> points = new ArrayList<>();
        double rest = 1;
        for (Hankel.Atom atom : atoms) {
            Component component = kernel.at(kernel.positionOfRate(atom.point() / moments.scale()));
            double weight = atom.mass() / component.unseenOdds() / counts.species;
            points.add(new Mixture.Point(component, weight));
            rest -= weight;
        }
        // An odd number of counts leaves the last one over, for species that always reach it.
        double leftOver = counts.size() % 2 == 1 && Math.abs(rest) > 1e-9 ? rest : 0;
        points.add(new Mixture.Point(kernel.at(1), leftOver));
        return leftOver >= 0 ? Optional.of(new Mixture(counts, points)) : Optional.empty();
    }
}

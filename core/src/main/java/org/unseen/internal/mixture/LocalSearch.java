package org.unseen.internal.mixture;

import java.util.Optional;
import java.util.function.DoublePredicate;

/**
 * Climbs from a mixture to the nearest maximum of the likelihood, by Levenberg and Marquardt's method. Points may
 * vanish, coalesce, or reach or leave an end on the way, but none is added.
 */
final class LocalSearch {
    private static final int MAX_STEPS = 1000;
    private static final double FIRST_DAMPING = 0.1;
    private static final double MIN_DAMPING = 1e-13;
    private static final double MAX_DAMPING = 1e8;

    /** The residual that is aimed for, and the one that still counts as converged. */
    private static final double GOAL = 1e-10;

    private static final double ACCEPTABLE = 1e-7;

    /** Distances on the kernel's standard scale. */
    private static final double COALESCING = 0.1;

    private static final double JUST_INSIDE = 1e-3;

    private LocalSearch() {}

    static Fit climb(Mixture start) {
        return climb(start, end -> true);
    }

    /** As EM would: a point that starts at an end stays there, and goes on counting as half a point. */
    static Fit climbKeepingEnds(Mixture start) {
        return climb(start, end -> start.points().stream().noneMatch(point -> point.position() == end));
    }

    private static Fit climb(Mixture start, DoublePredicate mayLeave) {
        Mixture mixture = start;
        double damping = FIRST_DAMPING;
        for (int steps = 0; steps < MAX_STEPS; steps++) {
            NewtonStep step = new NewtonStep(mixture);
            Optional<Mixture> next = Optional.empty();
            if (step.residual() > GOAL + 10 * start.counts.noise()) {
                Mixture current = mixture;
                while (next.isEmpty() && damping < MAX_DAMPING) {
                    next = step.take(damping).filter(candidate -> candidate.isAsGoodAs(current));
                    damping = next.isPresent() ? Math.max(MIN_DAMPING, damping / 5) : damping * 4;
                }
            }
            if (next.isPresent()) {
                mixture = coalesce(next.get());
                continue;
            }
            Optional<Mixture> released = releaseEnd(mixture, mayLeave);
            if (released.isEmpty()) {
                return new Fit(mixture, step.residual() < ACCEPTABLE);
            }
            mixture = released.get();
            damping = FIRST_DAMPING;
        }
        return new Fit(mixture, new NewtonStep(mixture).residual() < ACCEPTABLE);
    }

    /** Two points that are running together make the curvature singular, so they are joined once that costs nothing. */
    private static Mixture coalesce(Mixture start) {
        Kernel kernel = start.kernel();
        Mixture mixture = start;
        for (int j = mixture.size() - 2; j >= 0; j--) {
            double gap = kernel.standardize(mixture.point(j + 1).position())
                    - kernel.standardize(mixture.point(j).position());
            if (gap < COALESCING) {
                Mixture merged = mixture.merge(j);
                mixture = merged.isAsGoodAs(mixture) ? merged : mixture;
            }
        }
        return mixture;
    }

    /** Moves a point off an end if the likelihood rises inward. */
    private static Optional<Mixture> releaseEnd(Mixture mixture, DoublePredicate mayLeave) {
        double inside = mixture.kernel().unstandardize(JUST_INSIDE);
        for (int j = 0; j < mixture.size(); j++) {
            if (!mixture.point(j).component().isInside()
                    && mayLeave.test(mixture.point(j).position())) {
                Mixture moved = mixture.move(j, Math.abs(mixture.point(j).position() - inside));
                if (!mixture.isAsGoodAs(moved)) {
                    return Optional.of(moved);
                }
            }
        }
        return Optional.empty();
    }
}

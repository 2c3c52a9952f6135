package org.unseen.internal.mixture;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.unseen.SingleSample;
import org.unseen.internal.Stirling;

/**
 * The likelihood of u, the number of species that further effort will add to the D seen, under the best mixture of rates
 * for each u:
 *
 * <p>ℓ(u) = ln Γ(D + u + 1) − ln Γ(u + 1) + max over mixtures of (u ln P<sub>0</sub> + Σ f<sub>j</sub> ln P<sub>j</sub>),
 *
 * <p>where P are the chances of the {@link CountCells}. Up to a constant this is the likelihood of a perfect fit less the
 * mixture's misfit. Both are convex in u, so ℓ may have several maxima; but tangents to the misfit bound it from above, and
 * the search ends only when they leave no room for a higher one.
 *
 * <p>An instance is immutable, and a limit does not depend on which others were asked for.
 */
public final class ProfileLikelihood {
    /** The errors that are allowed in one value of ℓ, and in its supremum. */
    private static final double FIT_TOLERANCE = 1e-5;

    private static final double PEAK_TOLERANCE = 1e-3;

    /** The error that is allowed in a limit, in standard errors. */
    private static final double LIMIT_TOLERANCE = 1e-4;

    private static final int MAX_POINTS = 500;
    private static final int GROWTH = 4;

    private final CellNpmle npmle;

    private final double observed;
    private final boolean endless;

    /** The values that were tried in the search for the supremum, from u = 0 upward. */
    private final List<Point> points = new ArrayList<>();

    private final Point best;
    private final Supplier<Point> leastCorrectedMisfit = Suppliers.memoize(this::findLeastCorrectedMisfit);

    private record Point(double unseen, CellNpmle.Solution fit, double logLikelihood) {
        double misfit() {
            return fit.mixture().misfit;
        }

        double misfitSlope() {
            return -fit.mixture().logOfExpectedShare(0);
        }

        /** What ℓ is at most. Limits use this, so that a fit that stops short can only widen them. */
        double optimistic() {
            return logLikelihood + fit.gap();
        }
    }

    /**
     * Finds the supremum of ℓ.
     *
     * @param sample with at least one species and, for incidence, two units
     * @param cutoff τ, the largest count with a cell of its own
     * @param effort above the sample's; infinite for the whole community's richness
     */
    public ProfileLikelihood(SingleSample sample, int cutoff, double effort) {
        double furtherEffort = (effort - sample.effort()) / sample.effort();
        CountCells cells = new CountCells(sample, cutoff, furtherEffort);
        this.npmle = new CellNpmle(cells, FIT_TOLERANCE);

        this.observed = sample.observed();
        this.endless = Double.isInfinite(effort);

        double singletons = sample.singletons();
        double guess = 1 + singletons * Math.min(furtherEffort, singletons / (2 * sample.doubletons() + 2));
        Point first = point(npmle.fit(with(guess, cells.species())));
        points.add(at(0, first));
        points.add(first);
        while (risesBeyond(last()) && points.size() < MAX_POINTS) {
            points.add(at(GROWTH * last().unseen, last()));
        }
        while (splitMostPromising()) {}
        this.best = highest();
    }

    /** Whether every fit in the search for the supremum converged, and the search too. */
    public boolean converged() {
        return points.size() < MAX_POINTS && points.stream().allMatch(point -> point.fit.converged());
    }

    /** The chance of so great a misfit if the counts do come from a mixture, or more: its deviance is at most χ² on τ. */
    public double goodnessOfFit() {
        int cutoff = best.fit.mixture().species.length - 2;
        return RegularizedGamma.Q.value(cutoff / 2.0, Math.max(0, best.misfit()));
    }

    /** The u of greatest likelihood; infinite if ℓ rises for ever. */
    public double mostLikely() {
        int index = points.indexOf(best);
        boolean rising = slope(best) > 0;
        int neighbour = rising ? index + 1 : index - 1;
        if (neighbour == points.size()) {
            return endless ? Double.POSITIVE_INFINITY : best.unseen;
        }
        if (neighbour < 0 || slope(points.get(neighbour)) > 0 == rising) {
            return best.unseen;
        }
        return root(this::slope, best, points.get(neighbour), 0);
    }

    /** The least u with 2(ℓ* − ℓ(u)) at most a threshold, where ℓ* is the supremum. */
    public double lowerLimit(double threshold) {
        int inside = 0;
        while (distanceOutside(points.get(inside), threshold) > 0) {
            inside++;
        }
        if (inside == 0) {
            return 0;
        }
        return root(
                point -> distanceOutside(point, threshold),
                points.get(inside),
                points.get(inside - 1),
                LIMIT_TOLERANCE);
    }

    /** The greatest such u. At an infinite effort there is none: any number of species may be too rare to meet. */
    public double upperLimit(double threshold) {
        if (endless) {
            return Double.POSITIVE_INFINITY;
        }
        int index = points.size() - 1;
        while (distanceOutside(points.get(index), threshold) > 0) {
            index--;
        }
        Point next = points.get(Math.min(index + 1, points.size() - 1));
        return crossingAbove(points.get(index), next, point -> distanceOutside(point, threshold));
    }

    /**
     * Raises an upper limit to the greatest u whose misfit alone, doubled, is within a threshold of its least.
     *
     * <p>A large u is one of many that are about as likely, and ℓ holds that against it. So a sample with few singletons
     * would rule out a long tail of rare species that it fits perfectly well. The misfit has no such leaning. It is taken
     * with half a singleton more, as a correction for continuity.
     */
    public double raisedByMisfit(double limit, double threshold) {
        if (Double.isInfinite(limit)) {
            return limit;
        }
        Point base = leastCorrectedMisfit.get();
        ToDoubleFunction<Point> distance =
                point -> distance(point.misfit() - point.fit.gap() - base.misfit(), threshold);
        Point start = limit > base.unseen ? at(limit, base) : base;
        return distance.applyAsDouble(start) > 0 ? limit : crossingAbove(start, start, distance);
    }

    private Point findLeastCorrectedMisfit() {
        double[] corrected = with(Math.max(best.unseen, 1e-6), best.fit.mixture().species);
        corrected[1] += 0.5;
        Point start = point(npmle.refit(corrected, best.fit.mixture()));
        ToDoubleFunction<Point> rise = point -> point.misfitSlope() * Math.sqrt(1 + point.unseen);
        return rise.applyAsDouble(start) > 0 ? start : at(crossingAbove(start, start, rise), start);
    }

    /** From a point inside a limit, outward. */
    private double crossingAbove(Point start, Point next, ToDoubleFunction<Point> distance) {
        Point inside = start;
        Point outside = next;
        while (distance.applyAsDouble(outside) <= 0) {
            if (Double.isInfinite(GROWTH * outside.unseen)) {
                return Double.POSITIVE_INFINITY;
            }
            inside = outside;
            outside = at(1 + GROWTH * inside.unseen, inside);
        }
        return root(distance, inside, outside, LIMIT_TOLERANCE);
    }

    private double distanceOutside(Point point, double threshold) {
        return distance(best.logLikelihood - point.optimistic(), threshold);
    }

    /** How far a fall in log-likelihood passes a threshold, as a normal deviate, which is nearly linear in u. */
    private static double distance(double fall, double threshold) {
        return Math.sqrt(2 * Math.max(0, fall)) - Math.sqrt(threshold);
    }

    /** Where a function is 0 between two points. Each fit starts from the nearest one so far. */
    private double root(ToDoubleFunction<Point> function, Point one, Point other, double tolerance) {
        List<Point> tried = new ArrayList<>(List.of(one, other));
        return new BrentSolver(1e-10, 1e-6, tolerance)
                .findRoot(
                        unseen -> {
                            Point nearest = Collections.min(
                                    tried, Comparator.comparingDouble(point -> Math.abs(point.unseen - unseen)));
                            Point point = nearest.unseen == unseen ? nearest : at(unseen, nearest);
                            tried.add(point);
                            return function.applyAsDouble(point);
                        },
                        Math.min(one.unseen, other.unseen),
                        Math.max(one.unseen, other.unseen));
    }

    /** A misfit that falls for ever does so as 1/u, and then has u times its slope still to lose. */
    private boolean risesBeyond(Point point) {
        return -point.misfitSlope() * point.unseen > (endless ? PEAK_TOLERANCE / 10 : 0);
    }

    /** Halves the stretch where ℓ could be highest; false if it cannot be higher anywhere than it is known to be. */
    private boolean splitMostPromising() {
        Point highest = highest();
        double promise = highest.logLikelihood + PEAK_TOLERANCE + 4e-14 * observed;
        int chosen = -1;
        for (int i = 1; i < points.size(); i++) {
            double ceiling = ceilingBetween(points.get(i - 1), points.get(i));
            if (ceiling > promise) {
                promise = ceiling;
                chosen = i;
            }
        }
        if (chosen < 0 || points.size() >= MAX_POINTS) {
            return false;
        }
        Point right = points.get(chosen);
        points.add(chosen, at((points.get(chosen - 1).unseen + right.unseen) / 2, right));
        return true;
    }

    /** With the misfit's two tangents in its place, ℓ is highest at an end or where they meet. */
    private double ceilingBetween(Point left, Point right) {
        double width = right.unseen - left.unseen;
        double tangentAtLeft = right.misfit() - right.misfitSlope() * width;
        if (left.unseen == 0) {
            // The tangent at 0 is vertical. But ℓ bends down by no more than ln Γ(u + 1) does: π²/6.
            double bulge = width * width * Math.PI * Math.PI / 48;
            return Math.min(perfectFit(0) - tangentAtLeft, Math.max(left.logLikelihood, right.logLikelihood) + bulge);
        }
        double turn = right.misfitSlope() - left.misfitSlope();
        double offset = turn > 0 ? Math.max(0, Math.min(width, (left.misfit() - tangentAtLeft) / turn)) : 0;
        double misfit =
                Math.max(left.misfit() + left.misfitSlope() * offset, tangentAtLeft + right.misfitSlope() * offset);
        return perfectFit(left.unseen + offset) - misfit;
    }

    private double slope(Point point) {
        double total = observed + point.unseen;
        return Digamma.value(total + 1)
                - Digamma.value(point.unseen + 1)
                + Math.log(point.fit.mixture().expected[0] / total);
    }

    private Point last() {
        return points.get(points.size() - 1);
    }

    private Point highest() {
        return Collections.max(points, Comparator.comparingDouble(Point::logLikelihood));
    }

    private Point at(double unseen, Point neighbour) {
        CellMixture start = neighbour.fit.mixture();
        return point(npmle.refit(with(unseen, start.species), start));
    }

    private Point point(CellNpmle.Solution fit) {
        double unseen = fit.mixture().species[0];
        return new Point(unseen, fit, perfectFit(unseen) - fit.mixture().misfit);
    }

    private static double[] with(double unseen, double[] species) {
        double[] all = species.clone();
        all[0] = unseen;
        return all;
    }

    /** ℓ if each cell's chance were its share of the species, less a constant. */
    private double perfectFit(double unseen) {
        return factorialRemainder(observed + unseen) - factorialRemainder(unseen);
    }

    /** ln Γ(x + 1) − x ln x + x. */
    private static double factorialRemainder(double x) {
        if (x >= 20) {
            return Math.log(2 * Math.PI * x) / 2 + Stirling.error(x);
        }
        return x == 0 ? 0 : LogGamma.value(x + 1) - x * Math.log(x) + x;
    }
}

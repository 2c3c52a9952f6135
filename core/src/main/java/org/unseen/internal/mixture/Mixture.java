package org.unseen.internal.mixture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.unseen.internal.Numerics;

/** A discrete mixture of a kernel, Q of Mao, Colwell and Chang 2005, (3), with its likelihood (4) for some counts. */
public final class Mixture {
    /** A density this far below another's, in logarithms, adds nothing to it. */
    private static final double NEGLIGIBLE = -60;

    /** A support point. Its weight is its share of the observed species. */
    public record Point(Component component, double weight) {
        double position() {
            return component.position();
        }
    }

    final Counts counts;
    /** ln f_Q(x), by count. */
    final double[] logDensities;
    /** f_t(x) / f_Q(x), by point and count. */
    final double[][] ratios;

    private final List<Point> points;
    private final double meanLogLikelihood;

    /** Sorts the points, drops those with no weight, joins those that coincide, and makes the weights add up to 1. */
    Mixture(Counts counts, List<Point> points) {
        this.counts = counts;
        this.points = normalize(points);
        this.logDensities = new double[counts.size()];
        this.ratios = new double[size()][counts.size()];
        double sum = 0;
        for (int i = 0; i < counts.size(); i++) {
            logDensities[i] = evaluate(i);
            sum += counts.shares[i] * logDensities[i];
        }
        this.meanLogLikelihood = Double.isNaN(sum) ? Double.NEGATIVE_INFINITY : sum;
    }

    /** The one-point mixture of greatest likelihood: its mean count is the observed one. */
    public static Mixture homogeneous(Counts counts) {
        double excess = 0;
        for (int i = 0; i < counts.size(); i++) {
            excess += counts.shares[i] * (counts.values[i] - 1);
        }
        double target = Math.min(excess, counts.kernel.maxCount() - 1.0);
        double position = Numerics.root(t -> counts.kernel.at(t).excess() - target, 0, 1);
        return new Mixture(counts, List.of(new Point(counts.kernel.at(position), 1)));
    }

    private static List<Point> normalize(List<Point> points) {
        List<Point> sorted = new ArrayList<>(points);
        sorted.removeIf(point -> !(point.weight > 0));
        sorted.sort(Comparator.comparingDouble(Point::position));
        double total = 0;
        for (Point point : sorted) {
            total += point.weight;
        }
        List<Point> distinct = new ArrayList<>();
        for (Point point : sorted) {
            int last = distinct.size() - 1;
            boolean repeated = last >= 0 && distinct.get(last).position() == point.position();
            distinct.add(
                    new Point(point.component, point.weight / total + (repeated ? distinct.remove(last).weight : 0)));
        }
        return distinct;
    }

    /** Fills in one count's ratios and returns its log density, working relative to the likeliest component. */
    private double evaluate(int i) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int j = 0; j < size(); j++) {
            ratios[j][i] = points.get(j).component.logDensity(counts.values[i], counts.logBases[i]);
            largest = ratios[j][i] > largest ? ratios[j][i] : largest;
        }
        double density = 0;
        for (int j = 0; j < size(); j++) {
            double relative = ratios[j][i] - largest;
            ratios[j][i] = relative > NEGLIGIBLE ? Math.exp(relative) : 0;
            density += points.get(j).weight * ratios[j][i];
        }
        double reciprocal = 1 / density;
        for (int j = 0; j < size(); j++) {
            ratios[j][i] *= reciprocal;
        }
        return largest + Math.log(density);
    }

    public Kernel kernel() {
        return counts.kernel;
    }

    public List<Point> points() {
        return Collections.unmodifiableList(points);
    }

    int size() {
        return points.size();
    }

    Point point(int j) {
        return points.get(j);
    }

    double meanLogLikelihood() {
        return meanLogLikelihood;
    }

    boolean isAsGoodAs(Mixture other) {
        return meanLogLikelihood >= other.meanLogLikelihood - counts.noise();
    }

    /** With the binomial coefficients, and without the multinomial one. */
    public double logLikelihood() {
        return counts.species * meanLogLikelihood;
    }

    /** 2 index(Q) − 1 of (15): a point at either end has a weight but no free position. */
    public int parameters() {
        return size()
                - 1
                + (int) points.stream()
                        .filter(point -> point.component.isInside())
                        .count();
    }

    public double aic() {
        return 2 * (parameters() - logLikelihood());
    }

    /** The number of unseen species; infinite if there is a point at 0. */
    public double unseen() {
        return counts.species
                * points.stream()
                        .mapToDouble(point -> point.weight * point.component.unseenOdds())
                        .reduce(0, Double::sum);
    }

    /** The expected number of observed species with a count. */
    public double expectedFrequency(long count) {
        double logBase = counts.kernel.logBase(count);
        double density = 0;
        for (Point point : points) {
            density += point.weight * Math.exp(point.component.logDensity(count, logBase));
        }
        return counts.species * density;
    }

    /** With points j and j + 1 joined at their centre of weight. */
    Mixture merge(int j) {
        List<Point> merged = new ArrayList<>(points);
        Point right = merged.remove(j + 1);
        Point left = merged.get(j);
        double weight = left.weight + right.weight;
        double centre = (left.weight * left.position() + right.weight * right.position()) / weight;
        merged.set(j, new Point(counts.kernel.at(Math.min(1, centre)), weight));
        return new Mixture(counts, merged);
    }

    /** With point j at another position. */
    Mixture move(int j, double position) {
        List<Point> moved = new ArrayList<>(points);
        moved.set(j, new Point(counts.kernel.at(position), point(j).weight));
        return new Mixture(counts, moved);
    }

    /** With one more point, whose weight is relative to all the others together. */
    Mixture plus(Component component, double weight) {
        List<Point> more = new ArrayList<>(points);
        more.add(new Point(component, weight));
        return new Mixture(counts, more);
    }
}

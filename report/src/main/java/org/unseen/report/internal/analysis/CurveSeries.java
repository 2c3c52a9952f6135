package org.unseen.report.internal.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.CurvePoint;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.SingleSample;

/** One estimator's accumulation curve for one sample, at some points. */
public record CurveSeries(String name, SingleSample sample, String spec, Descriptor<?> estimator, List<Point> points) {
    private static final int POINTS_PER_SIDE = 20;
    /** The most points that the grid has. */
    public static final int GRID_SIZE = 2 * POINTS_PER_SIDE;

    /** Where a point lies in relation to the sample. */
    public enum Part {
        RAREFIED,
        OBSERVED,
        EXTRAPOLATED
    }

    public record Point(CurvePoint place, double effort, Estimate estimate) {
        /** The effort for a coverage is found numerically, and may miss a whole number by rounding alone. */
        static Point of(CurvePoint place, SingleSample sample, Estimate estimate) {
            double effort = place.effortIn(sample);
            boolean isWhole = place.coverage().isPresent() && Math.abs(effort - Math.rint(effort)) < 1e-9 * effort;
            return new Point(place, isWhole ? Math.rint(effort) : effort, estimate);
        }

        public double q() {
            return place.q();
        }
    }

    /** Whole efforts from 1 to the sample's own, and as many again from there to the last. */
    public static List<CurvePoint> grid(SingleSample sample, double last) {
        double own = Math.max(1, sample.effort());
        double end = Math.max(last, own);
        return DoubleStream.concat(
                        IntStream.range(0, POINTS_PER_SIDE).mapToDouble(i -> 1 + (own - 1) * i / (POINTS_PER_SIDE - 1)),
                        IntStream.rangeClosed(1, POINTS_PER_SIDE)
                                .mapToDouble(i -> own + (end - own) * i / POINTS_PER_SIDE))
                .map(Math::rint)
                .distinct()
                .mapToObj(CurvePoint::atEffort)
                .toList();
    }

    public static List<CurvePoint> atOrders(List<CurvePoint> points, List<Double> orders) {
        return orders.stream()
                .flatMap(q -> points.stream().map(point -> point.withOrder(q)))
                .toList();
    }

    public OptionalDouble coverageAt(Point point) {
        return sample.hasCoverage() ? OptionalDouble.of(sample.coverageAt(point.effort)) : OptionalDouble.empty();
    }

    public Part partOf(Point point) {
        if (point.effort == sample.effort()) {
            return Part.OBSERVED;
        }
        return point.effort < sample.effort() ? Part.RAREFIED : Part.EXTRAPOLATED;
    }

    public CurveSeries where(Predicate<Point> isKept) {
        return new CurveSeries(
                name, sample, spec, estimator, points.stream().filter(isKept).toList());
    }

    /** With only the points at some places, in their order. */
    public CurveSeries at(List<CurvePoint> places) {
        Map<CurvePoint, Point> byPlace =
                points.stream().collect(toMap(Point::place, point -> point, (first, same) -> first));
        return new CurveSeries(
                name,
                sample,
                spec,
                estimator,
                places.stream().map(place -> requireNonNull(byPlace.get(place))).toList());
    }

    public Stream<Estimate> estimates() {
        return points.stream().map(Point::estimate);
    }
}

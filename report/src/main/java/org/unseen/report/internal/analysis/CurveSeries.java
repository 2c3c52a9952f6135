package org.unseen.report.internal.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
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
    private static final int EARLY_POINTS = 10;

    /** The most points that either grid has. */
    public static final int GRID_SIZE = 2 * POINTS_PER_SIDE + EARLY_POINTS;

    public record Point(int q, double effort, Estimate estimate) {}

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

    /** The grid, with further points where a curve is steepest: between its first two. */
    public static List<CurvePoint> gridForPlot(SingleSample sample, double last) {
        double firstStep = sample.effort() / (POINTS_PER_SIDE - 1.0);
        Stream<CurvePoint> early = IntStream.rangeClosed(1, EARLY_POINTS)
                .mapToObj(i -> CurvePoint.atEffort(Math.max(1, Math.rint(firstStep / Math.pow(2, i)))));
        return Stream.concat(early, grid(sample, last).stream())
                .distinct()
                .sorted(Comparator.comparingDouble(point -> point.effortIn(sample)))
                .toList();
    }

    public static List<CurvePoint> atOrders(List<CurvePoint> points, List<Integer> orders) {
        return orders.stream()
                .flatMap(q -> points.stream().map(point -> point.withOrder(q)))
                .toList();
    }

    public OptionalDouble coverageAt(Point point) {
        return sample.hasCoverage() ? OptionalDouble.of(sample.coverageAt(point.effort)) : OptionalDouble.empty();
    }

    public Stream<Estimate> estimates() {
        return points.stream().map(Point::estimate);
    }
}

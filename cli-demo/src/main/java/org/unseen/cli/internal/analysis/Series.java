package org.unseen.cli.internal.analysis;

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
public record Series(String name, SingleSample sample, String spec, Descriptor<?> estimator, List<Point> points) {
    public static final int GRID_SIZE = 40;

    private static final int POINTS_PER_SIDE = GRID_SIZE / 2;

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

    public static List<CurvePoint> atOrders(List<CurvePoint> points, List<Integer> orders) {
        return orders.stream()
                .flatMap(q -> points.stream().map(point -> point.withOrder(q)))
                .toList();
    }

    public OptionalDouble coverageAt(Point point) {
        return Analysis.hasCoverage(sample)
                ? OptionalDouble.of(sample.coverageAt(point.effort))
                : OptionalDouble.empty();
    }

    public Stream<Estimate> estimates() {
        return points.stream().map(Point::estimate);
    }
}

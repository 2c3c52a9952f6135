package org.unseen.report.internal.analysis;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.unseen.CurvePoint;
import org.unseen.SingleSample;

/**
 * What curves are drawn against, and so where they must be read. An interval at a fixed coverage is wider than the one
 * at the same sample's effort, since each replicate needs an effort of its own to reach it.
 */
public enum CurveAxis {
    EFFORT,
    LOG_EFFORT,
    COVERAGE;

    private static final int RAREFIED_STEPS = 30;
    private static final int EXTRAPOLATED_STEPS = 8;
    private static final int FAR_STEPS = 24;

    /** The most points that {@link #smoothGrid} has. */
    public static final int GRID_SIZE = 1 + RAREFIED_STEPS + FAR_STEPS;

    /** Points that lie closest where a curve bends most, so that straight lines between them show no kink. */
    public List<CurvePoint> smoothGrid(SingleSample sample, double last) {
        double own = Math.max(1, sample.effort());
        double multiple = Math.max(2, last / own);
        DoubleStream rarefied = shares(RAREFIED_STEPS)
                .map(share -> this == EFFORT ? own * share * share * share : Math.pow(own, Math.pow(share, 0.8)));
        DoubleStream extrapolated =
                shares(multiple > 3 ? FAR_STEPS : EXTRAPOLATED_STEPS).map(share -> own * Math.pow(multiple, share));
        return DoubleStream.concat(rarefied, extrapolated)
                .map(effort -> Math.max(1, Math.rint(effort)))
                .distinct()
                .mapToObj(effort -> place(sample, CurvePoint.atEffort(effort)))
                .toList();
    }

    private static DoubleStream shares(int steps) {
        return IntStream.rangeClosed(0, steps).mapToDouble(step -> (double) step / steps);
    }

    /** The same place on the curve, as this axis fixes it. */
    public CurvePoint place(SingleSample sample, CurvePoint atEffort) {
        double coverage = sample.coverageAt(atEffort.effortIn(sample));
        return this == COVERAGE && fixesEffort(coverage) ? CurvePoint.atCoverage(coverage) : atEffort;
    }

    /** Whether a point's interval is of the kind that a band on this axis shows. */
    public boolean suits(SingleSample sample, CurveSeries.Point point) {
        boolean byCoverage = point.place().coverage().isPresent();
        return this == COVERAGE ? byCoverage || !fixesEffort(sample.coverageAt(point.effort())) : !byCoverage;
    }

    /** Many efforts may give no coverage, or all of it. */
    private static boolean fixesEffort(double coverage) {
        return coverage > 1e-9 && coverage < 1 - 1e-9;
    }
}

package org.unseen.report.internal.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.unseen.Estimate;
import org.unseen.Interval;
import org.unseen.SingleSample;
import org.unseen.diagnostics.LatentDistribution;
import org.unseen.diagnostics.LogRatioPlot;
import org.unseen.diagnostics.MixturePath;

/**
 * What one sample says of how uneven its community is, and of how far the bounds and mixtures can be taken.
 *
 * @param cv the coefficient of variation of the rare species, as ACE or ICE estimates it
 */
public record Diagnosis(
        String name,
        SingleSample sample,
        OptionalDouble cv,
        List<Bound> bounds,
        Optional<MixturePath> mixtures,
        LogRatioPlot logRatio) {

    /** Past this, counts say nothing of the unseen species, and their factorials would flatten the plot. */
    public static final int MAX_PLOTTED_COUNT = 10;

    /**
     * The moment bound of one order.
     *
     * @param plain the formula's own value
     * @param monotone the largest value up to this order, resampled unless the user said not to
     * @param lastIncreasing whether the paper's first rule picks this order
     * @param highestLimit whether its second rule does
     */
    public record Bound(
            int order,
            Estimate plain,
            Estimate monotone,
            boolean lastIncreasing,
            boolean highestLimit,
            Optional<LatentDistribution> latent) {
        /** The value before it is raised to the observed number. */
        public OptionalDouble value() {
            return EstimateParts.detail(plain, "unmonotonized");
        }

        public OptionalDouble lowerLimit(Confidence confidence) {
            return monotone.oneSidedInterval(confidence.level()).stream()
                    .mapToDouble(Interval::lower)
                    .findFirst();
        }
    }

    public List<LogRatioPlot.Point> plottedPoints() {
        return logRatiosTo(MAX_PLOTTED_COUNT);
    }

    public List<LogRatioPlot.Point> logRatiosTo(long count) {
        return logRatio.points().stream()
                .filter(point -> point.count() <= count)
                .toList();
    }

    public Stream<Estimate> estimates() {
        return bounds.stream().map(Bound::monotone);
    }
}

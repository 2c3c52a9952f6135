package org.unseen.diagnostics;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.apache.commons.numbers.gamma.LogGamma;
import org.unseen.Incidence;
import org.unseen.SingleSample;
import org.unseen.Tally;
import org.unseen.internal.Stirling;

/**
 * The heterogeneity diagnostic of Mao and Lindsay (2001, &sect;3): ln f<sub>x</sub> &minus; ln h(x) &minus; x ln
 * &lambda;<sub>0</sub> against the count x, where h(x) is 1/x! for abundance and C(N, x) for incidence. The points lie on
 * a line if all species are equally easy to find, and curve upward if they are not.
 *
 * <pre>{@code
 * LogRatioPlot.of(sample).points().forEach(point -> System.out.println(point.count() + " " + point.value()));
 * }</pre>
 */
public final class LogRatioPlot {
    private final List<Point> points;

    private LogRatioPlot(List<Point> points) {
        this.points = points;
    }

    /** The plot with &lambda;<sub>0</sub> = 1 for abundance and 2/N for incidence, as in the paper's two figures. */
    public static LogRatioPlot of(SingleSample sample) {
        return of(sample, sample instanceof Incidence ? 2.0 / Math.max(1, sample.effort()) : 1);
    }

    /** The plot with a given &lambda;<sub>0</sub> above 0, which tilts it and leaves its curvature as it is. */
    public static LogRatioPlot of(SingleSample sample, double reference) {
        checkArgument(reference > 0 && Double.isFinite(reference), "reference must be above 0, not %s", reference);
        Tally tally = sample.tally();
        List<Point> points = new ArrayList<>();
        for (int pattern = 0; pattern < tally.size(); pattern++) {
            long count = tally.count(pattern);
            double species = tally.species(pattern);
            double logBase = sample instanceof Incidence
                    ? Stirling.logChoose(sample.effort(), count)
                    : -LogGamma.value(count + 1.0);
            points.add(new Point(
                    count, Math.log(species) - logBase - count * Math.log(reference), 1 / Math.sqrt(species)));
        }
        return new LogRatioPlot(List.copyOf(points));
    }

    /** A point for each count that some species has, in ascending order. */
    public List<Point> points() {
        return points;
    }

    /**
     * The height at {@code count} of the line through the points for 1 and 2, if both exist. At 0 it is the logarithm of
     * Chao's lower bound to the number of unseen species.
     */
    public OptionalDouble line(double count) {
        if (points.size() < 2 || points.get(1).count != 2) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(points.get(0).value + (count - 1) * (points.get(1).value - points.get(0).value));
    }

    /** One point of the plot. */
    public static final class Point {
        private final long count;
        private final double value;
        private final double standardError;

        private Point(long count, double value, double standardError) {
            this.count = count;
            this.value = value;
            this.standardError = standardError;
        }

        /** x: how many times, or in how many units, these species were seen. */
        public long count() {
            return count;
        }

        /** The log ratio. */
        public double value() {
            return value;
        }

        /** 1/&radic;f<sub>x</sub>: the delta method's error for a Poisson f<sub>x</sub>, and a little high otherwise. */
        public double standardError() {
            return standardError;
        }

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%d: %.3f (se %.3f)", count, value, standardError);
        }
    }
}

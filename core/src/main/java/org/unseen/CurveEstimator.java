package org.unseen;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Estimates how many species a smaller or larger sample would hold. Get one by name from {@link Estimators#getCurve}. To
 * add your own, implement this in a public class and name that class in {@code
 * META-INF/services/org.unseen.CurveEstimator}. The registry does the same routine work as for an {@link Estimator}.
 *
 * @param <S> the kind of sample that it takes
 */
public non-sealed interface CurveEstimator<S extends SingleSample> extends Provider<S> {
    /** Fits the curve with the given options. */
    Curve fit(S sample, Options options);

    /** Fits the curve with the options that this was looked up with, and otherwise the defaults. */
    default Curve fit(S sample) {
        return fit(sample, Options.DEFAULTS);
    }

    /** Fits the curve once, and reads it at each of some points. */
    default List<Estimate> estimate(S sample, List<CurvePoint> points) {
        Curve curve = fit(sample);
        // Finding the effort for a coverage takes a search, and serves every order.
        Map<CurvePoint, Double> efforts = new HashMap<>();
        return points.stream()
                .map(point -> point.read(
                        curve, sample, efforts.computeIfAbsent(point.withOrder(0), place -> place.effortIn(sample))))
                .toList();
    }
}

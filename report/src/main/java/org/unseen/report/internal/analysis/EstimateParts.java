package org.unseen.report.internal.analysis;

import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.unseen.Estimate;

/** The numbers of an estimate that may be missing. */
public final class EstimateParts {
    private EstimateParts() {}

    public static OptionalDouble value(Estimate estimate) {
        return estimate.status() == Estimate.Status.NOT_ESTIMABLE
                ? OptionalDouble.empty()
                : OptionalDouble.of(estimate.value());
    }

    public static OptionalDouble detail(Estimate estimate, String name) {
        Double figure = estimate.details().get(name);
        return figure == null ? OptionalDouble.empty() : OptionalDouble.of(figure);
    }

    /** The most replicates that any of the estimates was given; 0 if none was resampled. */
    public static int replicates(Stream<Estimate> estimates) {
        return estimates.mapToInt(Estimate::replicates).max().orElse(0);
    }
}

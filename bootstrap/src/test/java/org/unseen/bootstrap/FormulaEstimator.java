package org.unseen.bootstrap;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Estimators;
import org.unseen.Options;
import org.unseen.Quantity;
import org.unseen.Sample;

/** A plugin that the bootstrap has never heard of. */
record FormulaEstimator<S extends Sample>(
        Descriptor<S> descriptor, Function<S, Estimate> formula, Supplier<Map<List<Long>, Double>> fitted)
        implements Estimator<S> {

    static <S extends Sample> FormulaEstimator<S> of(Class<S> type, Quantity quantity, Function<S, Estimate> formula) {
        return new FormulaEstimator<>(
                Descriptor.pointEstimate("plugin", type, "", "").withQuantity(quantity), formula, Map::of);
    }

    Estimator<S> registered() {
        return Estimators.of(this).get("plugin", descriptor.sampleType());
    }

    @Override
    public Estimate estimate(S sample, Options options) {
        return formula.apply(sample);
    }

    @Override
    public Map<List<Long>, Double> fittedPatterns(S sample, Options options) {
        return fitted.get();
    }
}

package org.unseen;

import java.util.function.Function;

/** A plugin that is no more than a formula. */
record FormulaEstimator(Quantity quantity, Function<Sample, Estimate> formula) implements Estimator<Sample> {
    @Override
    public Descriptor<Sample> descriptor() {
        return Descriptor.pointEstimate("plugin", Sample.class, "", "").withQuantity(quantity);
    }

    @Override
    public Estimate estimate(Sample sample, Options options) {
        return formula.apply(sample);
    }

    Estimate throughRegistry(Sample sample) {
        return Estimators.of(this).estimate("plugin", sample);
    }
}

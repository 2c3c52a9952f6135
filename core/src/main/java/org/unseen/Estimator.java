package org.unseen;

/**
 * Estimates a number of species, or another {@link Quantity}, from a sample. Get one by name from {@link Estimators}. To add your own, implement this
 * in a public class and name that class in {@code META-INF/services/org.unseen.Estimator}.
 *
 * <p>The registry does the routine work: it answers for an empty sample, and for richness from a single sampling unit;
 * it adds the usual notes; and it turns an exception into a result that is not estimable.
 *
 * @param <S> the kind of sample that it takes
 */
public non-sealed interface Estimator<S extends Sample> extends Provider<S> {
    /** Estimates with the given options. Data that have no answer give {@link Estimate#notEstimable}. */
    Estimate estimate(S sample, Options options);

    /** Estimates with the options that this was looked up with, and otherwise the defaults. */
    default Estimate estimate(S sample) {
        return estimate(sample, Options.DEFAULTS);
    }
}

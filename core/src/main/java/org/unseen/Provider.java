package org.unseen;

import java.util.List;
import java.util.Map;

/**
 * What {@link Estimator} and {@link CurveEstimator} have in common. Implement one of those two. Implementations are
 * called from several threads at once, and must give the same answer for the same sample. Later releases may add kinds
 * of provider.
 *
 * @param <S> the kind of sample that it takes
 */
public sealed interface Provider<S extends Sample> permits Estimator, CurveEstimator {
    /** Its name, sample type and options. */
    Descriptor<S> descriptor();

    /**
     * The chances, under a fitted model, that an observed species shows each detection pattern. The bootstrap draws from
     * these in place of the observed shares. The default, an empty map, leaves it with the observed ones.
     */
    default Map<List<Long>, Double> fittedPatterns(S sample, Options options) {
        return Map.of();
    }
}

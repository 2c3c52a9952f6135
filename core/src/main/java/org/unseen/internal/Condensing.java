package org.unseen.internal;

import org.unseen.Options;
import org.unseen.Sample;

/**
 * An estimator that treats many patterns alike, such as all counts above a cutoff. Replicates that are drawn over the
 * patterns need not tell those apart, and cost that much less.
 *
 * @param <S> the kind of sample that it takes
 */
public interface Condensing<S extends Sample> {
    /** A sample with as many species, in which one pattern stands for all that the estimator treats alike. */
    S condense(S sample, Options options);
}

package org.unseen;

/**
 * What was observed: a {@link Tally} of detection patterns, and the design under which they were collected. Samples are
 * immutable, and hold no species names.
 *
 * <p>Later releases may add kinds of sample. An estimator is given a new kind only if its descriptor names that kind.
 */
public sealed interface Sample permits SingleSample, PairedSample, MultiSample, Subsamples {
    /** The observed species of the kind being counted: all of them or, for several communities, those seen in all. */
    Tally tally();

    /** The number of species in the {@link #tally()}. No estimate of richness is below it. */
    default long observed() {
        return tally().observed();
    }

    /** A sample of the same class and design with another tally, as a resampler needs. */
    Sample withTally(Tally tally);
}

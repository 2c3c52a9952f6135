package org.unseen.abundance.internal;

import org.unseen.Abundance;
import org.unseen.Estimate;
import org.unseen.Note;
import org.unseen.Resampling;

/** What the fitted models of abundance and their curves have in common. */
final class Models {
    static final Resampling CURVE_RESAMPLING =
            Resampling.of(Resampling.Scheme.POISSON, Resampling.Limits.PERCENTILE, 200);

    static final Note ONLY_SINGLETONS =
            Note.of("only-singletons", "Every species was seen only once, so there is nothing to fit.");

    private static final Note BAND_OMITS_BIAS = Note.of(
            "band-omits-bias",
            "The interval shows chance alone, and not the method's bias, which is the larger error in a large sample.");

    private Models() {}

    static boolean hasOnlySingletons(Abundance sample) {
        return sample.singletons() == sample.observed();
    }

    /** A point beyond the sample's effort. */
    static Estimate extrapolated(Abundance sample, double richness) {
        Estimate estimate = Estimate.onCurve(sample, richness);
        return estimate.status() == Estimate.Status.OK ? estimate.withNote(BAND_OMITS_BIAS) : estimate;
    }
}

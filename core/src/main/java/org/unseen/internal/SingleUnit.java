package org.unseen.internal;

import org.unseen.Incidence;
import org.unseen.Sample;
import org.unseen.Subsamples;

/** One sampling unit shows neither what was missed nor how units vary. */
public final class SingleUnit {
    private SingleUnit() {}

    /** Whether all that is known of some community in the sample comes from a single unit. */
    public static boolean isAllOf(Sample sample) {
        if (Matched.isOfSharedSpecies(sample)) {
            return Matched.communities(sample).stream().anyMatch(SingleUnit::isAllOf);
        }
        return (sample instanceof Incidence incidence && incidence.effort() == 1)
                || (sample instanceof Subsamples subsamples && subsamples.size() == 1 && subsamples.effort(0) == 1);
    }
}

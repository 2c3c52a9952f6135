package org.unseen.bootstrap;

import java.util.List;
import java.util.OptionalInt;
import org.unseen.Estimate;

/** Several lower bounds to one richness, and the one that {@link Bootstrap#selectLowerBound} prefers. */
public final class BoundSelection {
    private final List<Estimate> estimates;
    private final OptionalInt chosen;

    BoundSelection(List<Estimate> estimates, OptionalInt chosen) {
        this.estimates = estimates;
        this.chosen = chosen;
    }

    /** Each candidate's estimate, in the order given. */
    public List<Estimate> estimates() {
        return estimates;
    }

    /** The index of the candidate with the highest lower limit; empty if none was resampled. */
    public OptionalInt chosen() {
        return chosen;
    }
}

package org.unseen.internal;

import java.util.List;
import org.unseen.MultiSample;
import org.unseen.PairedSample;
import org.unseen.Sample;
import org.unseen.SingleSample;

/** What a pair and three or more communities have in common: their tally holds the species seen in all. */
public final class Matched {
    private Matched() {}

    public static boolean isOfSharedSpecies(Sample sample) {
        return sample instanceof PairedSample || sample instanceof MultiSample;
    }

    /** The whole sample of each community; none for another kind of sample. */
    public static List<SingleSample> communities(Sample sample) {
        if (sample instanceof PairedSample pair) {
            return List.of(pair.first(), pair.second());
        }
        return sample instanceof MultiSample several ? List.copyOf(several.communities()) : List.of();
    }
}

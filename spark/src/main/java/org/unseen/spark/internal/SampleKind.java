package org.unseen.spark.internal;

import org.unseen.Abundance;
import org.unseen.Incidence;
import org.unseen.SingleSample;
import org.unseen.Tally;

/** The kind of sample that each group is. */
public enum SampleKind {
    ABUNDANCE(Abundance.class),
    INCIDENCE(Incidence.class);

    private final Class<? extends SingleSample> sampleType;

    SampleKind(Class<? extends SingleSample> sampleType) {
        this.sampleType = sampleType;
    }

    Class<? extends SingleSample> sampleType() {
        return sampleType;
    }

    SingleSample sample(Tally tally, long units) {
        return switch (this) {
            case ABUNDANCE -> Abundance.of(tally);
            case INCIDENCE -> Incidence.of(units, tally);
        };
    }
}

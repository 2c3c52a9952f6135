package org.unseen.spark.internal;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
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

    /**
     * Abundance needs only the tally.
     *
     * @param uniques how many units had each number of species found nowhere else; empty if that is not known
     */
    SingleSample sample(Tally tally, long units, Tally uniques) {
        return switch (this) {
            case ABUNDANCE -> Abundance.of(tally);
            case INCIDENCE -> withUniques(Incidence.of(units, tally), uniques);
        };
    }

    private static Incidence withUniques(Incidence sample, Tally uniques) {
        if (uniques.observed() == 0 && sample.singletons() > 0) {
            return sample;
        }
        return sample.withUniquesByUnit(IntStream.range(0, uniques.size())
                .boxed()
                .flatMapToLong(pattern ->
                        LongStream.generate(() -> uniques.count(pattern)).limit(uniques.species(pattern)))
                .toArray());
    }
}

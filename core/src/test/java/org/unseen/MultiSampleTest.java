package org.unseen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.unseen.internal.Observed;
import org.unseen.internal.ObservedInAll;

class MultiSampleTest {
    private static final long[][] COUNTS = {{5, 1, 0, 1}, {2, 1, 1, 0}, {1, 2, 4, 0}};

    private final List<Sample> given = new ArrayList<>();
    private final Estimators registry = Estimators.of(new Observed(), new ObservedInAll(), new Estimator<Sample>() {
        @Override
        public Descriptor<Sample> descriptor() {
            return Descriptor.pointEstimate("for-any-sample", Sample.class, "", "");
        }

        @Override
        public Estimate estimate(Sample sample, Options options) {
            given.add(sample);
            return Estimate.of(sample, sample.observed());
        }
    });

    @Test
    void theTallyHoldsTheSpeciesSeenInAllAndTheRestAreKept() {
        MultiIncidence sample = MultiIncidence.ofCounts(new long[] {5, 3, 4}, COUNTS);
        assertThat(sample.tally()).hasToString("{1/1/2=1, 5/2/1=1}");
        assertThat(sample.communities().get(2)).isEqualTo(Incidence.ofCounts(4, new long[] {1, 2, 4}));

        MultiIncidence redrawn = sample.withTally(sample.tally().withSpecies(new long[] {2, 0}));
        assertThat(redrawn.communities().get(2)).isEqualTo(Incidence.ofCounts(4, new long[] {2, 2, 4}));
        assertThat(sample)
                .isEqualTo(sample.withTally(sample.tally()))
                .isNotEqualTo(redrawn)
                .isNotEqualTo(MultiAbundance.ofCounts(COUNTS));
    }

    @Test
    void impossibleSamplesAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MultiAbundance.ofCounts(Arrays.copyOf(COUNTS, 2)))
                .withMessageContaining("three or more");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MultiIncidence.ofCounts(new long[] {4, 3, 4}, COUNTS))
                .withMessageContaining("only 4");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MultiAbundance.ofCounts(COUNTS).withTally(Tally.ofColumns(COUNTS)))
                .withMessageContaining("in all communities");
    }

    @Test
    void anEstimatorOfAnySampleIsNeverGivenThisKind() {
        MultiAbundance sample = MultiAbundance.ofCounts(COUNTS);
        assertThat(registry.problems()).isEmpty();
        assertThat(registry.names(MultiAbundance.class)).containsExactly("observed");
        assertThat(registry.estimate("observed", sample).value()).isEqualTo(2);
        assertThatIllegalArgumentException().isThrownBy(() -> registry.estimate("for-any-sample", sample));
        assertThat(registry.get("for-any-sample", Sample.class).estimate(sample).status())
                .isEqualTo(Estimate.Status.NOT_ESTIMABLE);
        assertThat(given).isEmpty();
    }

    @Test
    void itsEstimatorsAreListedOnlyWhenAskedFor() {
        assertThat(registry.descriptors())
                .allMatch(estimator -> estimator.sampleType().equals(Sample.class));
        assertThat(registry.descriptors(MultiIncidence.class)).singleElement().hasToString("observed (MultiSample)");
    }
}

package org.unseen.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.unseen.Abundance;
import org.unseen.Estimate;
import org.unseen.Incidence;
import org.unseen.PairedIncidence;

/** The small rules that the command line, the page and Spark all rely on. */
class SharedRulesTest {
    @Test
    void coverageNeedsASpeciesAndAnEffortOfTwo() {
        assertThat(Incidence.ofCounts(2, new long[] {1}).hasCoverage()).isTrue();
        assertThat(Incidence.ofCounts(1, new long[] {1}).hasCoverage()).isFalse();
        assertThat(Incidence.ofCounts(5, new long[] {0}).hasCoverage()).isFalse();
        assertThat(Abundance.ofCounts(1).hasCoverage()).isFalse();
    }

    @Test
    void aSingleUnitOnEitherSideOfAPairCounts() {
        long[] one = {1};
        assertThat(SingleUnit.isAllOf(PairedIncidence.ofCounts(1, one, 5, one))).isTrue();
        assertThat(SingleUnit.isAllOf(PairedIncidence.ofCounts(5, one, 1, one))).isTrue();
        assertThat(SingleUnit.isAllOf(PairedIncidence.ofCounts(2, one, 2, one))).isFalse();
    }

    @Test
    void replicatesAreNoneOrFromTwoToAMillion() {
        assertThat(LongStream.of(-1, 0, 1, 2, 1_000_000, 1_000_001).filter(WorkLimits::allowsReplicates))
                .containsExactly(0L, 2L, 1_000_000L);
    }

    @Test
    void aLevelIsStrictlyBetweenZeroAndOne() {
        assertThat(DoubleStream.of(-1, 0, 0.95, 1, 95, Double.NaN).filter(ConfidenceLevel::isValid))
                .containsExactly(0.95);
    }

    @Test
    void figuresAndWordsAreSpeltForPrograms() {
        assertThat(DoubleStream.of(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 12, -0.25)
                        .mapToObj(Fields::exact))
                .containsExactly("Inf", "-Inf", "12", "-0.25");
        assertThat(Fields.word(Estimate.Status.NOT_ESTIMABLE)).isEqualTo("not-estimable");
    }
}

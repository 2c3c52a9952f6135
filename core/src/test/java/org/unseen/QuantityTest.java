package org.unseen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {
    private static final Quantity SHARE = Quantity.of("share", 0, 1);
    private static final Quantity ANY = Quantity.of("any", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    private static final Abundance SAMPLE = Abundance.ofCounts(1, 1, 2, 5, 9);
    private static final double Z = 1.959963984540054;

    private static Estimate share(double value, Sample sample) {
        return new FormulaEstimator(SHARE, each -> Estimate.of(SHARE, each, value)).throughRegistry(sample);
    }

    @ParameterizedTest
    @CsvSource({"0.44, 0.44, false", "1.2, 1, true", "-0.1, 0, true", "1.0000000000000002, 1, false", "-1e-17, 0, false"
    })
    void aValueKeepsToItsRangeAndNotToTheObservedNumber(double given, double kept, boolean noted) {
        Estimate estimate = share(given, SAMPLE);
        assertThat(estimate.value()).isEqualTo(kept);
        assertThat(estimate.notes()).map(Note::code).isEqualTo(noted ? List.of("out-of-range") : List.of());
    }

    @Test
    void infinityIsAValueOnlyWithoutACeiling() {
        assertThat(share(Double.POSITIVE_INFINITY, SAMPLE).status()).isEqualTo(Estimate.Status.NOT_ESTIMABLE);
        assertThat(share(Double.NaN, SAMPLE).status()).isEqualTo(Estimate.Status.NOT_ESTIMABLE);
        assertThat(Estimate.of(ANY, SAMPLE, Double.POSITIVE_INFINITY).status()).isEqualTo(Estimate.Status.UNBOUNDED);
        assertThat(Estimate.of(ANY, SAMPLE, Double.NEGATIVE_INFINITY).status())
                .isEqualTo(Estimate.Status.NOT_ESTIMABLE);
    }

    @Test
    void limitsAreNormalAndCutToTheRange() {
        Estimate estimate = Estimate.of(SHARE, SAMPLE, 0.9).withVariance(0.01);
        Interval interval = estimate.interval(0.95).orElseThrow();
        assertThat(interval.lower()).isCloseTo(0.9 - Z / 10, within(1e-12));
        assertThat(interval.upper()).isEqualTo(1);
        assertThat(estimate.oneSidedInterval(0.95).orElseThrow().upper()).isEqualTo(1);
        assertThat(estimate + " " + interval).isEqualTo("0.9000 (se 0.1000) from 5 observed [0.7040, 1.000]");

        Estimate atFloor = Estimate.of(SHARE, SAMPLE, 0).withVariance(0.01);
        assertThat(atFloor.interval(0.95).orElseThrow().lower()).isZero();
        assertThat(atFloor.interval(0.95).orElseThrow().upper()).isCloseTo(Z / 10, within(1e-12));
    }

    @Test
    void withoutAFloorLimitsMayBeNegative() {
        Interval interval = Estimate.of(ANY, SAMPLE, -2)
                .withVariance(1, IntervalRule.LOG)
                .interval(0.95)
                .orElseThrow();
        assertThat(interval.lower()).isCloseTo(-2 - Z, within(1e-12));
        assertThat(interval.upper()).isCloseTo(-2 + Z, within(1e-12));
    }

    @Test
    void theNotesOfRichnessDoNotApply() {
        Quantity fromOne = Quantity.of("effective-species", 1, Double.POSITIVE_INFINITY);
        assertThat(Estimate.of(fromOne, SAMPLE, 1.5).withVariance(4).notes()).isEmpty();
        assertThat(share(0.5, Abundance.ofCounts(2, 3)).notes()).isEmpty();
        assertThat(share(0.5, Incidence.ofCounts(1, new long[] {1})).value()).isEqualTo(0.5);
        assertThat(share(0.5, Abundance.ofCounts(1, 1, 1, 2)).notes())
                .map(Note::code)
                .containsExactly("low-coverage");
        assertThat(share(0.5, Abundance.ofCounts()).notes().get(0).code()).isEqualTo("empty-sample");
    }

    @Test
    void anAnswerOfAnotherQuantityThanWasDeclaredIsRefused() {
        for (FormulaEstimator confused : List.of(
                new FormulaEstimator(SHARE, sample -> Estimate.of(sample, 0.44)),
                new FormulaEstimator(Quantity.RICHNESS, sample -> Estimate.of(SHARE, sample, 0.44)),
                new FormulaEstimator(Quantity.of("share", 0, 100), sample -> Estimate.of(SHARE, sample, 0.44)))) {
            Estimate estimate = confused.throughRegistry(SAMPLE);
            assertThat(estimate.status()).isEqualTo(Estimate.Status.NOT_ESTIMABLE);
            assertThat(estimate.notes().get(0).message()).contains("share", "Descriptor.withQuantity");
        }
    }

    @Test
    void theReleasedListsKeepToRichness() {
        Estimators registry = Estimators.of(
                new FormulaEstimator(SHARE, sample -> Estimate.of(SHARE, sample, 0)), new EstimatorsTest.PlusSome());
        assertThat(registry.names(Abundance.class)).containsExactly("plus-some");
        assertThat(registry.descriptors()).map(Descriptor::name).containsExactly("plus-some");
        assertThat(registry.measureNames(Abundance.class)).containsExactly("plugin");
        assertThat(registry.measureDescriptors()).map(Descriptor::quantity).containsExactly(SHARE);
    }

    @Test
    void aQuantityNeedsARangeAndANameOfItsOwn() {
        assertThatIllegalArgumentException().isThrownBy(() -> Quantity.of("share", 1, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> Quantity.of("share", Double.NaN, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> Quantity.of("richness", 0, 1));
    }

    @Test
    void aPairShowsAllItsSpeciesAndCanBeReplacedWhole() {
        PairedIncidence pair = PairedIncidence.ofCounts(5, new long[] {1, 4, 0}, 7, new long[] {2, 0, 3});
        assertThat(pair.allSpecies()).hasToString("{0/3=1, 1/2=1, 4/0=1}");
        assertThat(pair.withTally(Tally.builder(2).add(new long[] {2, 2}, 6).build())
                        .allSpecies())
                .hasToString("{0/3=1, 2/2=6, 4/0=1}");
        assertThat(pair.withAllSpecies(
                        Tally.builder(2).add(new long[] {5, 0}, 1).build()))
                .isEqualTo(PairedIncidence.ofCounts(5, new long[] {5}, 7, new long[] {0}));
    }
}

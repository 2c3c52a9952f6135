package org.unseen.diversity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.Abundance;
import org.unseen.Estimate;
import org.unseen.Estimators;
import org.unseen.Incidence;
import org.unseen.Sample;

/** The Hill numbers, completeness and evenness of the spiders of Sackett et al. 2011, and Fisher's alpha. */
class MeasuresByOrderTest {
    private static final Abundance GIRDLED =
            Abundance.ofCounts(46, 22, 17, 15, 15, 9, 8, 6, 6, 4, 2, 2, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1);

    private final Estimators estimators = Estimators.load();

    @ParameterizedTest
    @CsvSource({
        "hill:q=0.5, 23.663507",
        "hill:q=3, 6.478521",
        "completeness:q=0, 0.592352",
        "completeness:q=0.5, 0.768062",
        "completeness, 0.928855",
        "completeness:q=2, 0.997687",
        "evenness:q=0.5, 0.574312",
        "evenness, 0.356262",
        "evenness:q=2, 0.207642",
        "evenness:coverage=0.9635701, 0.356262",
        "evenness:q=0.5:class=1, 0.718032",
        "evenness:q=0.5:class=2, 0.937528",
        "evenness:q=0.5:class=4, 0.979104",
        "evenness:q=0.5:class=5, 0.849627"
    })
    void spiders(String spec, double expected) {
        assertThat(estimators.estimate(spec, GIRDLED).value()).isCloseTo(expected, within(1e-6));
    }

    @Test
    void atOrderOneTheyAreTheFamiliarMeasures() {
        Incidence sample = Incidence.ofCounts(9, new long[] {1, 1, 1, 2, 2, 4, 9});
        assertThat(value("completeness", sample)).isCloseTo(sample.coverage(), within(1e-12));
        assertThat(Math.log(value("hill", sample))).isCloseTo(value("shannon", sample), within(1e-12));
        assertThat(1 - 1 / value("hill:q=2", sample)).isCloseTo(value("simpson", sample), within(1e-12));
        assertThat(value("evenness:class=1", sample))
                .isEqualTo(value("evenness:class=2", sample))
                .isEqualTo(value("evenness:class=5", sample));
    }

    @Test
    void evennessThatHasNoMeaningHasAReason() {
        assertThat(estimators
                        .estimate("evenness", Abundance.ofCounts(7))
                        .notes()
                        .get(0)
                        .code())
                .isEqualTo("one-species");
        assertThat(estimators.estimate("evenness:q=0", GIRDLED).notes().get(0).code())
                .isEqualTo("no-such-order");
        assertThat(estimators
                        .estimate("evenness:coverage=1", GIRDLED)
                        .notes()
                        .get(0)
                        .code())
                .isEqualTo("unreachable-coverage");
        assertThatIllegalArgumentException().isThrownBy(() -> estimators.estimate("evenness:coverage=0", GIRDLED));
    }

    @Test
    void fishersAlphaSolvesItsEquation() {
        for (Abundance sample : List.of(GIRDLED, Abundance.ofCounts(2), Abundance.ofCounts(1L << 52))) {
            double alpha = value("fisher-alpha", sample);
            assertThat(alpha * Math.log1p(sample.effort() / alpha))
                    .isCloseTo(sample.observed(), withinPercentage(1e-10));
        }
        // With one repeat, N − D is all but N²/2α.
        assertThat(value("fisher-alpha", Abundance.ofFrequencies(1_000_000_000_000L, 1)))
                .isCloseTo(5e23, withinPercentage(1e-8));
        assertThat(estimators
                        .estimate("fisher-alpha", Abundance.ofCounts(1, 1, 1))
                        .status())
                .isEqualTo(Estimate.Status.UNBOUNDED);
    }

    private double value(String spec, Sample sample) {
        return estimators.estimate(spec, sample).value();
    }
}

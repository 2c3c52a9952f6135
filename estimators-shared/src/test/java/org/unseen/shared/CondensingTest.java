package org.unseen.shared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.Estimator;
import org.unseen.Estimators;
import org.unseen.Options;
import org.unseen.PairedAbundance;
import org.unseen.internal.Condensing;

class CondensingTest {
    @ParameterizedTest
    @CsvSource({"shared-ace, 104", "shared-ace:cutoff=4, 20", "shared-homogeneous:cutoff=15, 229"})
    @SuppressWarnings("unchecked")
    void aCondensedPairHasFewPatternsAndTheSameEstimate(String spec, int mostPatterns) {
        Random random = new Random(5);
        long[] first = random.doubles(3000)
                .mapToLong(u -> (long) (300 * Math.pow(u, 6)))
                .toArray();
        long[] second = random.doubles(3000)
                .mapToLong(u -> (long) (200 * Math.pow(u, 5)))
                .toArray();
        PairedAbundance pair = PairedAbundance.ofCounts(first, second);
        Estimator<PairedAbundance> estimator = Estimators.load().get(spec, PairedAbundance.class);

        PairedAbundance condensed = ((Condensing<PairedAbundance>) estimator).condense(pair, Options.DEFAULTS);

        assertThat(condensed.allSpecies().size()).isLessThanOrEqualTo(mostPatterns);
        assertThat(condensed.observed()).isEqualTo(pair.observed());
        assertThat(estimator.estimate(condensed).value())
                .isGreaterThan(pair.observed())
                .isCloseTo(estimator.estimate(pair).value(), withinPercentage(1e-10));
    }
}

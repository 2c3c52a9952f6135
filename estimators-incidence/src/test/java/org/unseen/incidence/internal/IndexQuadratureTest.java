package org.unseen.incidence.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogBeta;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.Estimate;
import org.unseen.Estimators;
import org.unseen.Incidence;

class IndexQuadratureTest {
    @ParameterizedTest
    @ValueSource(ints = {3, 128, 129, 257, 1000, 100_000})
    void equalsTheSumTermByTerm(int terms) {
        double[] byIndex = new Random(terms).doubles(terms).toArray();
        IndexQuadrature quadrature = new IndexQuadrature(terms);
        double[] nodes = quadrature.nodes();
        double[] weights = quadrature.weights(byIndex);
        for (double offset : new double[] {1e-3, 1, 300, 1e7}) {
            assertThat(IntStream.range(0, nodes.length)
                            .mapToDouble(j -> weights[j] / (offset + nodes[j]))
                            .sum())
                    .isCloseTo(
                            IntStream.range(0, terms)
                                    .mapToDouble(i -> byIndex[i] / (offset + i))
                                    .sum(),
                            withinPercentage(1e-11));
        }
    }

    @Test
    void aBetaBinomialOfManyUnitsIsRecovered() {
        int units = 20_000;
        long[] frequencies = IntStream.rangeClosed(1, units)
                .mapToDouble(x -> LogBeta.value(x + 0.7, units - x + 400)
                        - LogBeta.value(0.7, 400)
                        - LogBeta.value(x + 1, units - x + 1)
                        - Math.log(units + 1))
                .mapToLong(logChance -> Math.round(1e12 * Math.exp(logChance)))
                .toArray();
        Estimate fit = Estimators.load().estimate("beta-binomial", Incidence.ofFrequencies(units, frequencies));
        assertThat(fit.value()).isCloseTo(1e12, withinPercentage(1e-5));
        assertThat(fit.details().get("alpha")).isCloseTo(0.7, withinPercentage(1e-5));
        assertThat(fit.details().get("beta")).isCloseTo(400, withinPercentage(1e-5));
    }
}

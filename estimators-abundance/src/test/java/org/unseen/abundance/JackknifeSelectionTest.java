package org.unseen.abundance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.numbers.gamma.Erfc;
import org.junit.jupiter.api.Test;
import org.unseen.Abundance;
import org.unseen.Estimate;
import org.unseen.Estimators;
import org.unseen.Tally;

class JackknifeSelectionTest {
    /** Burnham and Overton's weights of f1 to f5 at orders 1 to 5, as the effort grows without limit. */
    private static final double[][] WEIGHTS = {
        {1, 0, 0, 0, 0}, {2, -1, 0, 0, 0}, {3, -3, 1, 0, 0}, {4, -6, 4, -1, 0}, {5, -10, 10, -5, 1}
    };

    private final Estimators estimators = Estimators.load();

    private static double pValueOfStep(long[] frequencies, int order, double observed) {
        double step = 0;
        double squares = 0;
        for (int i = 0; i < 5; i++) {
            double weight = WEIGHTS[order][i] - WEIGHTS[order - 1][i];
            step += weight * frequencies[i];
            squares += weight * weight * frequencies[i];
        }
        double variance = observed / (observed - 1) * (squares - step * step / observed);
        return Erfc.value(Math.abs(step) / Math.sqrt(2 * variance));
    }

    @Property(seed = "1979", tries = 200)
    void theOrderIsTheFirstWhoseStepIsNotSignificant(
            @ForAll @Size(5) List<@IntRange(min = 1, max = 150) Integer> species) {
        long[] frequencies = species.stream().mapToLong(Integer::longValue).toArray();
        Tally.Builder tally = Tally.builder(1).add(1L << 40, 1);
        for (int count = 1; count <= 5; count++) {
            tally.add(count, frequencies[count - 1]);
        }
        double observed = 1.0 + Arrays.stream(frequencies).sum();
        int order = 1;
        while (order < 5 && pValueOfStep(frequencies, order, observed) <= 0.05) {
            order++;
        }
        double expected = observed;
        for (int i = 0; i < 5; i++) {
            expected += WEIGHTS[order - 1][i] * frequencies[i];
        }

        Estimate estimate = estimators.estimate("jackknife", Abundance.of(tally.build()));

        assertThat(estimate.details()).containsEntry("order", (double) order);
        assertThat(estimate.value()).isCloseTo(Math.max(observed, expected), within(1e-6));
    }

    @Test
    void theOrderStaysBelowTheEffort() {
        assertThat(estimators.estimate("jackknife", Abundance.ofCounts(1, 1, 1)).details())
                .containsEntry("order", 2.0);
    }
}

package org.unseen.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.unseen.Abundance;
import org.unseen.Incidence;

class LogRatioPlotTest {
    @Test
    void abundanceIsSetAgainstPoissonTerms() {
        LogRatioPlot.Point third = LogRatioPlot.of(Abundance.ofFrequencies(40, 16, 9), 0.5)
                .points()
                .get(2);
        assertThat(third.value()).isCloseTo(Math.log(9 * 6 / 0.125), within(1e-12));
        assertThat(third.standardError()).isCloseTo(1 / 3.0, within(1e-12));
    }

    @Test
    void incidenceIsSetAgainstBinomialTerms() {
        LogRatioPlot.Point second = LogRatioPlot.of(Incidence.ofFrequencies(10, new long[] {40, 16}))
                .points()
                .get(1);
        assertThat(second.value()).isCloseTo(Math.log(16 / (45 * 0.2 * 0.2)), within(1e-12));
    }
}

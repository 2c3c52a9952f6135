package org.example.zelterman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.unseen.Abundance;
import org.unseen.Estimators;
import org.unseen.Incidence;
import org.unseen.Sample;

class ZeltermanTest {
    @Test
    void isFoundByNameForBothKindsOfData() {
        long[] frequencies = {43, 16, 8, 6, 0, 2, 1};
        for (Sample sample : List.of(Abundance.ofFrequencies(frequencies), Incidence.ofFrequencies(18, frequencies))) {
            // 76 / (1 - exp(-32/43))
            assertThat(Estimators.load().estimate("zelterman", sample).value()).isCloseTo(144.795, within(1e-3));
        }
    }
}

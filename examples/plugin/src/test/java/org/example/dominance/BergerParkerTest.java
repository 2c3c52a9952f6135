package org.example.dominance;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.unseen.Abundance;
import org.unseen.Estimators;

class BergerParkerTest {
    @Test
    void isTheLargestShare() {
        assertThat(Estimators.load()
                        .estimate("berger-parker", Abundance.ofCounts(2, 12, 1, 1))
                        .value())
                .isEqualTo(0.75);
    }
}

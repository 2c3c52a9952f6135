package org.unseen.incidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.unseen.Estimate;
import org.unseen.Estimators;
import org.unseen.Incidence;
import org.unseen.testkit.internal.Papers;

class UnequalUnitsTest {
    /** What lists that catch 50% and 10% of 400 animals expect. */
    private static final Incidence TWO_LISTS = lists(20, 180, 20);

    private final Estimators estimators = Estimators.load();

    private static Incidence lists(long doubletons, long... uniques) {
        long singletons = Arrays.stream(uniques).sum();
        return Incidence.ofFrequencies(uniques.length, new long[] {singletons, doubletons})
                .withUniquesByUnit(uniques);
    }

    @Test
    void twoListsGiveLincolnAndPetersenOrChapman() {
        Estimate plain = estimators.estimate("chao2-unequal", TWO_LISTS);
        assertThat(plain.value()).isCloseTo(200.0 * 40 / 20, within(1e-9));
        assertThat(Math.pow(plain.standardError().orElseThrow(), 2))
                .isCloseTo(200.0 * 40 * 180 * 20 / Math.pow(20, 3), within(1e-6));
        assertThat(estimators.estimate("chao2-unequal-bc", TWO_LISTS).value())
                .isCloseTo(201.0 * 41 / 21 - 1, within(1e-9));
        assertThat(estimators.estimate("chao2-unequal", lists(0, 5, 3)).value()).isEqualTo(6 * 4 - 1);
    }

    @Test
    void likeUnitsGiveChao2() {
        Incidence sample = lists(12, 10, 10, 10, 10);
        assertThat(estimators.estimate("chao2-unequal", sample).value())
                .isCloseTo(estimators.estimate("chao2", sample).value(), within(1e-9));
    }

    @Test
    void everyOtherEstimateIsWarned() {
        for (String name : estimators.names(Incidence.class)) {
            assertThat(estimators.estimate(name, TWO_LISTS).hasNote("unequal-units"))
                    .as(name)
                    .isEqualTo(!name.startsWith("chao2-unequal"));
        }
        assertThat(estimators
                        .getCurve("chao", Incidence.class)
                        .fit(TWO_LISTS)
                        .richness(4)
                        .hasNote("unequal-units"))
                .isTrue();
    }

    @Test
    void theWarningNeedsADifferenceThatIsBothMaterialAndSignificant() {
        // Pearson's p is 0.02 for 8 and 1, and 0.004 for 11 and 1. The pairs fall to 0.96 and to 0.84 of like units'.
        assertThat(isWarned(8, 1)).isFalse();
        assertThat(isWarned(11, 1)).isTrue();
        assertThat(isWarned(6000, 4000)).isFalse();
        assertThat(isWarned(7000, 3000)).isTrue();
    }

    private boolean isWarned(long... uniques) {
        return estimators.estimate("chao2", lists(5, uniques)).hasNote("unequal-units");
    }

    @Test
    void countsDoNotSayWhichUnitFoundWhat() {
        Estimate estimate = estimators.estimate("chao2-unequal", Papers.RABBITS);
        assertThat(estimate.status()).isEqualTo(Estimate.Status.NOT_ESTIMABLE);
        assertThat(estimate.notes().get(0).code()).isEqualTo("units-unknown");
    }
}

package org.unseen.internal;

import java.util.List;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.unseen.Incidence;
import org.unseen.Sample;

/** Whether an incidence sample's units are alike, judged by the species Q<sub>j</sub> that each found alone. */
public final class UnitBalance {
    /** Units count as unequal if they cut Chao2's unseen part to below this share, and chance is no explanation. */
    private static final double MATERIAL_SHARE = 0.9;

    private static final double SIGNIFICANCE = 0.01;

    private UnitBalance() {}

    /** f1² − Σ Q<sub>j</sub>²: the ordered pairs of uniques that different units found. */
    public static double pairsAcrossUnits(List<Long> uniques) {
        double before = 0;
        double pairs = 0;
        for (long inUnit : uniques) {
            pairs += 2 * before * inUnit;
            before += inUnit;
        }
        return pairs;
    }

    /** Like units would give K f1(f1 − 1) such pairs. The test is Pearson's, of equal Q<sub>j</sub>. */
    public static boolean isUnequal(Sample sample) {
        if (!(sample instanceof Incidence incidence)
                || incidence.uniquesByUnit().isEmpty()) {
            return false;
        }
        double units = incidence.effort();
        double singletons = incidence.singletons();
        double pairs = pairsAcrossUnits(incidence.uniquesByUnit().get());
        if (pairs >= MATERIAL_SHARE * (units - 1) / units * singletons * (singletons - 1)) {
            return false;
        }
        double chiSquared = units * (singletons - pairs / singletons) - singletons;
        return RegularizedGamma.Q.value((units - 1) / 2, Math.max(0, chiSquared) / 2) < SIGNIFICANCE;
    }
}

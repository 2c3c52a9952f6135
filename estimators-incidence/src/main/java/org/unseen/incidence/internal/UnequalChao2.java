package org.unseen.incidence.internal;

import java.util.List;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Incidence;
import org.unseen.Note;
import org.unseen.Options;
import org.unseen.internal.Citations;
import org.unseen.internal.DeltaVariance;
import org.unseen.internal.UnitBalance;

/**
 * D + (f1² − Σ Q<sub>j</sub>²)/(2 f2), where unit j alone found Q<sub>j</sub> species. It is a lower bound when a
 * species' odds of detection are its own factor times the unit's (Rivest and Baillargeon 2007).
 */
public abstract class UnequalChao2 implements Estimator<Incidence> {
    private static final Note UNITS_UNKNOWN = Note.of(
            "units-unknown",
            "These counts do not say which unit found what. Give a species-by-unit matrix, records or capture histories.");

    private final Descriptor<Incidence> descriptor;
    private final boolean corrected;

    /** For two lists, Lincoln and Petersen's estimator. If f2 = 0 it is the corrected form. */
    public static final class Plain extends UnequalChao2 {
        public Plain() {
            super("chao2-unequal", "Chao's lower bound for units or lists that differ in effort", false);
        }
    }

    /** With f2 + 1 for f2. For two lists, Chapman's estimator. */
    public static final class BiasCorrected extends UnequalChao2 {
        public BiasCorrected() {
            super("chao2-unequal-bc", "Bias-corrected Chao2 for unequal units", true);
        }
    }

    private UnequalChao2(String name, String description, boolean corrected) {
        this.descriptor = Descriptor.lowerBound(name, Incidence.class, description, Citations.RIVEST_BAILLARGEON)
                .allowingUnequalUnits();
        this.corrected = corrected;
    }

    @Override
    public final Descriptor<Incidence> descriptor() {
        return descriptor;
    }

    @Override
    public final Estimate estimate(Incidence sample, Options options) {
        return sample.uniquesByUnit()
                .map(uniques -> estimate(sample, uniques))
                .orElseGet(() -> Estimate.notEstimable(sample, UNITS_UNKNOWN));
    }

    private Estimate estimate(Incidence sample, List<Long> uniques) {
        double divisor = sample.doubletons() + (corrected || sample.doubletons() == 0 ? 1.0 : 0.0);
        double unseen = UnitBalance.pairsAcrossUnits(uniques) / (2 * divisor);

        // The delta method, with a cell for each unit's uniques and one for the doubletons.
        DeltaVariance variance = new DeltaVariance().add(sample.doubletons(), -unseen / divisor);
        for (long inUnit : uniques) {
            variance.add(inUnit, (sample.singletons() - inUnit) / divisor);
        }
        return Estimate.of(sample, sample.observed() + unseen)
                .withVariance(variance.ofRichness(sample.observed(), unseen));
    }
}

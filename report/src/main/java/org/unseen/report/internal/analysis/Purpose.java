package org.unseen.report.internal.analysis;

import java.util.List;
import org.unseen.Abundance;
import org.unseen.Descriptor;
import org.unseen.Estimators;
import org.unseen.Incidence;
import org.unseen.MultiAbundance;
import org.unseen.MultiIncidence;
import org.unseen.PairedAbundance;
import org.unseen.PairedIncidence;
import org.unseen.Sample;
import org.unseen.Subsamples;

/** A command on a kind of sample. It offers the estimators of its own quantities, and no others. */
public record Purpose(String command, Family family, Class<? extends Sample> sampleType) {
    public static final List<Purpose> ALL = List.of(
            new Purpose("richness", Family.RICHNESS, Abundance.class),
            new Purpose("richness", Family.RICHNESS, Incidence.class),
            new Purpose("shared", Family.RICHNESS, PairedAbundance.class),
            new Purpose("shared", Family.RICHNESS, PairedIncidence.class),
            new Purpose("shared --all-at-once", Family.RICHNESS, MultiAbundance.class),
            new Purpose("shared --all-at-once", Family.RICHNESS, MultiIncidence.class),
            new Purpose("combined", Family.RICHNESS, Subsamples.class),
            new Purpose("curve", Family.CURVES, Abundance.class),
            new Purpose("curve", Family.CURVES, Incidence.class),
            new Purpose("diversity", Family.MEASURES, Abundance.class),
            new Purpose("diversity", Family.MEASURES, Incidence.class),
            new Purpose("similarity", Family.MEASURES, PairedAbundance.class),
            new Purpose("similarity", Family.MEASURES, PairedIncidence.class));

    public enum Family {
        RICHNESS,
        CURVES,

        /** Every quantity but richness. */
        MEASURES
    }

    public boolean isOfAbundance() {
        return List.of(Abundance.class, PairedAbundance.class, MultiAbundance.class)
                .contains(sampleType);
    }

    /** In order of name. */
    public List<Descriptor<?>> estimators(Estimators registry) {
        List<Descriptor<?>> ofFamily = switch (family) {
            case RICHNESS -> registry.descriptors(sampleType);
            case CURVES -> registry.curveDescriptors();
            case MEASURES -> registry.measureDescriptors();
        };
        return ofFamily.stream()
                .filter(estimator -> estimator.takes(sampleType))
                .toList();
    }

    boolean offers(String name, Estimators registry) {
        return estimators(registry).stream()
                .anyMatch(estimator -> estimator.name().equals(name));
    }
}

package org.unseen.report.internal.analysis;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.unseen.Abundance;
import org.unseen.Incidence;
import org.unseen.MultiAbundance;
import org.unseen.MultiIncidence;
import org.unseen.PairedAbundance;
import org.unseen.PairedIncidence;
import org.unseen.PairedSample;
import org.unseen.Sample;
import org.unseen.Subsamples;

/** The estimators that run unless the user names others. docs/choosing.md has the evidence for them. */
public final class DefaultEstimators {
    public static final List<String> CURVES = List.of("chao");

    private static final Map<Class<?>, List<String>> BY_TYPE = Map.of(
            Abundance.class, List.of("chao1", "ichao1", "ace"),
            Incidence.class, List.of("chao2", "ichao2", "ice"),
            PairedAbundance.class, List.of("shared-chao", "shared-ace"),
            PairedIncidence.class, List.of("shared-chao", "shared-pan"),
            MultiAbundance.class, List.of("shared-pan"),
            MultiIncidence.class, List.of("shared-pan"),
            Subsamples.class, List.of("mao-subsamples"));

    private static final List<String> DIVERSITY = List.of("shannon", "simpson", "evenness");

    /** By presence, by abundance with the unseen species, and by the dominant species. */
    private static final List<String> SIMILARITY = List.of("sorensen", "chao-sorensen", "morisita-horn");

    private DefaultEstimators() {}

    public static List<String> measures(Class<? extends Sample> type) {
        return PairedSample.class.isAssignableFrom(type) ? SIMILARITY : DIVERSITY;
    }

    public static List<String> of(Class<? extends Sample> type) {
        return requireNonNull(BY_TYPE.get(type));
    }

    /** The lower bound that the answer in words rests on. */
    public static String headline(Class<? extends Sample> type) {
        return of(type).get(0);
    }
}

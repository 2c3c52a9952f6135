package org.unseen.formats.internal.vocabulary;

import java.util.Set;
import org.unseen.formats.internal.Wording;

/** The headings of frequency counts. Several, such as "count", are used for either column. */
public final class FrequencyHeadings {
    private static final Set<String> TIMES = Vocabulary.words("frequency freq frequencies times timesseen"
            + " timesobserved timescaught multiplicity abundanceclass frequencyclass");
    private static final Set<String> PERHAPS_TIMES = Vocabulary.words("k j i r x n count abundance individuals"
            + " occurrences captures coverage depth size reads copies detections");
    private static final Set<String> SPECIES =
            Vocabulary.words("numberofspecies nspecies noofspecies numspecies speciescount fk fj fi fr fx nj nk nr qk");
    private static final Set<String> PERHAPS_SPECIES =
            Vocabulary.words("frequency freq count counts species f n number otus kmers");

    private FrequencyHeadings() {}

    /** Whether a heading means "how often a species was seen", whatever stands beside it. */
    public static boolean meansTimes(String name) {
        return TIMES.contains(Wording.key(name));
    }

    public static boolean mayMeanTimes(String name) {
        return meansTimes(name) || PERHAPS_TIMES.contains(Wording.key(name));
    }

    /** Whether a heading can only mean "how many species". */
    public static boolean meansSpecies(String name) {
        return SPECIES.contains(Wording.key(name));
    }

    public static boolean mayMeanSpecies(String name) {
        return meansSpecies(name) || PERHAPS_SPECIES.contains(Wording.key(name));
    }
}

package org.unseen.formats.internal.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.unseen.formats.internal.Wording;

/** Recognises occurrence records from GBIF and other Darwin Core sources. */
final class DarwinCore {
    private DarwinCore() {}

    static boolean isHeader(List<String> names) {
        Set<String> terms = new HashSet<>();
        for (String name : names) {
            terms.add(Wording.key(name));
        }
        boolean namesSpecies = terms.contains("species") || terms.contains("scientificname");
        return terms.contains("gbifid")
                || (namesSpecies && (terms.contains("occurrenceid") || terms.contains("basisofrecord")))
                || (terms.contains("scientificname") && terms.contains("occurrencestatus"));
    }
}

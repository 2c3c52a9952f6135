package org.unseen.formats.internal.layout;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells whether labels look like species: Latin binomials, OTU or ASV identifiers, or DNA. */
final class SpeciesNames {
    private static final int ENOUGH_LABELS = 50;

    private static final Pattern IDENTIFIER = Pattern.compile(
            "(?i:(?:[a-z]+[_.])?(?:z?otu|asv|esv|denovo)[ _.-]?\\d+.*)|[0-9a-f]{32}|[ACGTN]{20,}|[kd]__.+");
    private static final Pattern TWO_WORDS = Pattern.compile("([A-Z][a-z]{2,})[ ._]([a-z]{2,})(?:[ ._-].*)?");
    private static final Pattern LATIN_ENDING =
            Pattern.compile("spp?|.+(?:a|ae|i|is|us|um|ns|[aei]x|or|ur|ides|ceps|stre|ense|ale)");
    private static final Pattern PLACE = Pattern.compile("(?i)north|south|east|west|upper|lower|site|plot|area|forest"
            + "|wood|woodland|meadow|field|lake|river|pond|stream|bay|sea|hill|valley|plantation|stand|zone|floor"
            + "|interior|exterior|corridor|savanna|tundra|taiga|delta|control|sample|station|trap|soil");

    private SpeciesNames() {}

    /** Whether most of the labels are identifiers or DNA. */
    static boolean areIdentifiers(List<String> labels) {
        List<String> some = firstFew(labels);
        return 2 * some.stream().filter(IDENTIFIER.asMatchPredicate()).count() > some.size();
    }

    /** Whether most labels are identifiers, or have the form of a binomial and enough of them sound Latin. */
    static boolean areSpecies(List<String> labels) {
        List<String> some = firstFew(labels);
        int binomials = 0;
        int latin = 0;
        for (String label : some) {
            Matcher words = TWO_WORDS.matcher(label);
            if (words.matches()
                    && !PLACE.matcher(words.group(1)).matches()
                    && !PLACE.matcher(words.group(2)).matches()) {
                binomials++;
                latin += LATIN_ENDING.matcher(words.group(2)).matches() ? 1 : 0;
            }
        }
        return (2 * binomials > some.size() && 2 * latin >= binomials) || areIdentifiers(some);
    }

    private static List<String> firstFew(List<String> labels) {
        return labels.subList(0, Math.min(labels.size(), ENOUGH_LABELS));
    }
}

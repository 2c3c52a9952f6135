package org.unseen.formats.internal.layout;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells whether labels look like species: Latin binomials, OTU or ASV identifiers, or DNA. */
final class SpeciesNames {
    private static final int ENOUGH_LABELS = 50;
    private static final int SHORTEST_SEQUENCE = 20;
    private static final List<String> PREFIXES = List.of("otu", "zotu", "asv", "esv", "denovo");

    /** Compiled only for a label that has a chance, which few names of samples have. */
    private static final class Forms {
        static final Pattern IDENTIFIER = Pattern.compile("(?i:(?:[a-z]+[_.])?(?:" + String.join("|", PREFIXES)
                + ")[ _.-]?\\d.*)|[0-9a-f]{32}|[ACGTN]{" + SHORTEST_SEQUENCE + ",}|[kd]__.+");
        static final Pattern TWO_WORDS = Pattern.compile("([A-Z][a-z]{2,})[ ._]([a-z]{2,})(?:[ ._-].*)?");
        static final Pattern LATIN_ENDING =
                Pattern.compile("spp?|.+(?:a|ae|i|is|us|um|ns|[aei]x|or|ur|ides|ceps|stre|ense|ale)");
        static final Pattern PLACE = Pattern.compile("(?i)north|south|east|west|upper|lower|site|plot|area|forest"
                + "|wood|woodland|meadow|field|lake|river|pond|stream|bay|sea|hill|valley|plantation|stand|zone|floor"
                + "|interior|exterior|corridor|savanna|tundra|taiga|delta|control|sample|station|trap|soil|zona|finca"
                + "|mata|selva|sierra|serra|laguna|playa|isla|costa|bosque|parcela");
    }

    private SpeciesNames() {}

    /** Whether most of the labels are identifiers or DNA. */
    static boolean areIdentifiers(List<String> labels) {
        List<String> some = firstFew(labels);
        int identifiers = 0;
        for (String label : some) {
            identifiers += hasChance(label) && Forms.IDENTIFIER.matcher(label).matches() ? 1 : 0;
        }
        return 2 * identifiers > some.size();
    }

    /** Whether most labels are identifiers, or have the form of a binomial and enough of them sound Latin. */
    static boolean areSpecies(List<String> labels) {
        List<String> some = firstFew(labels);
        int binomials = 0;
        int latin = 0;
        for (String label : some) {
            Matcher words = hasChance(label) ? Forms.TWO_WORDS.matcher(label) : null;
            if (words != null && words.matches() && !isPlace(words.group(1)) && !isPlace(words.group(2))) {
                binomials++;
                latin += Forms.LATIN_ENDING.matcher(words.group(2)).matches() ? 1 : 0;
            }
        }
        return (2 * binomials > some.size() && 2 * latin >= binomials) || areIdentifiers(some);
    }

    private static boolean hasChance(String label) {
        for (String prefix : PREFIXES) {
            if (label.regionMatches(true, 0, prefix, 0, prefix.length())) {
                return true;
            }
        }
        return label.length() >= SHORTEST_SEQUENCE || label.contains(" ") || label.contains(".") || label.contains("_");
    }

    private static boolean isPlace(String word) {
        return Forms.PLACE.matcher(word).matches();
    }

    private static List<String> firstFew(List<String> labels) {
        return labels.subList(0, Math.min(labels.size(), ENOUGH_LABELS));
    }
}

package org.unseen.formats.internal.vocabulary;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Multiset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The form of a name, which says something of it in any language. */
public enum NameForm {
    /** "Abies alba", "Carabus sp.", "A. alba" or "Carabidae". */
    TAXON,
    /** "OTU_17", a hash, a lineage or DNA. */
    FEATURE,
    /** "2024-05-01" or "1.5.2024". */
    DATE,
    /** Any other name with a digit: "P1", "Plot 12", "549322". */
    CODE,
    WORDS,
    BLANK;

    private static final int ENOUGH_NAMES = 50;
    private static final int SHORTEST_SEQUENCE = 20;
    private static final List<String> FEATURE_PREFIXES = List.of("otu", "zotu", "motu", "asv", "esv", "denovo");
    private static final List<String> RANK_ENDINGS =
            List.of("idae", "inae", "aceae", "ptera", "poda", "morpha", "formes", "oidea", "phyta", "mycota");

    /** Compiled only for a name that has a chance, which few names of samples have. */
    private static final class Patterns {
        static final Pattern IDENTIFIER = Pattern.compile("(?i:(?:[a-z]+[_.])?(?:" + String.join("|", FEATURE_PREFIXES)
                + ")[ _.-]?\\d.*)|[0-9a-f]{32}|[ACGTN]{" + SHORTEST_SEQUENCE + ",}|[kd]__.+");
        static final Pattern TWO_WORDS =
                Pattern.compile("([A-Z](?:[a-z]{2,}|\\.(?= )))[ ._](?:cf\\. |aff\\. )?([a-z]{2,})(?:[ ._\\d-].*)?");
        static final Pattern LATIN_ENDING = Pattern.compile("spp?|indet|ater|.+(?:a|ae|i|is|us|um|ns|[aei]x|or|ur"
                + "|ides|odes|pes|ps|stre|ense|ale|ger|fer|ster|sper|aber|ys|yx|io|go)");
        static final Pattern PLACE = Pattern.compile("(?i)north|south|east|west|upper|lower|site|plot|area|forest"
                + "|wood|woodland|meadow|field|lake|river|pond|stream|bay|sea|hill|valley|plantation|stand|zone|floor"
                + "|interior|exterior|corridor|savanna|tundra|taiga|delta|control|sample|station|trap|soil|zona|finca"
                + "|mata|selva|sierra|serra|laguna|playa|isla|costa|bosque|parcela");
        static final Pattern DAY = Pattern.compile("\\d{1,4}([-./])\\d{1,2}\\1\\d{1,4}(?:[ T].*)?|\\d{4}年.+");
        static final Pattern PLACEHOLDER =
                Pattern.compile("(?i)(?:m?spp?|spec|species|mor(?:ph|f)o\\w*?|indet)[ ._]*(?:\\d+|(?<![a-z])[a-z])?");
    }

    public static NameForm of(String name) {
        if (name.isEmpty()) {
            return BLANK;
        }
        if (mayBeFeature(name) && Patterns.IDENTIFIER.matcher(name).matches()) {
            return FEATURE;
        }
        String epithet = epithet(name);
        if (isHigherTaxon(name) || (epithet != null && soundsLatin(epithet))) {
            return TAXON;
        }
        if (Character.isDigit(name.charAt(0))
                && name.length() > 5
                && Patterns.DAY.matcher(name).matches()) {
            return DATE;
        }
        return firstDigit(name) < name.length() ? CODE : WORDS;
    }

    /** The form of most of the names that are not blank; {@link #WORDS} if they have none in common. */
    public static NameForm ofMost(List<String> names) {
        return ofShare(names, 0.5);
    }

    /** The commonest form other than words, if more than the given share of the names have it. */
    public static NameForm ofShare(List<String> names, double share) {
        Multiset<NameForm> forms = EnumMultiset.create(NameForm.class);
        int twoWords = 0;
        for (int at = 0; at < names.size() && forms.size() < ENOUGH_NAMES; at++) {
            NameForm form = of(names.get(at));
            forms.add(form, form == BLANK ? 0 : 1);
            twoWords += form == WORDS && epithet(names.get(at)) != null ? 1 : 0;
        }
        int named = forms.size();
        // Not every epithet sounds Latin, so each that does vouches for one that does not.
        forms.add(TAXON, Math.min(twoWords, forms.count(TAXON)));
        NameForm commonest = TAXON;
        for (NameForm form : List.of(FEATURE, DATE, CODE)) {
            commonest = forms.count(form) > forms.count(commonest) ? form : commonest;
        }
        return named == 0 ? BLANK : forms.count(commonest) > share * named ? commonest : WORDS;
    }

    /** Whether only species have names of this form. */
    public boolean namesSpecies() {
        return this == TAXON || this == FEATURE;
    }

    /** Whether a name is a family's or an order's. */
    public static boolean isHigherTaxon(String name) {
        for (String ending : RANK_ENDINGS) {
            if (name.regionMatches(true, name.length() - ending.length(), ending, 0, ending.length())) {
                return true;
            }
        }
        return false;
    }

    /** Whether a name is like "sp. 1", which means nothing without its genus or family. */
    public static boolean isPlaceholder(String name) {
        return !name.isEmpty()
                && "sSmMiI".indexOf(name.charAt(0)) >= 0
                && Patterns.PLACEHOLDER.matcher(name).matches();
    }

    /** Whether a word ends as Latin epithets do. */
    public static boolean soundsLatin(String word) {
        return Patterns.LATIN_ENDING.matcher(word).matches();
    }

    /** What stands before a code's first digit: the "P" of "P12b". */
    public static String stem(String code) {
        return code.substring(0, firstDigit(code));
    }

    /** Of any script; the name's length if it has none. */
    private static int firstDigit(String name) {
        int at = 0;
        while (at < name.length() && !Character.isDigit(name.charAt(at))) {
            at++;
        }
        return at;
    }

    /** The second word of a name that is written like a binomial, and is not that of a place. */
    private static @Nullable String epithet(String name) {
        if (name.isEmpty() || !Character.isUpperCase(name.charAt(0)) || !hasWordBreak(name)) {
            return null;
        }
        Matcher words = Patterns.TWO_WORDS.matcher(name);
        return words.matches() && !isPlace(words.group(1)) && !isPlace(words.group(2)) ? words.group(2) : null;
    }

    private static boolean mayBeFeature(String name) {
        for (String prefix : FEATURE_PREFIXES) {
            if (name.regionMatches(true, 0, prefix, 0, prefix.length())) {
                return true;
            }
        }
        return name.length() >= SHORTEST_SEQUENCE || hasWordBreak(name);
    }

    private static boolean hasWordBreak(String name) {
        return name.contains(" ") || name.contains(".") || name.contains("_");
    }

    private static boolean isPlace(String word) {
        return Patterns.PLACE.matcher(word).matches();
    }
}

package org.unseen.formats.internal.vocabulary;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.unseen.formats.internal.Wording;

/** The words that are not {@linkplain Heading headings}: those for totals, measurements, ticks and empty catches. */
public final class Vocabulary {
    private static final Set<String> TOTALS = words("total totals subtotal tot sum sums rowsum rowsums colsum colsums"
            + " rowtotal grandtotal overall summe gesamt somme suma soma totaal totale totalt summa razem celkem"
            + " yhteensä összesen toplam jumlah итого всего сумма 合计 总计 小计 合計 總計 小計 計 합계");
    private static final Set<String> TOTAL_PHRASES = words("all allspecies allsites allsamples allplots richness"
            + " speciesrichness speciescount nospecies nospp individuals abundance frequency");
    private static final List<String> TOTAL_OPENINGS =
            List.of("number of ", "no. of ", "no of ", "nombre d", "anzahl ");

    private static final Set<String> MEASUREMENTS = words("nights days hours minutes effort cover height depth area"
            + " size distance weight mass biomass dbh diameter width altitude elevation temperature slope year wind cloud"
            + " altitud altitudine höhe hoehe hoogte высота 海拔 標高 cobertura couverture copertura deckung 盖度"
            + " año ano année annee anno jahr jaar год 年份 pendiente pente neigung 坡度 temperatura temperatur"
            + " température 温度 humidity humedad umidade profundidad profundidade profondeur tiefe latitud longitud");
    private static final Set<String> UNITS_OF_MEASURE =
            Set.of("m", "cm", "mm", "km", "ha", "m2", "m²", "g", "kg", "°c");

    private static final Set<String> NUMBERS_OF_UNITS = words("t n nt units plots plotno nplots samples nsamples"
            + " samplesize quadrats effort numberofplots numberofsamples numberofunits samplingunit samplingeffort");

    private static final String TICKS = "xX+✓✔√×•●○*хХ";
    private static final Set<String> YES = words("true yes y present wahr ja vrai oui verdadero sí si sim да");
    private static final Set<String> NO = words("false no n absent falsch nein nee faux non falso não нет");
    private static final int LONGEST_YES_OR_NO = 9;

    private static final Set<String> SEXES_AND_STAGES =
            words("m f male female males females ad adult adults juv juvenile larva larvae nymph imago seedling");

    private static final Set<String> DITTOS = words("\" '' 〃 „ ” -\"- -//- ditto idem 同上");

    private static final Set<String> ABSENCES = words("absent notdetected absence ausente abwesend");

    private static final Set<String> NOTHING_FOUND = words(
            "0 none nil nothing empty blank human vehicle nocatch nospecies nocaptures unknown unidentified indet");

    private Vocabulary() {}

    static Set<String> words(String spaced) {
        Set<String> words = new HashSet<>();
        for (StringTokenizer tokens = new StringTokenizer(spaced); tokens.hasMoreTokens(); ) {
            words.add(tokens.nextToken());
        }
        return words;
    }

    /** Whether a name starts or ends with a word for a total, as "Total birds" and "Grand total" do. */
    public static boolean isTotal(String name) {
        // This is asked of every name in a file, so codes are let off lightly.
        for (String opening : name.indexOf(' ') < 0 ? List.<String>of() : TOTAL_OPENINGS) {
            if (name.regionMatches(true, 0, opening, 0, opening.length())) {
                return true;
            }
        }
        return hasOuterWordIn(TOTALS, name) || (!endsWithDigit(name) && TOTAL_PHRASES.contains(Wording.key(name)));
    }

    private static boolean endsWithDigit(String name) {
        return !name.isEmpty() && Character.isDigit(name.charAt(name.length() - 1));
    }

    /** Whether a name such as "Altitude (m)" or "Trap nights" sounds like a measurement, and not like a species. */
    public static boolean isMeasurement(String name) {
        int open = name.indexOf('(');
        HeadingKind heading = HeadingKind.of(open > 0 ? name.substring(0, open) : name);
        boolean hasUnit = open > 0
                && name.endsWith(")")
                && UNITS_OF_MEASURE.contains(
                        name.substring(open + 1, name.length() - 1).toLowerCase(Locale.ROOT));
        int slash = name.indexOf('/');
        boolean isPerUnit = slash > 0 && UNITS_OF_MEASURE.contains(name.substring(slash + 1));
        return hasUnit
                || name.contains("%")
                || isPerUnit
                || heading.isDetail()
                || heading == HeadingKind.CIRCUMSTANCE
                || hasOuterWordIn(MEASUREMENTS, name);
    }

    private static boolean hasOuterWordIn(Set<String> words, String name) {
        int firstEnd = 0;
        while (firstEnd < name.length() && Character.isLetterOrDigit(name.charAt(firstEnd))) {
            firstEnd++;
        }
        int lastStart = name.length();
        while (lastStart > 0 && Character.isLetterOrDigit(name.charAt(lastStart - 1))) {
            lastStart--;
        }
        return words.contains(name.substring(0, firstEnd).toLowerCase(Locale.ROOT))
                || (lastStart > 0 && words.contains(name.substring(lastStart).toLowerCase(Locale.ROOT)));
    }

    /** Whether a name is that of the row which gives each sample's number of sampling units. */
    public static boolean isSamplingUnits(String name) {
        return name.length() >= "samplingunits".length()
                && Character.toLowerCase(name.charAt(0)) == 's'
                && Wording.key(name).equals("samplingunits");
    }

    /** Whether a name such as "plots" may be that of such a row. */
    public static boolean mayBeSamplingUnits(String name) {
        return NUMBERS_OF_UNITS.contains(Wording.key(name));
    }

    /** Whether a cell is a mark such as {@code x}, which says that a species was there, but not how often. */
    public static boolean isTick(String text) {
        return text.length() == 1 && TICKS.contains(text);
    }

    /** Whether a cell is a tick, TRUE, "yes" or the like. */
    public static boolean meansPresent(String text) {
        return isTick(text) || (text.length() <= LONGEST_YES_OR_NO && YES.contains(text.toLowerCase(Locale.ROOT)));
    }

    /** Whether a cell is a mark that repeats the one above. */
    public static boolean isDitto(String text) {
        return DITTOS.contains(text);
    }

    /** Whether a cell is FALSE, "no" or the like. */
    public static boolean meansAbsent(String text) {
        return text.length() <= LONGEST_YES_OR_NO && NO.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Whether the heading of a sample names a time, and not a place. */
    public static boolean isVisit(String heading) {
        return Wording.key(heading).startsWith("visit") || Wording.key(heading).startsWith("occasion");
    }

    /** Whether a column is Darwin Core's {@code occurrenceStatus}, which other files of records borrow. */
    public static boolean isStatus(String heading) {
        return Wording.key(heading).equals("occurrencestatus");
    }

    /** Whether such a status says that the species was looked for and not found. */
    public static boolean isAbsence(String status) {
        return ABSENCES.contains(Wording.key(status));
    }

    /** Whether the name of a species says that there was none, as "?", "no catch" and HTSeq's "__no_feature" do. */
    public static boolean meansNothingFound(String name) {
        if (name.startsWith("__")) {
            return true;
        }
        return name.length() <= "unidentified".length()
                && !(name.length() > 1 && endsWithDigit(name))
                && (NOTHING_FOUND.contains(Wording.key(name))
                        || List.of("?", "-", "--").contains(name));
    }

    /** A name without a last word such as "♀" or "(juv.)". */
    public static String withoutSexOrStage(String name) {
        int space = name.lastIndexOf(' ');
        boolean isMarked = space > 0
                && !isLetteredMorphospecies(name, space)
                && (name.endsWith("♂")
                        || name.endsWith("♀")
                        || SEXES_AND_STAGES.contains(Wording.key(name.substring(space))));
        return isMarked ? name.substring(0, space) : name;
    }

    /** The last letter of "Carabus sp. F" is no sex. */
    private static boolean isLetteredMorphospecies(String name, int lastSpace) {
        return lastSpace == name.length() - 2
                && Character.isLetter(name.charAt(lastSpace + 1))
                && NameForm.isPlaceholder(name.substring(name.lastIndexOf(' ', lastSpace - 1) + 1));
    }

    /** Whether a cell is what programs write for a name that is missing. */
    public static boolean isMissingName(String name) {
        return name.isEmpty() || name.equals("NA") || name.equals("#N/A") || name.equals("NULL");
    }

    /** Whether a name that may be joined from several cells, such as "NA NA", says nothing. */
    public static boolean isMissingInEveryPart(String name) {
        return (name.startsWith("N") || name.startsWith("#"))
                && Iterables.all(Splitter.on(' ').split(name), Vocabulary::isMissingName);
    }

    public static boolean isYear(double number) {
        return number >= 1800 && number <= 2100;
    }

    /** Whether a file's name has the word "hist", as "k21.histo" has and "thistles.csv" has not. */
    public static boolean namesHistogram(String fileName) {
        return Pattern.compile("hist(s|o|ogramm?[aes]?)?(?![a-z])")
                .matcher(fileName.toLowerCase(Locale.ROOT))
                .find();
    }
}

package org.unseen.formats.internal.vocabulary;

import java.util.HashMap;
import java.util.Map;
import org.unseen.formats.internal.Wording;

/** What a column's name says that it holds. Of the headings that name species, an earlier one is preferred. */
public enum HeadingKind {
    /** Finer than a species, so a "Species" column beside it is only taxonomy. */
    FEATURE(true, "otu otus motu asv asvs zotu esv feature representativesequence phylotype"),
    SPECIES(
            true,
            "species sp spp specie espèce espece espèces especie especies espécie espécies art arten soort"
                    + " morphospecies morpho morfo morfoespecie morfoespécie msp gatunek druh laji faj tür spesies"
                    + " tegund vrsta liik suga rūšis specia loài είδος вид виды گونه النوع 物种 物種 种名 種名 種 종"),
    SCIENTIFIC_NAME(true, "scientific latin binomial acceptedscientific"),
    TAXON(true, "taxon taxa organism clade"),
    /** What else is counted as species are. */
    ITEM(true, "common vernacular gene clone clonotype word kmer allele haplotype"),
    SAMPLE(
            true,
            "site sites plot plots subplot sample samples station stations quadrat quadrats transect location locality"
                    + " trap unit samplingunit community assemblage relevé releve stand visit occasion library"
                    + " standort probe parcelle parcela sitio muestra échantillon amostra campione stanowisko"
                    + " участок 样地 样方 地点"),
    COUNT(
            false,
            "count counts abundance individuals individualcount nindividuals numberofindividuals noofindividuals"
                    + " reads readcount quantity qty organismquantity numberofoccurrences occurrences frequency freq"
                    + " anzahl aantal effectif abondance abundancia cantidad howmany"),
    /** A count, unless other columns hold counts too. */
    AMOUNT(false, "n number num total value amount abund presence present detected"),
    ROW_NUMBER(false, "id no nr index row rowid rownames recordid unnamed0"),
    GENUS(false, "genus gattung género gênero genere genre geslacht rodzaj род 属"),
    /** A rank above the genus. */
    RANK(false, "kingdom phylum class family familie familia família famille famiglia rodzina семейство 科"),
    /** Neither a species nor a sample, whichever way a table runs. */
    DETAIL(
            false,
            "note notes comment comments remark remarks taxonomy consensuslineage lineage confidence taxid taxonkey"
                    + " author authority sequence length date year latitude longitude decimallatitude"
                    + " decimallongitude easting northing observer recorder mean median average percent percentage richness"
                    + " speciesrichness numberofspecies sex lifestage"),
    /** Describes a sample. As the name of a sample itself it is plausible: "day" beside "night". */
    CIRCUMSTANCE(
            false,
            "month day week time season lat lon long elevation elev altitude depth area ph temperature temp salinity"
                    + " moisture slope aspect treatment trt block replicate rep group habitat effort duration"),
    UNKNOWN(false, "");

    private static final Map<String, HeadingKind> BY_WORD = new HashMap<>();
    private static final String[] SUFFIXES = {"id", "ids", "name", "names", "code", "no", "number", "label"};

    static {
        for (HeadingKind heading : values()) {
            for (String word : Vocabulary.words(heading.words)) {
                BY_WORD.put(word, heading);
            }
        }
    }

    /** Whether "id", "name" and so on may follow the word. */
    private final boolean takesSuffix;

    private final String words;

    HeadingKind(boolean takesSuffix, String words) {
        this.takesSuffix = takesSuffix;
        this.words = words;
    }

    public static HeadingKind of(String name) {
        String key = Wording.key(name);
        if (key.isEmpty()) {
            return name.equals("#") ? ROW_NUMBER : name.equals("%") ? DETAIL : UNKNOWN;
        }
        HeadingKind heading = BY_WORD.get(key);
        if (heading != null) {
            return heading;
        }
        for (String suffix : SUFFIXES) {
            HeadingKind stem =
                    key.endsWith(suffix) ? BY_WORD.get(key.substring(0, key.length() - suffix.length())) : null;
            if (stem != null && stem.takesSuffix) {
                return stem;
            }
        }
        return UNKNOWN;
    }

    public boolean namesSpecies() {
        return compareTo(ITEM) <= 0;
    }

    /** Whether it names the rows of a table. */
    public boolean isLabel() {
        return namesSpecies() || this == SAMPLE;
    }

    public boolean isCount() {
        return this == COUNT || this == AMOUNT;
    }

    /** Whether it is neither a species nor a sample, whichever way a table runs. */
    public boolean isDetail() {
        return this == GENUS || this == RANK || this == DETAIL;
    }
}

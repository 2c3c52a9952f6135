package org.unseen.formats.internal.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringTokenizer;
import org.unseen.formats.internal.Wording;

/** What a column's name says that it holds. Of the roles that name species, an earlier one is preferred. */
enum Role {
    /** Finer than a species, so a "Species" column beside it is only taxonomy. */
    FEATURE(true, "otu otus asv asvs zotu esv feature representativesequence phylotype"),
    SPECIES(true, "species sp spp specie espèce espece espèces especie especies espécie art arten soort morphospecies"),
    SCIENTIFIC_NAME(true, "scientific latin binomial acceptedscientific"),
    TAXON(true, "taxon taxa organism clade"),
    /** What else is counted as species are. */
    ITEM(true, "common vernacular gene clone clonotype word kmer allele haplotype"),
    SAMPLE(
            true,
            "site sites plot plots subplot sample samples station stations quadrat quadrats transect location locality"
                    + " trap unit samplingunit community assemblage relevé releve stand visit occasion library"
                    + " standort probe parcelle parcela sitio muestra échantillon"),
    COUNT(
            false,
            "count counts abundance individuals individualcount nindividuals numberofindividuals noofindividuals"
                    + " reads readcount quantity qty organismquantity numberofoccurrences occurrences frequency freq"
                    + " anzahl aantal effectif abondance abundancia cantidad howmany"),
    /** A count, unless other columns hold counts too. */
    AMOUNT(false, "n number num total value amount abund presence"),
    ROW_NUMBER(false, "id no nr index row rowid rownames recordid unnamed0"),
    /** Neither a species nor a sample, whichever way a table runs. */
    DETAIL(
            false,
            "note notes comment comments remark remarks taxonomy consensuslineage lineage confidence taxid taxonkey"
                    + " kingdom phylum class family genus author authority sequence length date year latitude"
                    + " longitude decimallatitude decimallongitude easting northing observer recorder mean average"
                    + " percent percentage richness speciesrichness numberofspecies"),
    /** Describes a sample. As the name of a sample itself it is plausible: "day" beside "night". */
    CIRCUMSTANCE(
            false,
            "month day week time season lat lon long elevation elev altitude depth area ph temperature temp salinity"
                    + " moisture slope aspect treatment trt block replicate rep group habitat effort duration"),
    UNKNOWN(false, "");

    private static final Map<String, Role> BY_WORD = new HashMap<>();
    private static final List<String> MEASURES = List.of(
            "nights",
            "days",
            "hours",
            "minutes",
            "effort",
            "cover",
            "height",
            "depth",
            "area",
            "size",
            "distance",
            "(m)",
            "(cm)",
            "(km)",
            "(ha)");
    private static final String[] SUFFIXES = {"id", "ids", "name", "names", "code", "no", "number", "label"};

    static {
        for (Role role : values()) {
            for (StringTokenizer words = new StringTokenizer(role.words); words.hasMoreTokens(); ) {
                BY_WORD.put(words.nextToken(), role);
            }
        }
    }

    /** Whether "id", "name" and so on may follow the word. */
    private final boolean takesSuffix;

    private final String words;

    Role(boolean takesSuffix, String words) {
        this.takesSuffix = takesSuffix;
        this.words = words;
    }

    static Role of(String name) {
        String key = Wording.key(name);
        if (key.isEmpty()) {
            return name.equals("#") ? ROW_NUMBER : name.equals("%") ? DETAIL : UNKNOWN;
        }
        Role role = BY_WORD.get(key);
        if (role != null) {
            return role;
        }
        for (String suffix : SUFFIXES) {
            Role stem = key.endsWith(suffix) ? BY_WORD.get(key.substring(0, key.length() - suffix.length())) : null;
            if (stem != null && stem.takesSuffix) {
                return stem;
            }
        }
        return UNKNOWN;
    }

    /** Whether a name such as "Altitude (m)" or "Trap nights" sounds like a measurement, and not like a species. */
    static boolean soundsLikeMeasurement(String name) {
        int unit = name.indexOf('(');
        Role beforeUnit = unit > 0 ? of(name.substring(0, unit)) : UNKNOWN;
        String lastWord = name.substring(name.lastIndexOf(' ') + 1).toLowerCase(Locale.ROOT);
        return name.contains("%") || beforeUnit == DETAIL || beforeUnit == CIRCUMSTANCE || MEASURES.contains(lastWord);
    }

    boolean namesSpecies() {
        return compareTo(ITEM) <= 0;
    }

    /** Whether it names the rows of a table. */
    boolean isLabel() {
        return namesSpecies() || this == SAMPLE;
    }

    boolean isCount() {
        return this == COUNT || this == AMOUNT;
    }
}

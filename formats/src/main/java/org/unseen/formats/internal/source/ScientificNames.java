package org.unseen.formats.internal.source;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Matrix;
import org.unseen.formats.internal.grid.LineCounter;
import org.unseen.formats.internal.grid.Row;

/** Brings scientific names to the rank of species: "Larus sp." has none, and "Parus major major" is "Parus major". */
public final class ScientificNames {
    private static final Set<String> NO_EPITHETS =
            Set.of("sp", "spp", "spec", "cf", "aff", "indet", "sect", "subg", "subgen", "x", "de", "van", "von");

    /** Anywhere after the epithet, these show that more than one species is meant. */
    private static final Set<String> OF_SEVERAL =
            Set.of("x", "X", "/", "or", "hybrid", "(hybrid)", "complex", "group", "agg.", "sp.");

    private static final String[] HIGHER_RANKS = ("domain kingdom subkingdom phylum subphylum division superclass class"
                    + " subclass infraclass superorder order suborder infraorder superfamily epifamily family subfamily"
                    + " supertribe tribe subtribe genus subgenus section subsection series complex hybrid genushybrid")
            .split(" ");

    private static final Splitter WORDS =
            Splitter.on(CharMatcher.whitespace().or(CharMatcher.anyOf("_\""))).omitEmptyStrings();

    private ScientificNames() {}

    /** Whether a record's rank, if it has one, is above species. */
    public static Predicate<Row> hasHigherRank(int rankColumn) {
        return CellTests.isOneOf(rankColumn, HIGHER_RANKS);
    }

    /** The binomial in a name, or "" for a higher taxon, a choice of species or a hybrid. */
    public static String species(String name) {
        List<String> words = new ArrayList<>(WORDS.splitToList(name));
        if (words.size() > 2 && words.get(1).startsWith("(")) {
            words.remove(1); // A subgenus.
        }
        if (words.size() < 2 || words.get(0).contains("/") || name.contains("\u00D7") || !isEpithet(words.get(1))) {
            return "";
        }
        for (int at = 2; at < words.size(); at++) {
            // "Junco hyemalis hyemalis x oreganus" is within one species, but "Anas acuta x crecca" is not.
            boolean withinSpecies =
                    at > 2 && at + 2 == words.size() && isEpithet(words.get(2)) && isEpithet(words.get(at + 1));
            if (OF_SEVERAL.contains(words.get(at)) && !withinSpecies) {
                return "";
            }
        }
        return words.get(0) + " " + words.get(1);
    }

    private static boolean isEpithet(String word) {
        return word.chars().allMatch(letter -> Character.isLowerCase(letter) || letter == '-')
                && !NO_EPITHETS.contains(word);
    }

    /** Reads records whose names, in a column, are at any rank. {@code --keep-all} takes the names as they stand. */
    public static Matrix read(
            Observations records, int column, UnaryOperator<String> toSpecies, DataRows rows, ReadContext reading)
            throws IOException {
        if (reading.options().has(ReadOption.KEEP_ALL) || asksForHigherTaxa(reading.options())) {
            reading.honour(ReadOption.KEEP_ALL);
            records.speciesIn(column);
            return records.read(rows).finish();
        }
        Set<String> merged = new LinkedHashSet<>();
        Predicate<Row> isNoSpecies = CellTests.where(
                column, name -> !CellTests.isGap(name) && toSpecies.apply(name).isEmpty());
        LineCounter higher = records.skip(
                isNoSpecies.or(hasHigherRank(records.heading().first("taxonrank", "rank"))),
                "of a genus or higher taxon, a choice of species or a hybrid");
        records.speciesIn(column, row -> merge(CellTests.text(row, column), toSpecies, merged));
        Matrix matrix = records.read(rows).finish();
        if (matrix.species().isEmpty() && !higher.isEmpty()) {
            throw new Refusal("none of its names is that of a species. Give --keep-all to count them as they stand.")
                    .withAnswers(List.of(ReadOptions.NONE.with(ReadOption.KEEP_ALL)));
        }
        if (!merged.isEmpty()) {
            reading.warn("Merged " + Wording.count(merged.size(), "name")
                    + " below the rank of species, or with authors, into their species: " + Wording.list(merged) + ".");
        }
        return matrix;
    }

    /** To one who counts a column such as {@code taxon_genus_name}, a record of a genus is as good as any. */
    private static boolean asksForHigherTaxa(ReadOptions options) {
        String column = options.name(ReadOption.SPECIES_COLUMN);
        return column != null
                && List.of(HIGHER_RANKS).contains(Wording.key(column).replaceAll("^taxon|name$", ""));
    }

    /** The species of a name, which is noted if it was longer. */
    private static String merge(String name, UnaryOperator<String> toSpecies, Set<String> merged) {
        String species = toSpecies.apply(name);
        if (!species.isEmpty() && !species.equals(name)) {
            merged.add(name);
        }
        return species;
    }
}

package org.unseen.formats.internal.source.taxonomy;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;

/** Each read is counted again at every rank above its own, so one rank is taken: species, unless {@code --label} says. */
final class OneRank {
    private static final String SPECIES = "S";

    /** From the finest. */
    private static final List<String> HIGHER = List.of("G", "F", "O", "C", "P");

    private static final List<String> WORDS = List.of("species", "genus", "family", "order", "class", "phylum");

    private final ReadContext reading;
    private final String wanted;
    private final Set<String> others = new HashSet<>();
    private long taken;
    private long skipped;

    OneRank(ReadContext reading) {
        reading.honour(ReadOption.LABEL);
        this.reading = reading;
        this.wanted = code(requireNonNullElse(reading.options().name(ReadOption.LABEL), SPECIES));
    }

    /** Kraken's letter for a rank that is spelt in any tool's way. */
    private static String code(String rank) {
        return (WORDS.contains(rank.toLowerCase(Locale.ROOT)) ? rank.substring(0, 1) : rank).toUpperCase(Locale.ROOT);
    }

    boolean takes(String rank) {
        String code = code(rank);
        if (code.equals(wanted)) {
            taken++;
            return true;
        }
        if (HIGHER.contains(code) || code.equals(SPECIES)) {
            others.add(code);
        }
        skipped++;
        return false;
    }

    /** Describes what was read, or asks for another rank if nothing had this one. */
    void finish(String format) {
        if (taken == 0 && !others.isEmpty()) {
            throw new Refusal("no row has the rank " + Wording.quote(wanted)
                            + ". Give --label the letter of another, such as G for genera.")
                    .withAnswers(Stream.concat(Stream.of(SPECIES), HIGHER.stream())
                            .filter(others::contains)
                            .map(rank -> ReadOptions.of(ReadOption.LABEL, rank))
                            .toList());
        }
        if (taken == 0) {
            throw new Refusal(
                    "no row is at a rank from phylum to species, so nothing was classified. Check the database.");
        }
        reading.describe(format + ", with " + Wording.count(taken, "row") + " at "
                + (wanted.equals(SPECIES) ? "the rank of species" : "rank " + Wording.quote(wanted)));
        if (skipped > 0) {
            reading.warn("Skipped " + Wording.count(skipped, "row")
                    + " at other ranks, which repeat those reads or hold" + " reads that were not classified so far.");
        }
    }
}

package org.unseen.formats.internal.counts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Matrix.Column;

/**
 * Drops totals. A species or sample is one if it is labelled as a total, or not at all, and holds the sum of all the
 * others, the sum of those since the last total, or the number of the others that are present.
 */
public final class Margins {
    private static final Set<String> WORDS = Set.of(
            "total",
            "totals",
            "subtotal",
            "tot",
            "sum",
            "sums",
            "rowsum",
            "rowsums",
            "colsum",
            "colsums",
            "rowtotal",
            "grandtotal",
            "overall",
            "summe",
            "gesamt",
            "somme",
            "suma",
            "soma",
            "totaal",
            "totale",
            "totalt");

    private static final Set<String> PHRASES = Set.of(
            "all",
            "all species",
            "all sites",
            "all samples",
            "all plots",
            "richness",
            "species richness",
            "species count",
            "no. species",
            "no. spp.",
            "individuals",
            "abundance",
            "frequency");
    private static final List<String> OPENINGS = List.of("number of ", "no. of ", "no of ", "nombre d", "anzahl ");

    /** Weights are printed rounded, so their totals are only near the sum. */
    private static final double WEIGHT_TOLERANCE = 1e-3;

    private final ReadContext reading;
    private final double tolerance;

    private Margins(ReadContext reading) {
        this.reading = reading;
        this.tolerance = reading.allowsFractions() ? WEIGHT_TOLERANCE : 0;
    }

    /** Whether a name starts or ends with a word for a total, as "Total birds" and "Grand total" do. */
    public static boolean isTotalName(String name) {
        int firstEnd = 0;
        while (firstEnd < name.length() && Character.isLetterOrDigit(name.charAt(firstEnd))) {
            firstEnd++;
        }
        int lastStart = name.length();
        while (lastStart > 0 && Character.isLetterOrDigit(name.charAt(lastStart - 1))) {
            lastStart--;
        }
        for (String opening : OPENINGS) {
            if (name.regionMatches(true, 0, opening, 0, opening.length())) {
                return true;
            }
        }
        return PHRASES.contains(name.toLowerCase(Locale.ROOT))
                || WORDS.contains(name.substring(0, firstEnd).toLowerCase(Locale.ROOT))
                || (lastStart > 0 && WORDS.contains(name.substring(lastStart).toLowerCase(Locale.ROOT)));
    }

    static Matrix drop(Matrix matrix, ReadContext reading) {
        return new Margins(reading).dropFrom(matrix);
    }

    private Matrix dropFrom(Matrix matrix) {
        List<Label> samples = new ArrayList<>();
        for (Column column : matrix.columns()) {
            samples.add(column.label());
        }
        BitSet suspectSpecies = suspects(matrix.species());
        BitSet suspectSamples = suspects(samples);

        List<Column> kept = new ArrayList<>(matrix.columns());
        if (!suspectSamples.isEmpty()) {
            List<SparseVector> rows =
                    Matrix.transpose(matrix.vectors(), matrix.species().size());
            List<Integer> totals = totals(samples, suspectSamples, without(rows, suspectSpecies), "sample");
            for (int at = totals.size() - 1; at >= 0; at--) {
                kept.remove((int) totals.get(at));
            }
        }
        return matrix.withColumns(kept)
                .withoutSpecies(
                        totals(matrix.species(), suspectSpecies, without(matrix.vectors(), suspectSamples), "species"));
    }

    private static BitSet suspects(List<Label> labels) {
        BitSet suspects = new BitSet();
        for (int index = 0; index < labels.size(); index++) {
            String name = labels.get(index).name();
            suspects.set(index, name.isEmpty() || isTotalName(name));
        }
        // With nothing else to be the total of, "Total" is just a name.
        return suspects.cardinality() == labels.size() ? new BitSet() : suspects;
    }

    /** Leaves out the margins of the other axis, since the cell where two margins meet is often empty. */
    private static List<SparseVector> without(List<SparseVector> lines, BitSet suspects) {
        List<SparseVector> others = new ArrayList<>();
        for (int index = suspects.nextClearBit(0); index < lines.size(); index = suspects.nextClearBit(index + 1)) {
            others.add(lines.get(index));
        }
        return others;
    }

    /** The suspects that hold a sum in every one of the lines, which run along the labels. */
    private List<Integer> totals(List<Label> labels, BitSet suspects, List<SparseVector> lines, String noun) {
        if (suspects.isEmpty()) {
            return List.of();
        }
        int[] positions = suspects.stream().toArray();
        BitSet notGrandTotal = new BitSet();
        BitSet notSubtotal = new BitSet();
        BitSet notRichness = new BitSet();
        for (SparseVector line : lines) {
            double[] claimed = new double[positions.length];
            double[] blockSums = new double[positions.length + 1];
            double sum = 0;
            int present = 0;
            for (SparseVector.Cursor entry = line.cursor(); entry.next(); ) {
                int found = Arrays.binarySearch(positions, entry.index());
                if (found >= 0) {
                    claimed[found] = entry.value();
                } else {
                    blockSums[-found - 1] += entry.value();
                    sum += entry.value();
                    present++;
                }
            }
            for (int suspect = 0; suspect < positions.length; suspect++) {
                notGrandTotal.set(suspect, notGrandTotal.get(suspect) || differ(claimed[suspect], sum));
                notSubtotal.set(suspect, notSubtotal.get(suspect) || differ(claimed[suspect], blockSums[suspect]));
                notRichness.set(suspect, notRichness.get(suspect) || claimed[suspect] != present);
            }
        }
        List<Integer> totals = new ArrayList<>();
        List<String> dropped = new ArrayList<>();
        List<String> kept = new ArrayList<>();
        for (int suspect = 0; suspect < positions.length; suspect++) {
            int position = positions[suspect];
            boolean hasBlock = position > 0 && !suspects.get(position - 1);
            boolean isRichness =
                    !notRichness.get(suspect) && !labels.get(position).name().isEmpty();
            if (!notGrandTotal.get(suspect) || (hasBlock && !notSubtotal.get(suspect)) || isRichness) {
                totals.add(position);
                dropped.add(labels.get(position).name());
            } else {
                kept.add(labels.get(position).name());
            }
        }
        report(dropped, kept, noun);
        return totals;
    }

    private boolean differ(double claimed, double sum) {
        return Math.abs(claimed - sum) > tolerance * sum;
    }

    private void report(List<String> dropped, List<String> kept, String noun) {
        if (!dropped.isEmpty()) {
            reading.warn("Dropped " + Wording.count(dropped.size(), "total") + " that would have been read as a " + noun
                    + ": " + Wording.list(dropped) + ".");
        }
        if (!kept.isEmpty()) {
            reading.warn("Kept " + Wording.count(kept.size(), noun) + " named like a total but not the sum of the"
                    + " others: " + Wording.list(kept) + ". If it is a total, correct or delete it.");
        }
    }
}

package org.unseen.formats.internal.margin;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import com.google.common.math.Stats;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.internal.counts.SparseVector;
import org.unseen.formats.internal.vocabulary.NameForm;
import org.unseen.formats.internal.vocabulary.Vocabulary;

/**
 * One side of a table, cut down to a size that can be searched. The lines at its edges and those named like totals
 * stand alone, and each stretch between them is summed into one. They are seen only where they cross the first few
 * lines of the other side, which are called the probes.
 */
final class CrossSection {
    private static final int MOST_PROBES = 64;
    private static final int EDGE = 150;
    private static final int MOST_LINES = 2000;

    /** How a name compares in form with those of the other lines. */
    enum Kinship {
        ALIKE,
        /** The names have no form in common. */
        UNKNOWN,
        DIFFERENT
    }

    /** A row or column, or a stretch of them. */
    static final class Line {
        final int index;
        final String name;
        final boolean isStretch;
        final boolean unusable;

        /** For each probe, the value; or the sum of a stretch's values. */
        final double[] values;

        /** For each probe, the number of those values that are not 0. */
        final double[] present;

        int size;

        private Line(int index, String name, boolean isStretch, boolean unusable, int probes) {
            this.index = index;
            this.name = name;
            this.isStretch = isStretch;
            this.unusable = unusable;
            this.values = new double[probes];
            this.present = new double[probes];
        }

        boolean isEmpty() {
            return most() == 0 && !unusable;
        }

        /** The number of probes at which it is not 0. */
        int filled() {
            int filled = 0;
            for (double value : values) {
                filled += value > 0 ? 1 : 0;
            }
            return filled;
        }

        /** A detail may lack a value here and there. */
        boolean isNearlyFull() {
            return !isStretch && 5 * filled() > 4 * values.length;
        }

        /** The smallest value other than 0. */
        double least() {
            double least = most();
            for (double value : values) {
                least = value > 0 ? Math.min(least, value) : least;
            }
            return least;
        }

        /** For a stretch, per line. */
        double mean() {
            return Stats.meanOf(values) / size;
        }

        double most() {
            return Doubles.max(values);
        }
    }

    private final TableSide side;
    private final int probes;
    private final List<Line> lines = new ArrayList<>();
    private final Set<String> stems = new HashSet<>();
    private NameForm form = NameForm.WORDS;

    /** Cuts a table whose values are given as a vector for each line of one of the two sides. */
    CrossSection(TableSide side, TableSide other, List<SparseVector> vectors, boolean vectorsAreLines) {
        this.side = side;
        int[] probed = probesOf(other);
        this.probes = probed.length;
        @Nullable Line[] lineAt = layOut();
        if (vectorsAreLines) {
            fillByLine(lineAt, probed, vectors, other.kind() != TableSide.Kind.RECORDS);
        } else {
            for (int probe = 0; probe < probes; probe++) {
                for (SparseVector.Cursor entry = vectors.get(probed[probe]).cursor(); entry.next(); ) {
                    add(lineAt[entry.index()], probe, entry.value());
                }
            }
        }
        findForm();
    }

    /** Leaves out the other side's margins, since the cell where two margins meet may hold anything. */
    private static int[] probesOf(TableSide other) {
        boolean fewUnusable = 2 * other.unusable().cardinality() < other.size();
        int[] probed = new int[MOST_PROBES];
        int count = 0;
        for (int index = 0; index < other.size() && count < MOST_PROBES; index++) {
            boolean isMargin = other.leftOut().get(index)
                    || (fewUnusable && other.unusable().get(index))
                    || (other.size() > 1 && other.isNamedLikeTotal(index))
                    || other.isUnits(index);
            if (!isMargin) {
                probed[count++] = index;
            }
        }
        return count == 0 ? new int[] {0} : Arrays.copyOf(probed, count);
    }

    private @Nullable Line[] layOut() {
        @Nullable Line[] lineAt = new Line[side.size()];
        Line line = null;
        for (int index = side.leftOut().nextClearBit(0);
                index < side.size();
                index = side.leftOut().nextClearBit(index + 1)) {
            if (side.isUnits(index)) {
                continue;
            }
            boolean standsAlone = index < EDGE
                    || index >= side.size() - EDGE
                    || (lines.size() < MOST_LINES && side.isNamedLikeTotal(index));
            if (standsAlone || line == null || !line.isStretch) {
                line = new Line(
                        index,
                        side.name(index),
                        !standsAlone,
                        standsAlone && side.unusable().get(index),
                        probes);
                lines.add(line);
            }
            line.size++;
            lineAt[index] = line;
        }
        return lineAt;
    }

    private static void fillByLine(@Nullable Line[] lineAt, int[] probed, List<SparseVector> vectors, boolean ordered) {
        int last = ordered ? probed[probed.length - 1] : Integer.MAX_VALUE;
        for (int index = 0; index < lineAt.length; index++) {
            for (SparseVector.Cursor entry = vectors.get(index).cursor(); entry.next() && entry.index() <= last; ) {
                add(lineAt[index], Arrays.binarySearch(probed, entry.index()), entry.value());
            }
        }
    }

    private static void add(@Nullable Line line, int probe, double value) {
        if (line != null && probe >= 0) {
            line.values[probe] += value;
            line.present[probe]++;
        }
    }

    /** The names have a form in common if those that have it are many, and stand together. */
    private void findForm() {
        List<String> names = Lists.transform(lines.subList(0, Math.min(lines.size(), 50)), line -> line.name);
        form = NameForm.ofShare(names, 0.3);
        List<Integer> alike = new ArrayList<>();
        List<String> allStems = new ArrayList<>();
        for (int at = 0; at < names.size() && form != NameForm.WORDS; at++) {
            if (NameForm.of(names.get(at)) == form) {
                alike.add(at);
                allStems.add(stem(names.get(at)));
            }
        }
        if (alike.size() < 2 || 2 * alike.size() <= alike.get(alike.size() - 1) - alike.get(0) + 1) {
            form = NameForm.WORDS;
        }
        for (String stem : allStems) {
            if (Collections.frequency(allStems, stem) > 1 || form == NameForm.TAXON) {
                stems.add(stem);
            }
        }
        // "A1, B2, C3" have no stem in common, so any other code is one of them.
        if (form == NameForm.CODE
                && 4 * allStems.stream().filter(stems::contains).count() < 3L * allStems.size()) {
            stems.clear();
            form = 4 * alike.size() >= 3 * names.size() && alike.size() > 2 ? form : NameForm.WORDS;
        }
    }

    /** The genus of a taxon, or the letters of a code. */
    private String stem(String name) {
        int end = form == NameForm.TAXON ? CharMatcher.anyOf(" ._").indexIn(name) : -1;
        return end > 0 ? name.substring(0, end) : NameForm.stem(name);
    }

    Kinship kinship(Line line) {
        NameForm its = NameForm.of(line.name);
        if (its == NameForm.BLANK) {
            return Kinship.DIFFERENT;
        }
        boolean alike = switch (form) {
            case TAXON ->
                (its == form && !Vocabulary.isMeasurement(line.name))
                        || stems.contains(stem(line.name))
                        || NameForm.isPlaceholder(line.name);
            case CODE -> its == form && (stems.isEmpty() || stems.contains(stem(line.name)));
            case FEATURE, DATE -> its == form;
            case WORDS, BLANK -> false;
        };
        return alike ? Kinship.ALIKE : form == NameForm.WORDS ? Kinship.UNKNOWN : Kinship.DIFFERENT;
    }

    boolean hasOddName(Line line) {
        return kinship(line) == Kinship.DIFFERENT || Vocabulary.isMeasurement(line.name);
    }

    TableSide side() {
        return side;
    }

    int probes() {
        return probes;
    }

    /** Whether the probes are all the lines of the other side. */
    boolean probesAll() {
        return probes < MOST_PROBES;
    }

    /** In the order of the file, without those that were left out. */
    List<Line> lines() {
        return lines;
    }
}

package org.unseen.formats.internal.margin;

import com.google.common.collect.Comparators;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.Comparator;
import java.util.List;
import org.unseen.formats.internal.margin.CrossSection.Kinship;
import org.unseen.formats.internal.margin.CrossSection.Line;
import org.unseen.formats.internal.vocabulary.Vocabulary;

/** The lines of a table as seen from one of its edges, and how far details may reach in from there. */
final class Edge {
    /** So near an edge, a line may be set apart, or be pointed out for its name. */
    static final int NEAR = 10;

    private static final int WIDEST_BLOCK = 60;

    private final CrossSection section;
    private final List<Line> lines;
    private final List<Line> apart;

    /** The lines run from the edge inward. */
    Edge(CrossSection section, List<Line> lines, boolean gapsTell) {
        this.section = section;
        this.lines = lines;
        List<Line> beforeGap = lines.subList(0, gapsTell ? lastGap() : 0);
        this.apart = !beforeGap.isEmpty() && mayBeSetApart(beforeGap) ? beforeGap : List.of();
    }

    private int lastGap() {
        for (int at = lines.size() / 2; at > 0; at--) {
            Line outer = lines.get(at - 1);
            if (!outer.isStretch && section.side().hasGapBetween(outer.index, lines.get(at).index)) {
                return at;
            }
        }
        return 0;
    }

    /** Groups of species are set apart too, but those have zeros, and names like the others'. */
    private boolean mayBeSetApart(List<Line> some) {
        boolean mayBeCommonest =
                section.side().holdsSpecies() && ((some.size() == 1 && some.get(0).index == 0) || mayBeSorted());
        return some.size() <= Math.min(NEAR, lines.size() / 4)
                && section.probes() >= 4
                && (section.side().holdsSpecies() || section.side().kind() == TableSide.Kind.COLUMNS)
                && Iterables.all(some, line -> section.kinship(line) != Kinship.ALIKE)
                && (Iterables.any(some, line -> line.unusable || Vocabulary.isMeasurement(line.name))
                        || Iterables.all(
                                some, line -> (line.isNearlyFull() && !mayBeCommonest) || isNoSpeciesByName(line)));
    }

    private boolean isNoSpeciesByName(Line line) {
        return section.side().holdsSpecies() && section.hasOddName(line) && !line.isEmpty();
    }

    /** The few lines that a blank or some text parts from the rest: site,wind,cloud,observer,wren / P1,1,3,Jan,0 */
    List<Line> setApart() {
        return apart;
    }

    /** The lines at the edge that may be details, at most so many. */
    List<Line> block(int most) {
        int size = Math.min(most, apart.size());
        while (size < Math.min(most, WIDEST_BLOCK) && mayBeDetail(size)) {
            size++;
        }
        return lines.subList(0, size);
    }

    private boolean mayBeDetail(int at) {
        Line line = lines.get(at);
        // Records list their species as they were met, and so the commonest first.
        boolean placeTells = section.side().kind() != TableSide.Kind.RECORDS || section.probes() == 1;
        return switch (section.kinship(line)) {
            case DIFFERENT -> true;
            case UNKNOWN ->
                section.hasOddName(line) || (placeTells && (line.isNearlyFull() || CountSigns.decisive(line) != null));
            // "Altura media" passes for a binomial: site,Altura media,Año,Abies alba
            case ALIKE ->
                line.isNearlyFull() && at + 1 < lines.size() && section.kinship(lines.get(at + 1)) == Kinship.DIFFERENT;
        };
    }

    /** The run of large lines at the edge, if it is too long or ends too abruptly for the commonest species. */
    List<Line> largeRun(List<Line> block, CountSigns signs) {
        int size = 0;
        while (section.side().holdsSpecies() && size < block.size() && signs.isLarge(block.get(size))) {
            size++;
        }
        for (int end = Math.min(size, lines.size() - 1); end > 1; end--) {
            if (!fallsByDegrees(block.subList(0, end), lines.get(end))) {
                return block.subList(0, end);
            }
        }
        return size > 2 && !mayBeSorted() ? block.subList(0, size) : List.of();
    }

    private static boolean fallsByDegrees(List<Line> run, Line next) {
        return Comparators.isInOrder(Lists.reverse(run), Comparator.comparingDouble(Line::mean))
                || Iterables.any(run, line -> line.mean() <= 3 * next.mean());
    }

    /** Whether nearly every line in the first half has a larger total than its twin in the second. */
    boolean mayBeSorted() {
        int half = lines.size() / 2;
        int smaller = 0;
        for (int at = 0; at < half; at++) {
            smaller += lines.get(at).mean() < lines.get(at + half).mean() ? 1 : 0;
        }
        return half < 3 || 10 * smaller < half;
    }

    boolean isLongAndSorted() {
        return lines.size() >= NEAR && mayBeSorted();
    }
}

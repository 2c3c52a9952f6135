package org.unseen.formats.internal.margin;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.internal.margin.CrossSection.Kinship;
import org.unseen.formats.internal.margin.CrossSection.Line;
import org.unseen.formats.internal.margin.Finding.Verdict;
import org.unseen.formats.internal.vocabulary.HeadingKind;
import org.unseen.formats.internal.vocabulary.Vocabulary;

/**
 * Finds details, such as an altitude or a body length, in a block at an edge of a table. It takes two signs, as a rule a
 * name unlike the others, and values unlike the counts beside them. A dominant species has only the second, and a family
 * among binomials only the first.
 */
final class DetailFinder {
    private static final int FEWEST_TYPICAL = 3;

    private final CrossSection section;
    private final CountSigns signs;

    /** Where nearly every species is everywhere, the few with a 0 are the rare ones, and all others tower over them. */
    private final boolean countsAreTypical;

    private final List<Finding> found;

    private DetailFinder(CrossSection section, CountSigns signs, boolean countsAreTypical, List<Finding> found) {
        this.section = section;
        this.signs = signs;
        this.countsAreTypical = countsAreTypical;
        this.found = found;
    }

    static List<Finding> find(CrossSection section, boolean gapsTell) {
        List<Line> lines = section.lines();
        Edge first = new Edge(section, lines, gapsTell);
        Edge last = new Edge(section, Lists.reverse(lines), gapsTell);
        int start = first.block(lines.size()).size();
        int end = lines.size() - last.block(lines.size() - start).size();
        if (start == end) {
            // No line has a 0, and no name has a form. The middle is the best guess at what counts are like.
            start = lines.size() / 3;
            end = lines.size() - start;
        }
        List<Finding> found = new ArrayList<>();
        CountSigns signs = CountSigns.learntFrom(lines.subList(start, end), section);
        if (signs != null) {
            boolean areTypical = end - start >= FEWEST_TYPICAL && 3 * (end - start) >= lines.size();
            DetailFinder finder = new DetailFinder(section, signs, areTypical, found);
            finder.judge(first, lines.subList(0, start));
            finder.judge(last, Lists.reverse(lines.subList(end, lines.size())));
        }
        noteOddNames(section, found);
        return found;
    }

    /** Judges a block, whose lines run from the edge to where the counts begin. */
    private void judge(Edge edge, List<Line> block) {
        // In a table that is sorted by abundance, large and even values belong at the edge.
        boolean sizeTells = !block.isEmpty() && !edge.mayBeSorted();
        List<Line> large = countsAreTypical ? edge.largeRun(block, signs) : List.of();
        List<Line> open = new ArrayList<>();
        List<Line> towering = new ArrayList<>();
        int lastOdd = -1;
        int lastWithTwoSigns = -1;
        for (Line line : block) {
            if (line.unusable && section.hasOddName(line)) {
                found.add(new Finding(line.index, Verdict.DETAIL, "no counts, under a name unlike the others"));
                continue;
            }
            boolean isOdd = section.kinship(line) != Kinship.ALIKE && signs.oddity(line) != null;
            if (isOdd && signs.towers(line)) {
                towering.add(line);
            }
            boolean twoSigns = edge.setApart().contains(line) || (isOdd && hasSecondSign(line, sizeTells));
            lastWithTwoSigns = twoSigns ? open.size() : lastWithTwoSigns;
            lastOdd = twoSigns || (isOdd && (signs.towers(line) || large.contains(line))) ? open.size() : lastOdd;
            open.add(line);
        }
        // Two lines side by side, each far above the counts, are two signs too: site,robin,wren,Höjd,Täckning
        boolean areSeveral = sizeTells && towering.size() > 1;
        if (lastWithTwoSigns >= 0 || !large.isEmpty() || (areSeveral && countsAreTypical)) {
            doubt(open, lastOdd, lastWithTwoSigns, edge);
        } else if ((areSeveral || towering.size() == 1) && section.side().holdsSpecies() && !edge.isLongAndSorted()) {
            // One alone cannot be told from a dominant species: site,Höjd,robin,wren / P1,540,3,0 / P2,710,0,1
            towering.forEach(line ->
                    found.add(new Finding(line.index, Verdict.NOTABLE, "with counts far above all the others")));
        }
    }

    private boolean hasSecondSign(Line line, boolean sizeTells) {
        return section.hasOddName(line)
                || CountSigns.decisive(line) != null
                || signs.isScore(line)
                || (sizeTells && (signs.towersInRoundNumbers(line) || signs.isTooEven(line)));
    }

    /** Doubts the lines from the edge up to the last that is odd. */
    private void doubt(List<Line> lines, int lastOdd, int lastWithTwoSigns, Edge edge) {
        for (int at = 0; at < lines.size(); at++) {
            Line line = lines.get(at);
            String oddity = signs.oddity(line);
            Verdict verdict = at > lastOdd || (oddity == null && section.kinship(line) == Kinship.ALIKE)
                    ? asNeighbour(line)
                    : at == lastOdd && at > lastWithTwoSigns ? Verdict.DOUBTED_NEIGHBOUR : Verdict.DOUBTED;
            if (verdict != null) {
                String place =
                        edge.setApart().contains(line) ? "it stands apart from the counts" : "it stands among details";
                found.add(new Finding(line.index, verdict, requireNonNullElse(oddity, place)));
            }
        }
    }

    /** Two words may be a binomial that does not sound Latin. */
    private @Nullable Verdict asNeighbour(Line line) {
        Kinship kinship = section.kinship(line);
        if (kinship == Kinship.DIFFERENT && line.isNearlyFull() && !line.name.contains(" ")) {
            return Verdict.DOUBTED_NEIGHBOUR;
        }
        boolean hasOneSign = section.hasOddName(line) || (kinship != Kinship.ALIKE && signs.oddity(line) != null);
        return hasOneSign ? Verdict.KEPT_NEIGHBOUR : null;
    }

    private static void noteOddNames(CrossSection section, List<Finding> found) {
        List<Line> lines = section.lines();
        for (int at = 0; at < lines.size(); at++) {
            Line line = lines.get(at);
            boolean odd = (at < Edge.NEAR || at >= lines.size() - Edge.NEAR)
                    && (section.side().holdsSpecies()
                            ? Vocabulary.isMeasurement(line.name)
                            : HeadingKind.of(line.name).isDetail());
            if (odd && !Vocabulary.isTotal(line.name)) {
                found.add(new Finding(line.index, Verdict.NOTABLE, "named like a detail"));
            }
        }
    }
}

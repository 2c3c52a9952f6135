package org.unseen.formats.internal.margin;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.unseen.formats.internal.margin.CrossSection.Kinship;
import org.unseen.formats.internal.margin.CrossSection.Line;
import org.unseen.formats.internal.margin.Finding.Verdict;
import org.unseen.formats.internal.vocabulary.HeadingKind;
import org.unseen.formats.internal.vocabulary.Vocabulary;

/**
 * Finds details, such as an altitude or a body length, in a block at an edge of a table. It takes two signs: a name
 * unlike the others, and values unlike the counts beside them. A dominant species has only the second, and a family
 * among binomials only the first.
 */
final class DetailFinder {
    private static final int WIDEST_BLOCK = 60;

    /** So near an edge, a name that sounds like a detail is pointed out. */
    private static final int NEAR = 10;

    private static final int FEWEST_TYPICAL = 3;

    private final CrossSection section;
    private final List<Finding> found = new ArrayList<>();

    private DetailFinder(CrossSection section) {
        this.section = section;
    }

    static List<Finding> find(CrossSection section) {
        DetailFinder finder = new DetailFinder(section);
        List<Line> lines = section.lines();
        int start = finder.blockAtStartOf(lines);
        int end = lines.size() - finder.blockAtStartOf(Lists.reverse(lines.subList(start, lines.size())));
        if (start == end) {
            // No line has a 0, and no name has a form. The middle is the best guess at what counts are like.
            start = lines.size() / 3;
            end = lines.size() - start;
        }
        CountSigns signs = CountSigns.learntFrom(lines.subList(start, end), section);
        // Where nearly every species is everywhere, the few with a 0 are the rare ones, and all others tower over them.
        boolean areTypical = end - start >= FEWEST_TYPICAL && 3 * (end - start) >= lines.size();
        if (signs != null) {
            finder.judge(lines, start, signs, areTypical);
            finder.judge(Lists.reverse(lines), lines.size() - end, signs, areTypical);
        }
        finder.noteOddNames();
        return finder.found;
    }

    /** The number of lines at the start that may be details. */
    private int blockAtStartOf(List<Line> lines) {
        int size = 0;
        while (size < Math.min(lines.size(), WIDEST_BLOCK) && mayBeDetail(lines, size)) {
            size++;
        }
        return size;
    }

    private boolean mayBeDetail(List<Line> lines, int at) {
        Line line = lines.get(at);
        return switch (section.kinship(line)) {
            case DIFFERENT -> true;
            case UNKNOWN ->
                hasOddName(line) || CountSigns.decisive(line) != null || (line.isNearlyFull() && hasEdges());
            // "Altura media" passes for a binomial: site,Altura media,Año,Abies alba
            case ALIKE ->
                line.isNearlyFull() && at + 1 < lines.size() && section.kinship(lines.get(at + 1)) == Kinship.DIFFERENT;
        };
    }

    /** Records list their species as they were met, and so the commonest first. */
    private boolean hasEdges() {
        return section.side().kind() != TableSide.Kind.RECORDS || section.probes() == 1;
    }

    /** Judges the block of the first few lines, beside which the counts begin. */
    private void judge(List<Line> lines, int size, CountSigns signs, boolean countsAreTypical) {
        List<Line> block = lines.subList(0, size);
        // In a table that is sorted by abundance, large and even values belong at the edge.
        boolean sizeTells = size > 0 && !mayBeSorted(lines);
        List<Line> open = new ArrayList<>();
        int lastOdd = -1;
        int lastWithTwoSigns = -1;
        List<Line> towering = new ArrayList<>();
        for (Line line : block) {
            if (line.unusable && hasOddName(line)) {
                found.add(new Finding(line.index, Verdict.DETAIL, "no counts, under a name unlike the others"));
                continue;
            }
            if (section.kinship(line) != Kinship.ALIKE && signs.oddity(line) != null) {
                boolean twoSigns = hasOddName(line)
                        || CountSigns.decisive(line) != null
                        || signs.isScore(line)
                        || (sizeTells && signs.towersInRoundNumbers(line))
                        || (sizeTells && signs.isTooEven(line));
                lastWithTwoSigns = twoSigns ? open.size() : lastWithTwoSigns;
                lastOdd = twoSigns || signs.towers(line) ? open.size() : lastOdd;
                if (signs.towers(line)) {
                    towering.add(line);
                }
            }
            open.add(line);
        }
        // Two lines side by side, each far above the counts, are two signs too: site,robin,wren,Höjd,Täckning
        boolean areSeveral = sizeTells && towering.size() > 1;
        boolean asks = lastWithTwoSigns >= 0 || (areSeveral && countsAreTypical);
        // One alone cannot be told from a dominant species: site,Höjd,robin,wren / P1,540,3,0 / P2,710,0,1
        boolean warns =
                (areSeveral || towering.size() == 1) && section.side().holdsSpecies() && !isLongAndSorted(lines);
        for (Line line : warns && !asks ? towering : List.<Line>of()) {
            found.add(new Finding(line.index, Verdict.NOTABLE, "with counts far above all the others"));
        }
        for (int at = 0; at < open.size() && asks; at++) {
            Line line = open.get(at);
            String oddity = signs.oddity(line);
            Verdict verdict;
            if (at > lastOdd || (oddity == null && section.kinship(line) == Kinship.ALIKE)) {
                boolean oneSign = hasOddName(line) || (oddity != null && section.kinship(line) != Kinship.ALIKE);
                verdict = oneSign ? Verdict.KEPT_NEIGHBOUR : null;
            } else {
                verdict = at == lastOdd && at > lastWithTwoSigns ? Verdict.DOUBTED_NEIGHBOUR : Verdict.DOUBTED;
            }
            if (verdict != null) {
                found.add(new Finding(line.index, verdict, requireNonNullElse(oddity, "it stands among details")));
            }
        }
    }

    /** Whether nearly every line in the first half has a larger total than its twin in the second. */
    private static boolean mayBeSorted(List<Line> lines) {
        int half = lines.size() / 2;
        int smaller = 0;
        for (int at = 0; at < half; at++) {
            smaller += lines.get(at).mean() < lines.get(at + half).mean() ? 1 : 0;
        }
        return half < 3 || 10 * smaller < half;
    }

    private static boolean isLongAndSorted(List<Line> lines) {
        return lines.size() >= NEAR && mayBeSorted(lines);
    }

    private boolean hasOddName(Line line) {
        return section.kinship(line) == Kinship.DIFFERENT || Vocabulary.isMeasurement(line.name);
    }

    private boolean isNamedLikeADetail(Line line) {
        return section.side().holdsSpecies()
                ? Vocabulary.isMeasurement(line.name)
                : HeadingKind.of(line.name).isDetail();
    }

    private void noteOddNames() {
        List<Line> lines = section.lines();
        for (int at = 0; at < lines.size(); at++) {
            Line line = lines.get(at);
            if ((at < NEAR || at >= lines.size() - NEAR)
                    && isNamedLikeADetail(line)
                    && !Vocabulary.isTotal(line.name)) {
                found.add(new Finding(line.index, Verdict.NOTABLE, "named like a detail"));
            }
        }
    }
}

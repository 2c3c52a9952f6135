package org.unseen.formats.internal.margin;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.unseen.formats.internal.margin.CrossSection.Kinship;
import org.unseen.formats.internal.margin.CrossSection.Line;
import org.unseen.formats.internal.margin.Finding.Verdict;
import org.unseen.formats.internal.margin.Sums.Match;
import org.unseen.formats.internal.vocabulary.NameForm;
import org.unseen.formats.internal.vocabulary.Vocabulary;

/**
 * Finds the lines that hold, throughout, the sum of a block of others or the number of those present. A line named
 * like a total needs only to match; any other must match so well that chance is ruled out.
 */
final class TotalFinder {
    /** Summaries stand this near an edge, and so many details may stand before the block that is summed. */
    private static final int NEAR = 12;

    /** The odds against chance that a line needs, if it is the last of the table and sums all of it. */
    private static final Map<Kinship, Double> ODDS_NEEDED =
            Map.of(Kinship.DIFFERENT, 20.0, Kinship.UNKNOWN, 200.0, Kinship.ALIKE, 1e5);

    /** So many times more where it could have matched in many ways, or matches only in part. */
    private static final double PENALTY = 100;

    /** The last count of a single sample is a total, and no accident, if it sums at least this many individuals. */
    private static final double SMALLEST_LONE_TOTAL = 15;

    private final CrossSection section;
    private final Sums none;
    private final Map<Line, Finding> found = new LinkedHashMap<>();
    private final Set<String> wordsForTotal = new HashSet<>();

    private TotalFinder(CrossSection section, double tolerance) {
        this.section = section;
        this.none = Sums.none(section.probes(), tolerance);
    }

    /** The totals, and what lies beyond the last. Values may be off by the tolerance, which is relative. */
    static List<Finding> find(CrossSection section, double tolerance) {
        TotalFinder finder = new TotalFinder(section, tolerance);
        List<Line> lines = section.lines();
        for (Line subtotal : new Subtotals(section, finder.none).find()) {
            finder.note(subtotal, Verdict.TOTAL, "the sum of its block");
        }
        int grandTotal = finder.scan(lines, true);
        finder.scan(Lists.reverse(lines), false);
        if (grandTotal >= 0 && (section.side().kind() != TableSide.Kind.RECORDS || section.probes() == 1)) {
            finder.doubtBeyond(lines.subList(grandTotal + 1, lines.size()));
        }
        finder.doubtNamedTotals();
        if (finder.found.isEmpty() && lines.size() > 3) {
            finder.doubtTotalOfMore(lines);
        }
        return List.copyOf(finder.found.values());
    }

    /** Finds the totals that follow their blocks, and returns the place of the last that sums all before it, or -1. */
    private int scan(List<Line> lines, boolean forwards) {
        List<Sums> before = new ArrayList<>(List.of(none));
        Sums all = sumOf(lines);
        int afterTotal = 0;
        int grandTotal = -1;
        for (int at = 0; at < lines.size(); at++) {
            Line line = lines.get(at);
            Sums soFar = before.get(at);
            if (isSummed(line) && !line.isStretch) {
                int fromEnd = lines.size() - 1 - at;
                boolean nearEnd = fromEnd < Math.min(NEAR, at + 2);
                boolean isGrand = sumsAll(line, soFar, forwards ? fromEnd : lines.size(), nearEnd);
                isGrand = isGrand || (at > 0 && afterTotal == at && follows(line, soFar));
                isGrand = isGrand || (nearEnd && fromEnd > 0 && precedes(line, lines.get(at + 1), soFar));
                // site,altitude,oak,ash,elm,sum
                for (int start = 1; !isGrand && nearEnd && start <= NEAR && start + fromEnd + 1 < at; start++) {
                    isGrand = sumsPart(line, soFar.minus(before.get(start)), 2 * (start + fromEnd) < at);
                }
                grandTotal = isGrand ? at : grandTotal;
                // A subtotal, which is to be expected once there was one; or, among records, the total of each sample.
                if (!isGrand && !sumsPart(line, soFar.minus(before.get(afterTotal)), afterTotal > 0) && !forwards) {
                    sumsPart(line, all.minus(line), false);
                }
            }
            afterTotal = found.containsKey(line) ? at + 1 : afterTotal;
            before.add(isSummed(line) ? soFar.plus(line) : soFar);
        }
        return grandTotal;
    }

    private boolean isSummed(Line line) {
        return !found.containsKey(line) && !line.unusable;
    }

    private Sums sumOf(List<Line> lines) {
        Sums sum = none;
        for (Line line : lines) {
            sum = isSummed(line) ? sum.plus(line) : sum;
        }
        return sum;
    }

    /** Whether a line sums, or counts, all those before it. */
    private boolean sumsAll(Line line, Sums block, int linesAfter, boolean nearEdge) {
        if (sumsPart(line, block, nearEdge)) {
            return true;
        }
        if (nearEdge && !line.name.isEmpty() && holds(line, block, block.asNumberPresent(line), true)) {
            return note(line, Verdict.TOTAL, "the number of the others that are present");
        }
        // oak,12 / ash,9 / elm,4 / yhteensä,25
        if (section.probes() > 1
                || linesAfter > 2
                || block.lines() < 3
                || block.asSum(line).misses() > 0) {
            return false;
        }
        Kinship kinship = section.kinship(line);
        if (kinship == Kinship.ALIKE || line.values[0] < (kinship == Kinship.UNKNOWN ? SMALLEST_LONE_TOTAL : 4)) {
            return false;
        }
        boolean likely = linesAfter == 0 || kinship == Kinship.DIFFERENT;
        return note(line, likely ? Verdict.LIKELY_TOTAL : Verdict.DOUBTED, "the sum of the others");
    }

    /** Right after a total, a line that counts the species is no accident either. */
    private boolean follows(Line line, Sums block) {
        return block.asNumberPresent(line).isExact()
                && section.kinship(line) != Kinship.ALIKE
                && note(line, Verdict.TOTAL, "the number of the others that are present");
    }

    /** Nor is one right before a total: oak,12 / ash,9 / elm,4 / Arten,3 / Summe,25 */
    private boolean precedes(Line line, Line total, Sums block) {
        Match sum = block.asSum(total);
        return block.asNumberPresent(line).isExact()
                && sum.isExact()
                && sum.odds() > SMALLEST_LONE_TOTAL
                && block.lines() >= 3
                && note(line, Verdict.TOTAL, "the number of the others that are present")
                && note(total, Verdict.TOTAL, "the sum of the others");
    }

    private boolean sumsPart(Line line, Sums block, boolean isUsualPlace) {
        Match match = block.asSum(line);
        // soil A,soil B,mixture: near the sum of only two, a line may be a sample in its own right.
        boolean isSure =
                match.misses() == 0 || block.lines() > 2 || section.side().isNamedLikeTotal(line.index);
        return holds(line, block, match, isUsualPlace)
                && note(
                        line,
                        isSure ? Verdict.TOTAL : Verdict.DOUBTED,
                        isSure ? "the sum of the others" : "it is nearly the sum of two others");
    }

    private boolean holds(Line line, Sums block, Match match, boolean isUsualPlace) {
        if (block.lines() == 0 || match.agreements() < 2 * match.misses()) {
            return false;
        }
        if (match.agreements() > 0 && (section.side().isNamedLikeTotal(line.index) || startsLikeATotal(line, match))) {
            return true;
        }
        if (match.telling() < (match.misses() > 0 ? 3 : 2)) {
            return false;
        }
        // A family's name is ordinary among binomials, but it is also what heads or closes that family's block.
        Kinship kinship = NameForm.isHigherTaxon(line.name) ? Kinship.UNKNOWN : section.kinship(line);
        double needed = requireNonNull(ODDS_NEEDED.get(kinship));
        return match.odds() >= needed * (isUsualPlace && block.lines() >= 3 && match.misses() == 0 ? 1 : PENALTY);
    }

    /** Alls Carabidae / ... / Alls Silphidae: one total teaches the word for the others, if they add up exactly. */
    private boolean startsLikeATotal(Line line, Match match) {
        return match.misses() == 0 && wordsForTotal.contains(firstWord(line));
    }

    /** "Carabus alls" teaches nothing, since the lines beside it start alike. */
    private void learnWordOf(Line total) {
        List<Line> lines = section.lines();
        int at = lines.indexOf(total);
        List<Line> around = lines.subList(Math.max(0, at - 1), Math.min(lines.size(), at + 2));
        if (Collections.frequency(Lists.transform(around, TotalFinder::firstWord), firstWord(total)) == 1) {
            wordsForTotal.add(firstWord(total));
        }
    }

    private static String firstWord(Line line) {
        int space = line.name.indexOf(' ');
        return space < 0 ? line.name : line.name.substring(0, space);
    }

    /** Total,25,41 / Traps lost,1,2 */
    private void doubtBeyond(List<Line> beyond) {
        for (Line line : beyond.size() <= NEAR ? beyond : List.<Line>of()) {
            Kinship kinship = section.kinship(line);
            if (kinship != Kinship.ALIKE && !found.containsKey(line) && !line.isEmpty()) {
                boolean sure = kinship == Kinship.DIFFERENT
                        || Vocabulary.isTotal(line.name)
                        || Vocabulary.isMeasurement(line.name);
                note(line, sure ? Verdict.DETAIL : Verdict.DOUBTED, "beyond the total");
            }
        }
    }

    /** A total that was not updated is still the largest; the word "total" in a list of words is not. */
    private void doubtNamedTotals() {
        List<Line> lines = section.lines();
        for (int at = 0; at < lines.size() && lines.size() > 1; at++) {
            Line line = lines.get(at);
            if (!found.containsKey(line) && !line.isStretch && Vocabulary.isTotal(line.name)) {
                boolean atEnd = at >= lines.size() - 2 && section.kinship(line) == Kinship.DIFFERENT;
                boolean doubted = !line.isEmpty() && (atEnd || (at > 1 && isLargest(line)));
                note(
                        line,
                        doubted ? Verdict.DOUBTED : Verdict.NOTABLE,
                        "named like a total but not the sum of the others");
            }
        }
    }

    /** A total still counts a line that was deleted or ignored, so it is the sum only where that line had 0. */
    private void doubtTotalOfMore(List<Line> lines) {
        Line last = lines.get(lines.size() - 1);
        Sums others = sumOf(lines.subList(0, lines.size() - 1));
        if (!others.exceed(last)
                && others.asSumAnywhere(last).telling() > 1
                && section.kinship(last) != Kinship.ALIKE) {
            note(last, Verdict.DOUBTED, "it is at least the sum of the others throughout");
        }
    }

    private boolean isLargest(Line line) {
        for (Line other : section.lines()) {
            for (int probe = 0; probe < section.probes() && !other.isStretch && isSummed(other); probe++) {
                if (other.values[probe] > line.values[probe]) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean note(Line line, Verdict verdict, String reason) {
        found.put(line, new Finding(line.index, verdict, reason));
        if (verdict == Verdict.TOTAL) {
            learnWordOf(line);
        }
        return true;
    }
}

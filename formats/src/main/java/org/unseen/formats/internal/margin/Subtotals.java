package org.unseen.formats.internal.margin;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.unseen.formats.internal.margin.CrossSection.Kinship;
import org.unseen.formats.internal.margin.CrossSection.Line;
import org.unseen.formats.internal.margin.Sums.Match;

/** Finds subtotals by their arithmetic alone, where their blocks follow one another without a gap. */
final class Subtotals {
    private static final double ODDS_NEEDED = 1e6;

    /** Rare species, seen once, once and twice, add up by chance. */
    private static final double ODDS_OF_SMALL_SUMS = 16;

    private static final int MOST_GATHERED = 12;

    private final CrossSection section;
    private final Sums none;

    Subtotals(CrossSection section, Sums none) {
        this.section = section;
        this.none = none;
    }

    List<Line> find() {
        List<Line> lines = new ArrayList<>(section.lines());
        lines.removeIf(line -> line.unusable);
        // A grand total at the end would spoil the first block of subtotals that head theirs.
        List<Line> butLast = lines.subList(0, Math.max(0, lines.size() - 1));
        for (List<Line> order : List.of(lines, Lists.reverse(lines), Lists.reverse(butLast))) {
            List<Line> series = inSeries(order);
            if (!series.isEmpty()) {
                return series;
            }
        }
        return gathered(lines);
    }

    /** oak / ash / Trees / ivy / hop / Climbers: each is vouched for by those after it, or by ending the table. */
    private List<Line> inSeries(List<Line> lines) {
        Map<Line, Double> series = new LinkedHashMap<>();
        Sums block = none;
        for (Line line : lines) {
            Match match = block.asSum(line);
            if (!line.isStretch && match.isExact() && (match.odds() >= ODDS_OF_SMALL_SUMS || isUnlike(line))) {
                series.put(line, match.odds());
                block = none;
            } else {
                block = block.plus(line);
            }
        }
        List<Line> vouched = new ArrayList<>();
        double odds = 1;
        for (Map.Entry<Line, Double> subtotal : Lists.reverse(List.copyOf(series.entrySet()))) {
            boolean hasLater = odds > 1;
            odds *= subtotal.getValue();
            if (block.lines() == 0 || (hasLater && odds >= ODDS_NEEDED)) {
                vouched.add(subtotal.getKey());
            }
        }
        return series.size() > 1 && odds >= ODDS_NEEDED ? vouched : List.of();
    }

    private boolean isUnlike(Line line) {
        return section.kinship(line) == Kinship.DIFFERENT;
    }

    /** oak / ash / ivy / hop / Trees / Climbers; or a total that missed the lines which were added last. */
    private List<Line> gathered(List<Line> lines) {
        List<Line> gathered = new ArrayList<>();
        int start = 0;
        for (int at = Math.max(0, lines.size() - MOST_GATHERED); at < lines.size(); at++) {
            // A first block that reaches up to the line makes that a grand total, and no subtotal.
            int size = blockSummedBy(lines.get(at), lines.subList(Math.min(start, at), at));
            if (size > 0 && size < at) {
                gathered.add(lines.get(at));
                start += size;
            }
        }
        return gathered;
    }

    /** How many of the first lines another one sums, but for one cell at most; 0 if it sums none. */
    private int blockSummedBy(Line line, List<Line> lines) {
        Sums block = none;
        int size = 0;
        double best = ODDS_NEEDED / (isUnlike(line) ? 100 : 1);
        for (int end = 0; end < lines.size() && !block.exceed(line); end++) {
            block = block.plus(lines.get(end));
            Match match = block.asSum(line);
            if (match.misses() <= 1 && match.telling() > 2 + 2 * match.misses() && match.odds() >= best) {
                best = match.odds();
                size = end + 1;
            }
        }
        return size;
    }
}

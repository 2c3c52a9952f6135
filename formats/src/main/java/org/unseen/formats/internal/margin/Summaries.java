package org.unseen.formats.internal.margin;

import com.google.common.math.StatsAccumulator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.unseen.formats.internal.margin.CrossSection.Kinship;
import org.unseen.formats.internal.margin.CrossSection.Line;
import org.unseen.formats.internal.margin.Finding.Verdict;
import org.unseen.formats.internal.vocabulary.Vocabulary;

/** Finds the lines that were worked out from others, but not by adding up. */
final class Summaries {
    private static final int NEAR = 6;
    private static final int FEWEST_SUMMARISED = 3;
    private static final int FEWEST_PROBES = 5;
    private static final double ODDS_NEEDED = 1e4;

    private Summaries() {}

    static List<Finding> find(CrossSection section) {
        List<Finding> found = new ArrayList<>();
        if (section.probes() >= FEWEST_PROBES) {
            findAtEnd(section, found);
            findRescaled(section, found);
        }
        return found;
    }

    /** species,P1,P2,P3,Min,Max / oak,3,9,4,3,9 */
    private static void findAtEnd(CrossSection section, List<Finding> found) {
        List<Line> lines = section.lines();
        if (lines.stream().anyMatch(line -> line.isStretch)) {
            return;
        }
        List<StatsAccumulator> before = new ArrayList<>();
        while (before.size() < section.probes()) {
            before.add(new StatsAccumulator());
        }
        for (int at = 0; at < lines.size(); at++) {
            Line line = lines.get(at);
            Kinship kinship =
                    at < Math.max(FEWEST_SUMMARISED, lines.size() - NEAR) ? Kinship.ALIKE : section.kinship(line);
            double odds = kinship == Kinship.DIFFERENT ? Math.sqrt(ODDS_NEEDED) : ODDS_NEEDED;
            if (kinship != Kinship.ALIKE && follows(line, before, StatsAccumulator::max, odds)) {
                found.add(new Finding(line.index, Verdict.DETAIL, "the largest of the others"));
            } else if (kinship != Kinship.ALIKE && follows(line, before, StatsAccumulator::mean, odds)) {
                found.add(new Finding(line.index, Verdict.DOUBTED, "it is the rounded mean of the others"));
            } else if (kinship == Kinship.DIFFERENT && follows(line, before, StatsAccumulator::min, 2)) {
                found.add(new Finding(line.index, Verdict.DOUBTED, "it is the least of the others"));
            } else if (!line.unusable) {
                for (int probe = 0; probe < before.size(); probe++) {
                    before.get(probe).add(line.values[probe]);
                }
            }
        }
    }

    private static boolean follows(
            Line line, List<StatsAccumulator> others, ToDoubleFunction<StatsAccumulator> summary, double oddsNeeded) {
        double odds = 1;
        for (int probe = 0; probe < others.size(); probe++) {
            StatsAccumulator its = others.get(probe);
            if (its.count() == 0 || Math.abs(line.values[probe] - summary.applyAsDouble(its)) > 0.5) {
                return false;
            }
            odds *= its.max() > its.min() ? 1 + line.values[probe] : 1;
        }
        return odds >= oddsNeeded;
    }

    /** species,P1 n,P1 %,P1 g / oak,3,12,40 / ash,0,0,0: a share, density or mass has a value only beside a count. */
    private static void findRescaled(CrossSection section, List<Finding> found) {
        Line counts = null;
        for (Line line : section.side().holdsSpecies() ? List.<Line>of() : section.lines()) {
            if (!Vocabulary.isMeasurement(line.name)) {
                counts = line;
            } else if (counts != null && !line.unusable && !isDose(line, counts) && goesWith(line, counts)) {
                found.add(new Finding(line.index, Verdict.DOUBTED, "it measures what is counted beside it"));
            }
        }
    }

    /** "Shade 50%" beside "Control" is a treatment, but "Plot 1 %" beside "Plot 1" is not. */
    private static boolean isDose(Line line, Line counts) {
        return line.name.matches("(.* )?\\d.*") && !line.name.startsWith(counts.name.replaceFirst(" \\S*$", ""));
    }

    private static boolean goesWith(Line line, Line counts) {
        for (int probe = 0; probe < line.values.length; probe++) {
            if (line.values[probe] > 0 && counts.values[probe] == 0) {
                return false;
            }
        }
        return 2 * line.filled() > counts.filled();
    }
}

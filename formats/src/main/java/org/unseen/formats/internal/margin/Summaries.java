package org.unseen.formats.internal.margin;

import com.google.common.math.Quantiles;
import com.google.common.math.Stats;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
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
        List<Line> before = new ArrayList<>();
        for (int at = 0; at < lines.size(); at++) {
            Line line = lines.get(at);
            Kinship kinship =
                    at < Math.max(FEWEST_SUMMARISED, lines.size() - NEAR) ? Kinship.ALIKE : section.kinship(line);
            Finding finding = kinship == Kinship.ALIKE || before.isEmpty() ? null : asSummary(line, kinship, before);
            if (finding != null) {
                found.add(finding);
            } else if (!line.unusable) {
                before.add(line);
            }
        }
    }

    private static @Nullable Finding asSummary(Line line, Kinship kinship, List<Line> others) {
        double odds = kinship == Kinship.DIFFERENT ? Math.sqrt(ODDS_NEEDED) : ODDS_NEEDED;
        if (follows(line, others, Doubles::max, odds)) {
            return new Finding(line.index, Verdict.DETAIL, "the largest of the others");
        }
        if (follows(line, others, Stats::meanOf, odds)) {
            return new Finding(line.index, Verdict.DOUBTED, "it is the rounded mean of the others");
        }
        if (follows(line, others, Quantiles.median()::compute, odds)) {
            return new Finding(line.index, Verdict.DOUBTED, "it is the median of the others");
        }
        if (kinship == Kinship.DIFFERENT && follows(line, others, Doubles::min, 2)) {
            return new Finding(line.index, Verdict.DOUBTED, "it is the least of the others");
        }
        return null;
    }

    private static boolean follows(
            Line line, List<Line> others, ToDoubleFunction<double[]> summary, double oddsNeeded) {
        double odds = 1;
        double[] values = new double[others.size()];
        for (int probe = 0; probe < line.values.length; probe++) {
            for (int other = 0; other < values.length; other++) {
                values[other] = others.get(other).values[probe];
            }
            if (Math.abs(line.values[probe] - summary.applyAsDouble(values)) > 0.5) {
                return false;
            }
            odds *= Doubles.max(values) > Doubles.min(values) ? 1 + line.values[probe] : 1;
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

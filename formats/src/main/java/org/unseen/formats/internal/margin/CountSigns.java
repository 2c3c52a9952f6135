package org.unseen.formats.internal.margin;

import com.google.common.math.PairedStatsAccumulator;
import com.google.common.math.Stats;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.internal.margin.CrossSection.Kinship;
import org.unseen.formats.internal.margin.CrossSection.Line;
import org.unseen.formats.internal.vocabulary.Vocabulary;

/** What the counts of a table are like, and the signs that a line's values are something else. */
final class CountSigns {
    /** With fewer probes than this, a pattern in a line's values may be chance. */
    private static final int FEW = 5;

    private static final int HIGHEST_SCORE = 5;

    private final CrossSection section;

    /** The counts other than 0, in rising order. */
    private final double[] counts;

    private final double shareOfZeros;

    /** The sum of the counts at each probe. */
    private final double[] totals;

    private CountSigns(CrossSection section, double[] counts, double shareOfZeros, double[] totals) {
        this.section = section;
        this.counts = counts;
        this.shareOfZeros = shareOfZeros;
        this.totals = totals;
    }

    /** Null if these lines are no counts either. */
    static @Nullable CountSigns learntFrom(List<Line> lines, CrossSection section) {
        double[] values = new double[lines.size() * section.probes()];
        double[] totals = new double[section.probes()];
        int cells = 0;
        int filled = 0;
        for (Line line : lines) {
            if (line.unusable) {
                return null;
            }
            for (int probe = 0; probe < section.probes() && !line.isStretch; probe++, cells++) {
                values[filled] = line.values[probe];
                totals[probe] += line.values[probe];
                filled += line.values[probe] > 0 ? 1 : 0;
            }
        }
        Arrays.sort(values, 0, filled);
        return filled == 0
                ? null
                : new CountSigns(section, Arrays.copyOf(values, filled), (cells - filled) / (double) cells, totals);
    }

    private boolean hasManyZeros() {
        return shareOfZeros >= 0.2;
    }

    /** A sign that needs no help from a name; null if there is none. */
    static @Nullable String decisive(Line line) {
        if (line.unusable) {
            return "most of its cells cannot be counts";
        }
        int probes = line.values.length;
        if (line.filled() >= 3
                && 2 * line.filled() > probes
                && line.least() >= 1800
                && line.most() <= 1.03 * line.least()) {
            return "its values are like years or dates";
        }
        if (probes < FEW || line.filled() < probes) {
            return null;
        }
        if (line.least() == line.most()) {
            return line.least() > 2 ? "it is constant" : null;
        }
        if (!stepsUp(line)) {
            return null;
        }
        return line.most() == probes ? "it runs from 1 in steps of one" : "it numbers blocks or replicates";
    }

    /** Whether a line steps up from 0 or 1 as the levels of a design do: 1,2,3,1,2,3 or 0,0,0,1,1,1. */
    private static boolean stepsUp(Line line) {
        double[] values = line.values;
        int run = 1;
        while (run < values.length && values[run] == values[0]) {
            run++;
        }
        double levels = line.most() - values[0] + 1;
        boolean steps = values[0] <= 1 && levels > 1 && values.length % (run * levels) == 0;
        for (int probe = 0; probe < values.length && steps; probe++) {
            int step = probe / run;
            steps = values[probe] == values[0] + step % levels;
        }
        return steps;
    }

    /** Any sign that a line's values are no counts; null if there is none. */
    @Nullable
    String oddity(Line line) {
        String decisive = decisive(line);
        int probes = section.probes();
        boolean isUnlike = section.kinship(line) == Kinship.DIFFERENT;
        if (decisive != null || !line.isNearlyFull()) {
            return decisive == null && isUnlike && probes > FEW && stepsUp(line) ? "it marks a treatment" : decisive;
        }
        if (isUnlike && isBlindToAbundance(line)) {
            return "it has no zeros, and is no larger for the common species";
        }
        if (probes == 1) {
            // One value says little, and a list of words may start with "time". Year,2024 / Abies alba,3
            boolean odd = Vocabulary.isYear(line.values[0]) || Vocabulary.isMeasurement(line.name);
            return odd && isUnlike ? "it is unlike a count" : null;
        }
        // One sample may well be deeper than the others, in the few species that there are.
        boolean enough = section.side().holdsSpecies() || probes > FEW || Vocabulary.isMeasurement(line.name);
        if (enough && line.least() > Math.max(2, quantile(probes > 2 ? 0.9 : 1))) {
            return "its values are all larger than the counts beside them";
        }
        return enough
                        && hasManyZeros()
                        && probes >= 4
                        && (isSteady(line, 0.5) || line.least() > Math.max(2, quantile(0.5)))
                ? "it has no zeros where the counts have many"
                : null;
    }

    /** A species that is common in the other samples is as a rule common in this one too, but has any trait or rank. */
    private boolean isBlindToAbundance(Line line) {
        PairedStatsAccumulator logs = new PairedStatsAccumulator();
        for (int probe = 0; probe < totals.length; probe++) {
            logs.add(Math.log1p(totals[probe]), Math.log1p(line.values[probe]));
        }
        double spread =
                logs.xStats().populationStandardDeviation() * logs.yStats().populationStandardDeviation();
        boolean wouldHaveZeros = line.filled() == totals.length && Math.pow(1 - shareOfZeros, totals.length) < 0.1;
        Stats own = Stats.of(line.values);
        return !section.side().holdsSpecies()
                && totals.length >= 10
                && wouldHaveZeros
                && own.populationStandardDeviation() < 0.65 * own.mean()
                && logs.populationCovariance() < 0.4 * spread;
    }

    /** Counts vary more than a trait or an effort does, and a sample has both rare species and common ones. */
    boolean isTooEven(Line line) {
        int probes = section.probes();
        boolean isTrait = !section.side().holdsSpecies()
                && probes >= 8
                && 12 * line.filled() >= 11 * probes
                && line.most() <= 10 * line.least();
        return hasManyZeros() && probes >= FEW && line.least() > 2 && (isTrait || isSteady(line, 0.25));
    }

    /** Whether a line is like a trait that is coded 1 to 3. No sample has every species, and each of them so seldom. */
    boolean isScore(Line line) {
        return !section.side().holdsSpecies()
                && hasManyZeros()
                && section.probes() >= 12
                && section.probesAll()
                && line.most() <= Math.min(HIGHEST_SCORE, quantile(0.9) - 1)
                && isSteady(line, 0.5);
    }

    /** Whether it is above nine in ten of them. */
    boolean isLarge(Line line) {
        return section.probes() >= FEW
                && hasManyZeros()
                && line.isNearlyFull()
                && line.least() > Math.max(5, quantile(0.9));
    }

    /** Whether a line towers in round numbers, as an effort does, over counts that are exact. */
    boolean towersInRoundNumbers(Line line) {
        return towers(line) && shareOfRound(line.values) == 1 && shareOfRound(counts) < 0.3;
    }

    private static double shareOfRound(double[] values) {
        return (double) Arrays.stream(values).filter(value -> value % 5 == 0).count() / values.length;
    }

    /** Whether a line has no 0, and a variance below a share of its mean. That of counts is at least their mean. */
    private static boolean isSteady(Line line, double share) {
        Stats stats = Stats.of(line.values);
        return stats.min() > 0 && stats.max() > 1 && stats.populationVariance() < share * stats.mean();
    }

    /** Whether a line's smallest value is above all but the largest few counts of a sparse table. */
    boolean towers(Line line) {
        return section.probes() >= 4 && hasManyZeros() && line.least() > Math.max(quantile(0.98), 5 * quantile(0.5));
    }

    private double quantile(double share) {
        return counts[(int) Math.ceil(share * (counts.length - 1))];
    }
}

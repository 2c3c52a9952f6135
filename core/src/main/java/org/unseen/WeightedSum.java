package org.unseen;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.function.IntToDoubleFunction;
import java.util.function.LongToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The sum of a weight over the species of a tally: what every {@link Statistic} is made from. */
final class WeightedSum {
    private final Tally tally;
    private final double[] weights;
    private final @Nullable LongToDoubleFunction byCount;

    private WeightedSum(Tally tally, IntToDoubleFunction byPattern, @Nullable LongToDoubleFunction byCount) {
        this.tally = tally;
        this.weights = new double[tally.size()];
        this.byCount = byCount;
        for (int pattern = 0; pattern < weights.length; pattern++) {
            weights[pattern] = byPattern.applyAsDouble(pattern);
        }
    }

    static WeightedSum overCounts(Tally tally, LongToDoubleFunction weight) {
        return new WeightedSum(tally, pattern -> weight.applyAsDouble(tally.count(pattern)), weight);
    }

    static WeightedSum overPatterns(Tally tally, IntToDoubleFunction weight) {
        return new WeightedSum(tally, weight, null);
    }

    double value() {
        double sum = 0;
        for (int pattern = 0; pattern < weights.length; pattern++) {
            sum += weights[pattern] * tally.species(pattern);
        }
        return sum;
    }

    void checkIsOver(Tally expected) {
        checkArgument(tally.equals(expected), "the statistic was computed from another sample");
    }

    /** What one more species of a pattern adds. */
    double gainPerSpecies(int pattern) {
        return weights[pattern];
    }

    /** What the last detection of a species of this pattern added; NaN if only the observed patterns have weights. */
    double gainPerDetection(int pattern) {
        if (byCount == null) {
            return Double.NaN;
        }
        long count = tally.count(pattern);
        return weights[pattern] - (count == 1 ? 0 : byCount.applyAsDouble(count - 1));
    }
}

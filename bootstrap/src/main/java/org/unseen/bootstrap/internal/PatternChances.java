package org.unseen.bootstrap.internal;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.unseen.Tally;

/** The chances that an observed species shows each detection pattern. */
record PatternChances(Tally patterns, Cells cells) {
    /** Shares out a number of species among the patterns. */
    interface Cells {
        long[] draw(UniformRandomProvider random, long species);
    }

    static PatternChances observed(Tally tally) {
        double[] weights = Multinomial.weightsOf(tally);
        return new PatternChances(
                tally,
                TabulatedMultinomial.pays(weights.length, tally.observed())
                        ? new TabulatedMultinomial(weights, tally.observed())::draw
                        : new Multinomial(weights)::draw);
    }

    /** Throws {@link IllegalArgumentException} if an estimator's figures are not such chances. */
    static PatternChances fitted(Map<List<Long>, Double> fitted, int width) {
        Tally.Builder possible = Tally.builder(width);
        fitted.forEach((pattern, chance) -> {
            checkArgument(chance >= 0 && chance <= 1 + 1e-9, "a fitted pattern has the chance %s", chance);
            possible.add(Longs.toArray(pattern), chance > 0 ? 1 : 0);
        });
        Tally patterns = possible.build();
        checkArgument(patterns.size() > 0, "no fitted pattern has a chance above 0");
        double[] chances = new double[patterns.size()];
        Arrays.setAll(chances, pattern -> fitted.getOrDefault(counts(patterns, pattern), 0.0));
        return new PatternChances(patterns, new Multinomial(chances)::draw);
    }

    private static List<Long> counts(Tally tally, int pattern) {
        return IntStream.range(0, tally.width())
                .mapToObj(part -> tally.count(pattern, part))
                .toList();
    }

    Tally draw(UniformRandomProvider random, long species) {
        return patterns.withSpecies(cells.draw(random, species));
    }
}

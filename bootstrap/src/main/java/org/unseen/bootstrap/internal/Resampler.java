package org.unseen.bootstrap.internal;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.unseen.Abundance;
import org.unseen.Resampling;
import org.unseen.Sample;
import org.unseen.SingleSample;
import org.unseen.Tally;

/** Draws the tally of one bootstrap replicate. */
public interface Resampler {
    Tally draw(UniformRandomProvider random);

    /**
     * The resampler of a scheme.
     *
     * @param richness the estimated number of species, asked for only by the scheme that needs it
     * @param fitted the estimator's own chances of each pattern, or an empty map
     */
    static Resampler of(
            Resampling.Scheme scheme,
            Sample sample,
            DoubleSupplier richness,
            Supplier<Map<List<Long>, Double>> fitted) {
        return switch (scheme) {
            case SPECIES -> overPatterns(sample, richness.getAsDouble(), fitted.get());
            case POISSON -> overPatterns(sample, Double.POSITIVE_INFINITY, fitted.get());
            case ASSEMBLAGE -> fromAssemblage((SingleSample) sample);
        };
    }

    /** First how many of the species are seen, then their patterns: together, one multinomial with an unseen cell. */
    private static Resampler overPatterns(Sample sample, double richness, Map<List<Long>, Double> fitted) {
        double observed = sample.observed();
        Tally patterns = fitted.isEmpty()
                ? sample.tally()
                : patternsOf(fitted, sample.tally().width());
        Multinomial cells =
                fitted.isEmpty() ? Multinomial.over(patterns) : new Multinomial(chancesOf(patterns, fitted));
        long species = Math.max(sample.observed(), Math.round(richness));
        return random -> {
            long seen = richness > Tally.MAX_TOTAL
                    ? Binomial.poisson(random, observed)
                    : Binomial.draw(random, species, observed / species);
            return patterns.withSpecies(cells.draw(random, seen));
        };
    }

    private static Tally patternsOf(Map<List<Long>, Double> fitted, int width) {
        Tally.Builder patterns = Tally.builder(width);
        fitted.forEach((pattern, chance) -> {
            checkArgument(
                    chance >= 0 && chance <= 1 + 1e-9, "the estimator gave a fitted pattern the chance %s", chance);
            patterns.add(Longs.toArray(pattern), chance > 0 ? 1 : 0);
        });
        return patterns.build();
    }

    private static double[] chancesOf(Tally patterns, Map<List<Long>, Double> fitted) {
        double[] chances = new double[patterns.size()];
        Arrays.setAll(
                chances,
                pattern -> fitted.getOrDefault(
                        IntStream.range(0, patterns.width())
                                .mapToObj(part -> patterns.count(pattern, part))
                                .toList(),
                        0.0));
        return chances;
    }

    private static Resampler fromAssemblage(SingleSample sample) {
        Assemblage assemblage = Assemblage.estimatedFrom(sample);
        return sample instanceof Abundance
                ? random -> assemblage.drawIndividuals(random, sample.effort())
                : random -> assemblage.drawUnits(random, sample.effort());
    }
}

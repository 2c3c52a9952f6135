package org.unseen.benchmarks.internal;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.unseen.Abundance;
import org.unseen.Incidence;
import org.unseen.SingleSample;
import org.unseen.bootstrap.Community;
import org.unseen.bootstrap.internal.Binomial;
import org.unseen.bootstrap.internal.Multinomial;

/** A known community and how hard it is sampled. Species keep their places, so that a sample can be continued. */
final class Setting {
    enum Shape {
        EVEN("even"),
        TWO_RATE("two-rate"),
        ZIPF("Zipf"),
        LOG_NORMAL("log-normal"),
        /** The hardest case for an upper limit: a sample meets so few of the rare species that it seems complete. */
        HIDDEN_TAIL("hidden tail");

        private final String label;

        Shape(String label) {
            this.label = label;
        }

        Community of(int species) {
            return switch (this) {
                case EVEN -> Community.even(species);
                case TWO_RATE -> twoRates(species, 0.3, 8);
                case ZIPF -> Community.zipf(species, 1);
                case LOG_NORMAL -> Community.logNormal(species, 1.5, 1);
                case HIDDEN_TAIL -> twoRates(species, 0.1, 10_000);
            };
        }

        private static Community twoRates(int species, double commonShare, double ratio) {
            return Community.of(IntStream.range(0, species)
                    .mapToDouble(i -> i < Math.round(commonShare * species) ? ratio : 1)
                    .toArray());
        }
    }

    final Shape shape;
    final int species;
    final double perSpecies;

    /** Individuals, or units. */
    final long effort;

    private final boolean incidence;

    /** Each species' chance in one draw of an individual, or in one unit. */
    private final double[] chances;

    private final Multinomial individuals;

    /**
     * @param perSpecies the individuals in the sample, for each species in the community
     * @param units among which they are divided; 0 for abundance
     */
    Setting(Shape shape, int species, double perSpecies, int units) {
        this.shape = shape;
        this.species = species;
        this.perSpecies = perSpecies;
        this.incidence = units > 0;
        this.effort = incidence ? units : Math.round(species * perSpecies);
        Community community = shape.of(species);
        double[] weights =
                Doubles.toArray((incidence ? community.inUnitsOf(species * perSpecies / units) : community).weights());
        double total = incidence ? 1 : Arrays.stream(weights).sum();
        this.chances = Arrays.stream(weights).map(weight -> weight / total).toArray();
        this.individuals = new Multinomial(chances);
    }

    Class<? extends SingleSample> type() {
        return incidence ? Incidence.class : Abundance.class;
    }

    /** Each species' count in some individuals or units. */
    long[] draw(UniformRandomProvider random, long size) {
        return incidence
                ? Arrays.stream(chances)
                        .mapToLong(chance -> Binomial.draw(random, size, chance))
                        .toArray()
                : individuals.draw(random, size);
    }

    SingleSample sampleOf(long[] counts) {
        return incidence ? Incidence.ofCounts(effort, counts) : Abundance.ofCounts(counts);
    }

    /** The sample whose frequency counts up to a cutoff are the expected ones, rounded, as is the number above. */
    SingleSample expectedSample(int cutoff) {
        double[] expected = new double[cutoff + 1];
        for (double chance : chances) {
            double term = Math.exp(effort * Math.log1p(-Math.min(chance, 1 - 1e-12)));
            expected[cutoff] += 1 - term;
            for (int count = 1; count <= cutoff; count++) {
                term *= (effort - count + 1.0) / count * chance / Math.max(1e-12, 1 - chance);
                expected[count - 1] += term;
                expected[cutoff] -= term;
            }
        }
        long[] frequencies = Arrays.stream(expected).mapToLong(Math::round).toArray();
        return incidence ? Incidence.ofFrequencies(effort, frequencies) : Abundance.ofFrequencies(frequencies);
    }

    double expectedRichness(double size) {
        return Arrays.stream(chances).map(chance -> 1 - missed(chance, size)).sum();
    }

    double expectedCoverage(double size) {
        return 1
                - Arrays.stream(chances)
                                .map(chance -> chance * missed(chance, size))
                                .sum()
                        / Arrays.stream(chances).sum();
    }

    private static double missed(double chance, double size) {
        return Math.exp(size * Math.log1p(-chance));
    }

    /** The first cells of a row of a Markdown table. */
    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "| %s | %s | %,d | %s |",
                incidence ? effort + " units" : "A",
                shape.label,
                species,
                perSpecies);
    }
}

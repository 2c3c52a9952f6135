package org.unseen.bootstrap.internal;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.unseen.Incidence;
import org.unseen.PairedSample;
import org.unseen.Quantity;
import org.unseen.Resampling;
import org.unseen.Sample;
import org.unseen.SingleSample;
import org.unseen.Tally;

/** Draws one bootstrap replicate. */
public interface Resampler {
    /** Throws {@link IllegalArgumentException} if the replicate's total passes the largest that a sample can have. */
    Sample draw(UniformRandomProvider random);

    static void checkFits(Resampling.Scheme scheme, Quantity quantity, Sample sample) {
        checkArgument(
                scheme != Resampling.Scheme.ASSEMBLAGE
                        || sample instanceof SingleSample
                        || isWholePair(quantity, sample),
                "the assemblage scheme is for one community, or for a pair's quantities other than richness");
    }

    /** Shared richness holds the unshared species fixed (Chao et al. 2000, §3); any other quantity depends on them too. */
    private static boolean isWholePair(Quantity quantity, Sample sample) {
        return sample instanceof PairedSample && !quantity.isRichness();
    }

    /**
     * The resampler of a scheme.
     *
     * @param richness the estimated number of species, asked for only by the scheme that needs it
     * @param fitted the estimator's own chances of each pattern, or an empty map
     */
    static Resampler of(
            Resampling.Scheme scheme,
            Quantity quantity,
            Sample sample,
            DoubleSupplier richness,
            Supplier<Map<List<Long>, Double>> fitted) {
        checkFits(scheme, quantity, sample);
        Resampler counts = scheme == Resampling.Scheme.ASSEMBLAGE
                ? fromAssemblage(sample)
                : overSpecies(scheme, quantity, sample, richness, fitted);
        return sample instanceof Incidence incidence
                        && incidence.uniquesByUnit().isPresent()
                ? withUniques(counts, incidence.uniquesByUnit().get())
                : counts;
    }

    /** Shares each replicate's uniques among the units as the sample's own are shared; among two, if it has none. */
    private static Resampler withUniques(Resampler counts, List<Long> uniques) {
        Multinomial units = new Multinomial(uniques.isEmpty() ? new double[] {1, 1} : Doubles.toArray(uniques));
        return random -> {
            Incidence replicate = (Incidence) counts.draw(random);
            return replicate.withUniquesByUnit(units.draw(random, replicate.singletons()));
        };
    }

    private static Resampler overSpecies(
            Resampling.Scheme scheme,
            Quantity quantity,
            Sample sample,
            DoubleSupplier richness,
            Supplier<Map<List<Long>, Double>> fitted) {
        double species = scheme == Resampling.Scheme.SPECIES ? richness.getAsDouble() : Double.POSITIVE_INFINITY;
        return sample instanceof PairedSample pair && isWholePair(quantity, sample)
                ? overPatterns(pair.allSpecies(), pair::withAllSpecies, species, fitted.get())
                : overPatterns(sample.tally(), sample::withTally, species, fitted.get());
    }

    /** First how many of the species are seen, then their patterns: together, one multinomial with an unseen cell. */
    private static Resampler overPatterns(
            Tally tally, Function<Tally, Sample> toSample, double richness, Map<List<Long>, Double> fitted) {
        PatternChances patterns =
                fitted.isEmpty() ? PatternChances.observed(tally) : PatternChances.fitted(fitted, tally.width());
        double observed = tally.observed();
        long species = Math.max(tally.observed(), Math.round(richness));
        return random -> {
            long seen = richness > Tally.MAX_TOTAL
                    ? Binomial.poisson(random, observed)
                    : Binomial.draw(random, species, observed / species);
            return toSample.apply(patterns.draw(random, seen));
        };
    }

    private static Resampler fromAssemblage(Sample sample) {
        if (sample instanceof PairedSample pair) {
            JointAssemblage communities = new JointAssemblage(pair);
            return random -> pair.withAllSpecies(communities.draw(random));
        }
        SingleSample single = (SingleSample) sample;
        Assemblage assemblage = Assemblage.estimatedFrom(single);
        return random -> single.withTally(assemblage.drawLike(single, random));
    }
}

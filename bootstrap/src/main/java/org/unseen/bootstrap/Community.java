package org.unseen.bootstrap;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.LogNormalSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.unseen.Tally;
import org.unseen.bootstrap.internal.Binomial;
import org.unseen.bootstrap.internal.Multinomial;
import org.unseen.bootstrap.internal.Streams;

/**
 * A known community, for simulation: a weight for each species. Sampled by individuals, the weights are relative
 * abundances on any scale; sampled by units, they are chances of detection in one unit. A species with weight 0 is
 * absent, and keeps its place so that an index means the same species in several communities.
 *
 * <pre>{@code
 * Community uneven = Community.logNormal(200, 1.5, 7);
 * Community inPlots = uneven.inUnitsOf(20); // chances of detection in a plot of about 20 individuals
 * }</pre>
 */
public final class Community {
    private final double[] weights;

    private Community(double[] weights) {
        for (int i = 0; i < weights.length; i++) {
            checkArgument(
                    weights[i] >= 0 && Double.isFinite(weights[i]),
                    "a weight must be finite and 0 or more, not %s",
                    weights[i]);
        }
        this.weights = weights;
    }

    /** A community with the given weights. */
    public static Community of(double... weights) {
        return new Community(weights.clone());
    }

    /** Equally common species. */
    public static Community even(int species) {
        return byRank(species, rank -> 1);
    }

    /** The species of rank i = 1, 2, &hellip; has an abundance proportional to 1/i<sup>exponent</sup>. */
    public static Community zipf(int species, double exponent) {
        return zipfMandelbrot(species, exponent, 0);
    }

    /** The species of rank i has an abundance proportional to 1/(i + shift)<sup>exponent</sup>; shift is above -1. */
    public static Community zipfMandelbrot(int species, double exponent, double shift) {
        checkArgument(shift > -1, "shift must be above -1, not %s", shift);
        return byRank(species, rank -> Math.pow(rank + shift, -exponent));
    }

    /** Random abundances whose natural logarithms are normal with standard deviation {@code sigma}, above 0. */
    public static Community logNormal(int species, double sigma, long seed) {
        checkArgument(sigma > 0, "sigma must be above 0, not %s", sigma);
        ContinuousSampler abundance =
                LogNormalSampler.of(ZigguratSampler.NormalizedGaussian.of(stream(seed)), 0, sigma);
        return byRank(species, rank -> abundance.sample());
    }

    /** Random abundances from a symmetric Dirichlet distribution; {@code alpha}, above 0, is 1 for the broken stick. */
    public static Community dirichlet(int species, double alpha, long seed) {
        checkArgument(alpha > 0, "alpha must be above 0, not %s", alpha);
        ContinuousSampler abundance = AhrensDieterMarsagliaTsangGammaSampler.of(stream(seed), alpha, 1);
        return byRank(species, rank -> abundance.sample());
    }

    /** Apart from the streams of a simulation's runs, which may be given the same seed. */
    private static UniformRandomProvider stream(long seed) {
        return Streams.of(seed, -1);
    }

    private static Community byRank(int species, IntToDoubleFunction abundance) {
        checkArgument(species >= 1, "species must be at least 1, not %s", species);
        return new Community(
                shares(IntStream.rangeClosed(1, species).mapToDouble(abundance).toArray()));
    }

    private static double[] shares(double[] weights) {
        double total = Arrays.stream(weights).sum();
        checkArgument(total > 0 && Double.isFinite(total), "the weights must have a finite sum above 0, not %s", total);
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }

    /** Turns abundances into chances of detection in a unit that holds this many individuals on average. */
    public Community inUnitsOf(double individuals) {
        checkArgument(individuals > 0, "individuals must be above 0, not %s", individuals);
        return new Community(Arrays.stream(shares(weights))
                .map(share -> -Math.expm1(-individuals * share))
                .toArray());
    }

    /** The weight of each species. Those of the named shapes add up to 1. */
    public List<Double> weights() {
        return Collections.unmodifiableList(Doubles.asList(weights));
    }

    /** The number of species whose weight is above 0. */
    public long richness() {
        return Arrays.stream(weights).filter(weight -> weight > 0).count();
    }

    /** Draws each species' count in a sample of individuals. */
    Function<UniformRandomProvider, long[]> individuals(long individuals) {
        checkEffort(individuals, "individuals");
        Multinomial multinomial = new Multinomial(shares(weights));
        return random -> multinomial.draw(random, individuals);
    }

    /** Draws each species' number of detections in some units. */
    Function<UniformRandomProvider, long[]> detections(long units) {
        checkEffort(units, "units");
        for (double weight : weights) {
            checkArgument(weight <= 1, "a chance of detection cannot be above 1: %s", weight);
        }
        checkArgument(
                units <= Tally.MAX_TOTAL / Math.max(1, weights.length), "units times species must be at most 2^53");
        return random -> Arrays.stream(weights)
                .mapToLong(chance -> Binomial.draw(random, units, chance))
                .toArray();
    }

    private static void checkEffort(long effort, String name) {
        checkArgument(effort >= 1 && effort <= Tally.MAX_TOTAL, "%s must be from 1 to 2^53, not %s", name, effort);
    }

    @Override
    public String toString() {
        return "Community of " + richness() + " species";
    }
}

package org.unseen.bootstrap;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.unseen.Abundance;
import org.unseen.Incidence;
import org.unseen.PairedAbundance;
import org.unseen.PairedIncidence;
import org.unseen.Sample;
import org.unseen.Subsamples;
import org.unseen.bootstrap.internal.Streams;

/**
 * Known communities and how they are sampled, with the true number that an estimator should find. Where there are
 * several communities, they list the same species in the same order.
 *
 * @param <S> the kind of sample that is drawn
 */
public final class Scenario<S extends Sample> {
    private final Class<S> sampleType;
    private final long truth;
    private final Function<UniformRandomProvider, S> sampler;

    private Scenario(Class<S> sampleType, long truth, Function<UniformRandomProvider, S> sampler) {
        this.sampleType = sampleType;
        this.truth = truth;
        this.sampler = sampler;
    }

    /** The richness of one community, from a sample of individuals. */
    public static Scenario<Abundance> abundance(Community community, long individuals) {
        return new Scenario<>(
                Abundance.class,
                community.richness(),
                community.individuals(individuals).andThen(Abundance::ofCounts));
    }

    /** The richness of one community, from sampling units. */
    public static Scenario<Incidence> incidence(Community community, long units) {
        return new Scenario<>(
                Incidence.class,
                community.richness(),
                community.detections(units).andThen(counts -> Incidence.ofCounts(units, counts)));
    }

    /** The species that two communities share, from a sample of individuals in each. */
    public static Scenario<PairedAbundance> pairedAbundance(
            Community first, long firstIndividuals, Community second, long secondIndividuals) {
        var drawFirst = first.individuals(firstIndividuals);
        var drawSecond = second.individuals(secondIndividuals);
        return new Scenario<>(
                PairedAbundance.class,
                presentIn(2, List.of(first, second)),
                random -> PairedAbundance.ofCounts(drawFirst.apply(random), drawSecond.apply(random)));
    }

    /** The species that two communities share, from sampling units in each. */
    public static Scenario<PairedIncidence> pairedIncidence(
            Community first, long firstUnits, Community second, long secondUnits) {
        var drawFirst = first.detections(firstUnits);
        var drawSecond = second.detections(secondUnits);
        return new Scenario<>(
                PairedIncidence.class,
                presentIn(2, List.of(first, second)),
                random -> PairedIncidence.ofCounts(
                        firstUnits, drawFirst.apply(random), secondUnits, drawSecond.apply(random)));
    }

    /** The species that any of several methods can detect, from each method's chances and number of units. */
    public static Scenario<Subsamples> subsamples(List<Community> methods, long[] units) {
        checkArgument(
                !methods.isEmpty() && methods.size() == units.length,
                "there are %s methods, and units for %s",
                methods.size(),
                units.length);
        long[] sizes = units.clone();
        var draws = IntStream.range(0, sizes.length)
                .mapToObj(i -> methods.get(i).detections(sizes[i]))
                .toList();
        return new Scenario<>(
                Subsamples.class,
                presentIn(1, methods),
                random -> Subsamples.ofCounts(
                        sizes, draws.stream().map(draw -> draw.apply(random)).toArray(long[][]::new)));
    }

    /** The number of species that are in at least so many of the communities. */
    private static long presentIn(int least, List<Community> communities) {
        int species = communities.get(0).weights().size();
        checkArgument(
                communities.stream().allMatch(each -> each.weights().size() == species),
                "the communities must list the same species");
        return IntStream.range(0, species)
                .filter(i -> communities.stream()
                                .filter(each -> each.weights().get(i) > 0)
                                .count()
                        >= least)
                .count();
    }

    /** The kind of sample that is drawn, for looking up estimators. */
    public Class<S> sampleType() {
        return sampleType;
    }

    /** The number of species that is being estimated. */
    public long truth() {
        return truth;
    }

    /** One sample, the same for the same seed. */
    public S draw(long seed) {
        return draw(Streams.of(seed, 0));
    }

    S draw(UniformRandomProvider random) {
        return sampler.apply(random);
    }
}

package org.unseen.bootstrap.internal;

import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.unseen.SingleSample;
import org.unseen.Statistic;
import org.unseen.Tally;
import org.unseen.internal.Coverage;

/** A known community as groups of equally common species, from which samples are drawn. */
public final class Assemblage {
    private final double[] chances;
    private final long[] species;
    private final Multinomial groups;

    /** Group g has {@code species[g]} species, each with the relative abundance or chance of detection given. */
    public Assemblage(double[] chances, long[] species) {
        this.chances = chances;
        this.species = species;
        double[] weights = new double[chances.length];
        Arrays.setAll(weights, group -> chances[group] * species[group]);
        this.groups = new Multinomial(weights);
    }

    /**
     * The community that Chao et al. (2014) estimate from a sample. The seen species give up the share u that the
     * coverage says is missing, the rarer ones more, and as many new species as Chao's bound finds divide it equally.
     */
    public static Assemblage estimatedFrom(SingleSample sample) {
        double effort = sample.effort();
        LongToDoubleFunction missed = count -> Math.exp(effort * Math.log1p(-count / effort));
        double missing = sample.singletons() / effort * Math.exp(Coverage.logDecay(sample));
        double shrinkage = missing == 0
                ? 0
                : missing
                        / Statistic.sumOverCounts(sample, count -> count / effort * missed.applyAsDouble(count))
                                .value();

        Tally tally = sample.tally();
        double[] chances = new double[tally.size() + 1];
        long[] species = new long[tally.size() + 1];
        for (int pattern = 0; pattern < tally.size(); pattern++) {
            long count = tally.count(pattern);
            chances[pattern] = count / effort * (1 - shrinkage * missed.applyAsDouble(count));
            species[pattern] = tally.species(pattern);
        }
        long unseen = (long) Math.min(0x1p62, Math.ceil(Coverage.missedSpecies(sample)));
        species[tally.size()] = unseen;
        chances[tally.size()] = unseen == 0 ? 0 : missing / unseen;
        return new Assemblage(chances, species);
    }

    /** The frequency counts of a multinomial sample. */
    public Tally drawIndividuals(UniformRandomProvider random, long individuals) {
        Tally.Builder tally = Tally.builder(1);
        EqualSpecies.Sink sink = tally::add;
        long[] byGroup = groups.draw(random, individuals);
        for (int group = 0; group < byGroup.length; group++) {
            EqualSpecies.scatter(random, species[group], byGroup[group], sink);
        }
        return tally.build();
    }

    /** The frequency counts of independent detections. */
    public Tally drawUnits(UniformRandomProvider random, long units) {
        Tally.Builder tally = Tally.builder(1);
        EqualSpecies.Sink sink = tally::add;
        for (int group = 0; group < species.length; group++) {
            EqualSpecies.detect(random, species[group], units, chances[group], sink);
        }
        return tally.build();
    }
}

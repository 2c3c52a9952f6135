package org.unseen.bootstrap.internal;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.unseen.Abundance;
import org.unseen.SingleSample;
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

    /** The community of {@link EstimatedChances}, with as many unseen species as Chao's bound finds. */
    public static Assemblage estimatedFrom(SingleSample sample) {
        EstimatedChances estimated = EstimatedChances.of(sample);
        Tally tally = sample.tally();
        double[] chances = new double[tally.size() + 1];
        long[] species = new long[tally.size() + 1];
        for (int pattern = 0; pattern < tally.size(); pattern++) {
            chances[pattern] = estimated.ofSeen(tally.count(pattern));
            species[pattern] = tally.species(pattern);
        }
        long unseen = (long) Math.min(0x1p62, Math.ceil(Coverage.missedSpecies(sample)));
        species[tally.size()] = unseen;
        chances[tally.size()] = estimated.ofUnseen(unseen);
        return new Assemblage(chances, species);
    }

    /** The frequency counts of a sample of the same kind and effort as another. */
    public Tally drawLike(SingleSample model, UniformRandomProvider random) {
        Tally.Builder tally = Tally.builder(1);
        EqualSpecies.Sink sink = tally::add;
        drawLike(model, random, group -> sink);
        return tally.build();
    }

    /** Draws such a sample, and tells each group's sink its counts, zeros too. */
    void drawLike(SingleSample model, UniformRandomProvider random, IntFunction<EqualSpecies.Sink> sinks) {
        if (model instanceof Abundance) {
            long[] individuals = groups.draw(random, model.effort());
            for (int group = 0; group < species.length; group++) {
                EqualSpecies.scatter(random, species[group], individuals[group], sinks.apply(group));
            }
        } else {
            for (int group = 0; group < species.length; group++) {
                EqualSpecies.detect(random, species[group], model.effort(), chances[group], sinks.apply(group));
            }
        }
    }
}

package org.unseen.bootstrap.internal;

import com.google.common.primitives.Doubles;
import java.util.function.LongToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.unseen.Tally;

/**
 * Draws the counts of a group of equally common species. A large group is drawn as its frequency counts, so that a
 * billion singletons cost no more than a thousand.
 */
final class EqualSpecies {
    private static final int FEW_INDIVIDUALS = 16;

    /** A count this much less likely than the commonest would not turn up even among 2^62 species. */
    private static final double NEGLIGIBLE = 1e-30;

    /** Receives the number of species that got a count. */
    interface Sink {
        void add(long count, long species);
    }

    private EqualSpecies() {}

    /** Each species is detected in each unit independently. */
    static void detect(UniformRandomProvider random, long species, long units, double chance, Sink sink) {
        double mean = units * chance;
        if (chance >= 1) {
            sink.add(units, species);
        } else if (isSmall(species, mean)) {
            for (long i = 0; i < species; i++) {
                sink.add(Binomial.draw(random, units, chance), 1);
            }
        } else {
            double odds = chance / (1 - chance);
            drawFrequencies(random, species, (long) mean, count -> odds * (units - count) / (count + 1), sink);
        }
    }

    /** Each of a fixed number of individuals belongs to one of the species at random. */
    static void scatter(UniformRandomProvider random, long species, long individuals, Sink sink) {
        if (individuals <= FEW_INDIVIDUALS) {
            scatterOneByOne(random, species, (int) individuals, sink);
        } else if (isSmall(species, (double) individuals / species)) {
            long left = individuals;
            for (long others = species; others > 0; others--) {
                long count = Binomial.draw(random, left, 1.0 / others);
                sink.add(count, 1);
                left -= count;
            }
        } else {
            scatterInBulk(random, species, individuals, sink);
        }
    }

    /** Whether a draw per species is cheaper than one per possible count. */
    private static boolean isSmall(long species, double meanCount) {
        return species < 200 + 30 * Math.sqrt(meanCount);
    }

    private static void scatterOneByOne(UniformRandomProvider random, long species, int individuals, Sink sink) {
        int[] counts = new int[individuals];
        int occupied = 0;
        for (int i = 0; i < individuals; i++) {
            long chosen = random.nextLong(species);
            counts[chosen < occupied ? (int) chosen : occupied++]++;
        }
        for (int i = 0; i < occupied; i++) {
            sink.add(counts[i], 1);
        }
        sink.add(0, species - occupied);
    }

    /**
     * Independent Poisson counts, given their total, are an exact scatter of that total. So this aims a little short,
     * draws again if it overshoots, and scatters the few individuals left over on top.
     */
    private static void scatterInBulk(UniformRandomProvider random, long species, long individuals, Sink sink) {
        double mean = (individuals - Math.sqrt(individuals)) / species;
        Tally bulk;
        do {
            Tally.Builder builder = Tally.builder(1);
            drawFrequencies(random, species, (long) mean, count -> mean / (count + 1), builder::add);
            bulk = builder.build();
        } while (bulk.total(0) > individuals);

        long leftOver = individuals - bulk.total(0);
        long toSeen = Binomial.draw(random, leftOver, (double) bulk.observed() / species);
        scatter(random, species - bulk.observed(), leftOver - toSeen, sink);
        long[] extra = Multinomial.over(bulk).draw(random, toSeen);
        for (int pattern = 0; pattern < extra.length; pattern++) {
            long base = bulk.count(pattern);
            scatter(random, bulk.species(pattern), extra[pattern], (count, howMany) -> sink.add(base + count, howMany));
        }
    }

    /** Draws the counts of many species at once from a distribution given by its centre and P(x + 1)/P(x). */
    private static void drawFrequencies(
            UniformRandomProvider random, long species, long centre, LongToDoubleFunction ratio, Sink sink) {
        long lowest = centre;
        double mass = 1;
        while (lowest > 0 && mass > NEGLIGIBLE) {
            mass /= ratio.applyAsDouble(--lowest);
        }
        DoubleStream.Builder masses = DoubleStream.builder();
        for (long count = lowest; count <= centre || mass > NEGLIGIBLE; count++) {
            masses.add(mass);
            mass *= ratio.applyAsDouble(count);
        }
        // Highest count first: when nearly every species is at 0, its chance would round to 1 and hide the rest.
        double[] descending = masses.build().toArray();
        Doubles.reverse(descending);
        long[] frequencies = new Multinomial(descending).draw(random, species);
        for (int i = 0; i < frequencies.length; i++) {
            if (frequencies[i] > 0) {
                sink.add(lowest + frequencies.length - 1 - i, frequencies[i]);
            }
        }
    }
}

package org.unseen.bootstrap.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.unseen.PairedAbundance;
import org.unseen.PairedIncidence;
import org.unseen.PairedSample;
import org.unseen.SingleSample;
import org.unseen.Tally;
import org.unseen.internal.Coverage;

/**
 * Two communities as estimated from a pair of samples, from which new pairs are drawn. Each has the chances of {@link
 * EstimatedChances}. The bounds of Pan, Chao and Foissner (2009) say how many of the species that one sample missed, or
 * both, live in both communities.
 */
final class JointAssemblage {
    /** An estimate this close above a whole number is that number, but for rounding. */
    private static final double ROUNDING = 1e-9;

    private final boolean isMirrored;
    private final Tally seen;
    private final Side first;
    private final Side second;
    private final long missedByBoth;

    /** Equally common species. After the first sample is drawn, they also have their count in it. */
    private record Group(long species, double firstChance, double secondChance, long firstCount) {}

    /** The draws take the samples in an order that their counts decide, so that a pair's mirror has mirrored replicates. */
    JointAssemblage(PairedSample given) {
        PairedSample mirror = mirror(given);
        this.isMirrored = comesBefore(mirror, given);
        PairedSample pair = isMirrored ? mirror : given;
        this.seen = pair.allSpecies();
        this.first = new Side(pair, 0);
        this.second = new Side(pair, 1);
        double factor = Coverage.usualFactor(pair.first()) * Coverage.usualFactor(pair.second());
        this.missedByBoth = roundUp(factor * bound(sharedWith(pair, 1, 1), sharedWith(pair, 2, 2), 4))
                + first.sharedAndUnaccounted
                + second.sharedAndUnaccounted;
    }

    private static PairedSample mirror(PairedSample pair) {
        Tally all = pair.allSpecies();
        Tally.Builder mirror = Tally.builder(2);
        for (int pattern = 0; pattern < all.size(); pattern++) {
            mirror.add(new long[] {all.count(pattern, 1), all.count(pattern, 0)}, all.species(pattern));
        }
        return pair instanceof PairedAbundance
                ? PairedAbundance.of(mirror.build())
                : PairedIncidence.of(pair.second().effort(), pair.first().effort(), mirror.build());
    }

    /** Any total order would do. */
    private static boolean comesBefore(PairedSample one, PairedSample other) {
        return one.toString().compareTo(other.toString()) < 0;
    }

    /** The species seen in both samples with these counts, where 0 stands for any count. */
    private static long sharedWith(PairedSample pair, long firstCount, long secondCount) {
        Tally shared = pair.tally();
        long species = 0;
        for (int pattern = 0; pattern < shared.size(); pattern++) {
            boolean fits = (firstCount == 0 || shared.count(pattern, 0) == firstCount)
                    && (secondCount == 0 || shared.count(pattern, 1) == secondCount);
            species += fits ? shared.species(pattern) : 0;
        }
        return species;
    }

    private static double bound(double once, double twice, int divisor) {
        return (twice == 0 ? once * (once - 1) : once * once / twice) / divisor;
    }

    private static long roundUp(double species) {
        return (long) Math.min(0x1p60, Math.ceil(species - ROUNDING));
    }

    /** All the species of a new pair of samples. */
    Tally draw(UniformRandomProvider random) {
        List<Group> groups = community(random);
        List<Group> sampled = new ArrayList<>(2 * groups.size());
        assemblage(groups, Group::firstChance).drawLike(first.sample, random, index -> (count, species) -> {
            Group group = groups.get(index);
            if (species > 0) {
                sampled.add(new Group(species, group.firstChance, group.secondChance, count));
            }
        });
        Tally.Builder tally = Tally.builder(2);
        assemblage(sampled, Group::secondChance)
                .drawLike(
                        second.sample,
                        random,
                        index -> (count, species) -> tally.add(pattern(sampled.get(index).firstCount, count), species));
        return tally.build();
    }

    private long[] pattern(long firstCount, long secondCount) {
        return isMirrored ? new long[] {secondCount, firstCount} : new long[] {firstCount, secondCount};
    }

    /** Which of the species seen in one sample alone also live in the other community is chosen afresh each time. */
    private List<Group> community(UniformRandomProvider random) {
        long[] alsoInFirst = RandomSubset.of(random, first.seenOnlyInOther, first.sharedAndSeenInOther);
        long[] alsoInSecond = RandomSubset.of(random, second.seenOnlyInOther, second.sharedAndSeenInOther);
        double firstUnseen = first.chances.ofUnseen(first.missed(missedByBoth));
        double secondUnseen = second.chances.ofUnseen(second.missed(missedByBoth));
        List<Group> groups = new ArrayList<>(2 * seen.size());
        for (int pattern = 0; pattern < seen.size(); pattern++) {
            double firstChance = first.chances.ofSeen(seen.count(pattern, 0));
            double secondChance = second.chances.ofSeen(seen.count(pattern, 1));
            add(groups, alsoInFirst[pattern], firstUnseen, secondChance);
            add(groups, alsoInSecond[pattern], firstChance, secondUnseen);
            add(
                    groups,
                    seen.species(pattern) - alsoInFirst[pattern] - alsoInSecond[pattern],
                    firstChance,
                    secondChance);
        }
        add(groups, missedByBoth, firstUnseen, secondUnseen);
        add(groups, first.missedAndUnshared(missedByBoth), firstUnseen, 0);
        add(groups, second.missedAndUnshared(missedByBoth), 0, secondUnseen);
        return groups;
    }

    private static void add(List<Group> groups, long species, double firstChance, double secondChance) {
        if (species > 0) {
            groups.add(new Group(species, firstChance, secondChance, 0));
        }
    }

    private static Assemblage assemblage(List<Group> groups, ToDoubleFunction<Group> chance) {
        double[] chances = new double[groups.size()];
        long[] species = new long[chances.length];
        for (int at = 0; at < chances.length; at++) {
            chances[at] = chance.applyAsDouble(groups.get(at));
            species[at] = groups.get(at).species;
        }
        return new Assemblage(chances, species);
    }

    /** The species that one of the samples missed in its own community. */
    private static final class Side {
        final SingleSample sample;
        final EstimatedChances chances;

        /** For each pattern of all the species, how many were seen in the other sample alone. */
        final long[] seenOnlyInOther;

        /** The shared species that this sample missed, as far as the other sample's species can account for them. */
        final long sharedAndSeenInOther;

        /** The rest of them, which must have been missed by both. */
        final long sharedAndUnaccounted;

        private final long missedByChao;

        Side(PairedSample pair, int part) {
            Tally all = pair.allSpecies();
            this.sample = part == 0 ? pair.first() : pair.second();
            this.chances = EstimatedChances.of(sample);
            this.seenOnlyInOther = new long[all.size()];
            Arrays.setAll(seenOnlyInOther, pattern -> all.count(pattern, part) == 0 ? all.species(pattern) : 0);
            double factor = Coverage.usualFactor(sample);
            long once = part == 0 ? sharedWith(pair, 1, 0) : sharedWith(pair, 0, 1);
            long twice = part == 0 ? sharedWith(pair, 2, 0) : sharedWith(pair, 0, 2);
            long sharedAndMissed = roundUp(factor * bound(once, twice, 2));
            this.sharedAndSeenInOther = Math.min(sharedAndMissed, all.observed() - sample.observed());
            this.sharedAndUnaccounted = sharedAndMissed - sharedAndSeenInOther;
            this.missedByChao = roundUp(Coverage.missedSpecies(sample, factor).value());
        }

        long missed(long missedByBoth) {
            return Math.max(missedByChao, sharedAndSeenInOther + missedByBoth);
        }

        long missedAndUnshared(long missedByBoth) {
            return missed(missedByBoth) - sharedAndSeenInOther - missedByBoth;
        }
    }
}

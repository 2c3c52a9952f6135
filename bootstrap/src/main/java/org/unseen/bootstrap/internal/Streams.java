package org.unseen.bootstrap.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/** A random stream for each piece of work, so that no result depends on which thread does it, or when. */
public final class Streams {
    private Streams() {}

    public static UniformRandomProvider of(long seed, long index) {
        SplitMix64 seeder = new SplitMix64(new SplitMix64(seed).nextLong() + index);
        return new XoRoShiRo128PlusPlus(seeder.nextLong(), seeder.nextLong());
    }
}

package org.unseen;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.List;

/** Parts the species of several communities into those seen in all of them, and the rest. */
final class SharedSpecies {
    private SharedSpecies() {}

    static Tally select(Tally all, boolean shared) {
        long[] species = new long[all.size()];
        Arrays.setAll(species, pattern -> isShared(all, pattern) == shared ? all.species(pattern) : 0);
        return all.withSpecies(species);
    }

    /** Checks that a tally can be the shared part beside another. */
    static void check(Tally shared, Tally unshared) {
        Totals.checkWidth(shared, unshared.width());
        for (int pattern = 0; pattern < shared.size(); pattern++) {
            checkArgument(
                    isShared(shared, pattern),
                    "a shared species needs a count above 0 in %s communities",
                    shared.width() == 2 ? "both" : "all");
        }
        for (int part = 0; part < shared.width(); part++) {
            Totals.checkSum(shared.total(part), unshared.total(part));
        }
        Totals.checkSum(shared.observed(), unshared.observed());
    }

    /** The frequency counts of one community. */
    static Tally margin(Tally shared, Tally unshared, int part) {
        Tally.Builder margin = Tally.builder(1);
        for (Tally tally : List.of(shared, unshared)) {
            for (int pattern = 0; pattern < tally.size(); pattern++) {
                margin.add(tally.count(pattern, part), tally.species(pattern));
            }
        }
        return margin.build();
    }

    private static boolean isShared(Tally tally, int pattern) {
        for (int part = 0; part < tally.width(); part++) {
            if (tally.count(pattern, part) == 0) {
                return false;
            }
        }
        return true;
    }
}

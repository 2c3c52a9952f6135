package org.unseen.bootstrap.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Holm's (1979) step-down adjustment, which limits the chance of any false finding however the tests depend on each other. */
public final class Holm {
    private Holm() {}

    /** The k-th smallest of n p-values is multiplied by n − k + 1, and raised to the one before. Empty ones do not count. */
    public static List<OptionalDouble> adjust(List<OptionalDouble> pValues) {
        List<Integer> ascending = IntStream.range(0, pValues.size())
                .filter(index -> pValues.get(index).isPresent())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> pValues.get(index).getAsDouble()))
                .toList();
        List<OptionalDouble> adjusted = new ArrayList<>(pValues);
        int remaining = ascending.size();
        double highest = 0;
        for (int index : ascending) {
            highest = Math.max(highest, remaining * pValues.get(index).getAsDouble());
            adjusted.set(index, OptionalDouble.of(Math.min(1, highest)));
            remaining--;
        }
        return adjusted;
    }
}

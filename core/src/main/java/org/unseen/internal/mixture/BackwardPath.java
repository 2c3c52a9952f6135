package org.unseen.internal.mixture;

import java.util.ArrayList;
import java.util.List;

/** Mao, Colwell and Chang 2005, §3.3: from the NPMLE, merge the two closest points and refit, down to one point. */
public final class BackwardPath {
    private BackwardPath() {}

    public static List<Fit> from(Fit npmle) {
        List<Fit> path = new ArrayList<>(List.of(npmle));
        Mixture mixture = npmle.mixture();
        while (mixture.size() > 1) {
            Fit next = mixture.size() == 2
                    ? new Fit(Mixture.homogeneous(mixture.counts), true)
                    : LocalSearch.climbKeepingEnds(mixture.merge(closestPair(mixture)));
            path.add(next);
            mixture = next.mixture();
        }
        return path;
    }

    private static int closestPair(Mixture mixture) {
        Kernel kernel = mixture.kernel();
        int closest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j + 1 < mixture.size(); j++) {
            double gap = kernel.parameter(mixture.point(j + 1).position())
                    - kernel.parameter(mixture.point(j).position());
            if (gap < least) {
                least = gap;
                closest = j;
            }
        }
        return closest;
    }
}

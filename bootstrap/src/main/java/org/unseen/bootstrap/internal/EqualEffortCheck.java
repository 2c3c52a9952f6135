package org.unseen.bootstrap.internal;

import com.google.common.collect.Sets;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.unseen.CurvePoint;
import org.unseen.SingleSample;

/**
 * Where a difference between curves has to be confirmed. Near and beyond a sample's own effort, its curve runs low and its
 * bootstrap error is too small, most of all when the estimate is low. Tested there alone, a small and a large sample of
 * one community often differ. Rarefaction to equal effort has no such bias. docs/choosing.md has the evidence.
 */
public final class EqualEffortCheck {
    private static final double UNEQUAL_RATIO = 1.5;

    private final CurvePoint point;
    private final Set<SingleSample> stretched = Sets.newIdentityHashSet();
    private final NavigableSet<Long> efforts = new TreeSet<>();

    /**
     * A pair is checked at about its smaller effort. Each effort is at least twice the one before, so that a sample is read
     * at a few of them however many pairs it is in.
     */
    public EqualEffortCheck(List<? extends SingleSample> samples, CurvePoint point) {
        this.point = point;
        // At a coverage, a replicate may need twice the effort that the sample itself does.
        int margin = point.coverage().isPresent() ? 2 : 1;
        samples.stream()
                .filter(sample -> sample.hasCoverage() && margin * point.effortIn(sample) > sample.effort())
                .forEach(stretched::add);
        long[] ascending = ascendingEfforts(samples);
        // The largest sample is the smaller of no pair.
        for (int i = 0; i < ascending.length - 1 && !stretched.isEmpty(); i++) {
            if (efforts.isEmpty() || ascending[i] >= 2 * efforts.last()) {
                efforts.add(ascending[i]);
            }
        }
    }

    /** Estimates from closer efforts have much the same bias, which cancels. */
    public static boolean areUnequal(double effort, double otherEffort) {
        return Math.max(effort, otherEffort) >= UNEQUAL_RATIO * Math.min(effort, otherEffort);
    }

    /** Every point at which some pair may be checked. */
    public List<CurvePoint> points() {
        return efforts.stream().map(this::at).toList();
    }

    /** Where two samples are checked; empty if they need not be. */
    public Optional<CurvePoint> ofSamples(SingleSample first, SingleSample second) {
        return stretched.contains(first) || stretched.contains(second)
                ? Optional.ofNullable(efforts.floor(Math.min(first.effort(), second.effort())))
                        .map(this::at)
                : Optional.empty();
    }

    /** The same for two groups, whose errors come from their spread and so are sound but for the bias. */
    public Optional<CurvePoint> ofGroups(List<? extends SingleSample> first, List<? extends SingleSample> second) {
        long[] one = ascendingEfforts(first);
        long[] other = ascendingEfforts(second);
        boolean isStretched = Stream.concat(first.stream(), second.stream()).anyMatch(stretched::contains);
        if (!isStretched || one.length == 0 || other.length == 0) {
            return Optional.empty();
        }
        return areUnequal(median(one), median(other))
                ? Optional.ofNullable(efforts.floor(Math.min(one[0], other[0]))).map(this::at)
                : Optional.empty();
    }

    private CurvePoint at(long effort) {
        return CurvePoint.atEffort(effort).withOrder(point.q());
    }

    private static long[] ascendingEfforts(List<? extends SingleSample> samples) {
        return samples.stream()
                .filter(SingleSample::hasCoverage)
                .mapToLong(SingleSample::effort)
                .sorted()
                .toArray();
    }

    private static double median(long[] ascending) {
        return (ascending[(ascending.length - 1) / 2] + ascending[ascending.length / 2]) / 2.0;
    }
}

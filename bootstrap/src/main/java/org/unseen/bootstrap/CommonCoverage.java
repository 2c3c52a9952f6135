package org.unseen.bootstrap;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.unseen.CurvePoint;
import org.unseen.SingleSample;
import org.unseen.internal.Coverage;

/**
 * The highest coverage at which some samples can all be compared: the least that any reaches at twice its effort, which is
 * as far as an extrapolation of richness is reliable (Chao and Jost 2012; Chao et al. 2014).
 *
 * <pre>{@code
 * CurvePoint point = CommonCoverage.of(samples).orElseThrow().point();
 * }</pre>
 */
public final class CommonCoverage {
    /** No finite effort is expected to reach 1 while a sample, or a replicate of it, has singletons. */
    private static final double ALL_BUT_COMPLETE = Math.nextDown(1.0);

    private final List<SingleSample> samples;
    private final List<Reach> ascending;

    private record Reach(int index, double coverage) {}

    private CommonCoverage(List<SingleSample> samples, List<Reach> ascending) {
        this.samples = samples;
        this.ascending = ascending;
    }

    /** Of the samples that {@linkplain SingleSample#hasCoverage() have a coverage}; empty if none has. */
    public static Optional<CommonCoverage> of(List<? extends SingleSample> samples) {
        List<Reach> ascending = IntStream.range(0, samples.size())
                .filter(index -> samples.get(index).hasCoverage())
                .mapToObj(index -> new Reach(index, reach(samples.get(index))))
                .sorted(Comparator.comparingDouble(Reach::coverage))
                .toList();
        return ascending.isEmpty()
                ? Optional.empty()
                : Optional.of(new CommonCoverage(List.copyOf(samples), ascending));
    }

    private static double reach(SingleSample sample) {
        double coverage = sample.coverageAt(Coverage.RELIABLE_MULTIPLE * sample.effort());
        return Math.max(Double.MIN_NORMAL, Math.min(ALL_BUT_COMPLETE, coverage));
    }

    /** Where to read each sample's curve. */
    public CurvePoint point() {
        return CurvePoint.atCoverage(ascending.get(0).coverage);
    }

    /** The index of the sample that sets the coverage; the first, if several do. */
    public int limitingIndex() {
        return ascending.get(0).index;
    }

    /**
     * What the coverage would be without the {@link #limitingIndex()}, if that sample is so shallow that it wastes the
     * others: at least half of them are read at less than half their effort, and would be read at three times as much or
     * more without it. Otherwise empty.
     */
    public OptionalDouble coverageWithoutShallowSample() {
        List<Reach> others = ascending.subList(1, ascending.size());
        long wasted = others.stream()
                .map(other -> samples.get(other.index))
                .filter(sample -> {
                    double used = sample.effortFor(ascending.get(0).coverage);
                    return 2 * used < sample.effort() && sample.effortFor(others.get(0).coverage) >= 3 * used;
                })
                .count();
        return wasted > 0 && 2 * wasted >= others.size()
                ? OptionalDouble.of(others.get(0).coverage)
                : OptionalDouble.empty();
    }

    @Override
    public String toString() {
        return "coverage " + ascending.get(0).coverage + ", set by sample " + limitingIndex();
    }
}

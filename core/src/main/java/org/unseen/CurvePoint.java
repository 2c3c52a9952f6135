package org.unseen;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.unseen.internal.Coverage;
import org.unseen.internal.Fields;
import org.unseen.internal.Notes;

/**
 * Where to read an accumulation curve: at an effort, or at whatever effort gives a coverage.
 *
 * <pre>{@code
 * List<CurvePoint> points = List.of(CurvePoint.atEffort(500), CurvePoint.atCoverage(0.99).withOrder(1));
 * List<Estimate> estimates = estimators.getCurve("chao", Abundance.class).estimate(sample, points);
 * }</pre>
 */
public final class CurvePoint {

    private static final Note EXCEEDED = Note.of(
            "coverage-exceeded", "An effort of 1 already gives more than this coverage; the row is for that effort.");
    private static final Note SEEMS_COMPLETE = Note.of(
            Notes.NO_SINGLETONS.code(),
            "A sample with no species seen only once counts as complete. If denoising or filtering removed them, its"
                    + " coverage is too high: go by effort instead.");
    private static final Note NO_SUCH_ORDER =
            Note.of("no-such-order", "This curve does not estimate Hill numbers of this order.");

    private final boolean byCoverage;
    private final double target;
    private final double order;

    private CurvePoint(boolean byCoverage, double target, double order) {
        this.byCoverage = byCoverage;
        this.target = target;
        this.order = order;
    }

    /** Richness at an effort of at least 1. An infinite effort gives the asymptote. */
    public static CurvePoint atEffort(double effort) {
        checkArgument(effort >= 1, "effort must be at least 1, not %s", effort);
        return new CurvePoint(false, effort, 0);
    }

    /** Richness at the effort that gives a coverage above 0 and at most 1. */
    public static CurvePoint atCoverage(double coverage) {
        checkArgument(coverage > 0 && coverage <= 1, "coverage must be above 0 and at most 1, not %s", coverage);
        return new CurvePoint(true, coverage, 0);
    }

    /** The same place, for the {@linkplain Curve#diversity Hill number} of order q. */
    public CurvePoint withOrder(int q) {
        checkArgument(q >= 0, "q cannot be negative: %s", q);
        return withOrder((double) q);
    }

    /** The same place, for an order that need not be whole. */
    public CurvePoint withOrder(double q) {
        checkArgument(q >= 0 && Double.isFinite(q), "q must be finite and 0 or more, not %s", q);
        return new CurvePoint(byCoverage, target, Math.abs(q));
    }

    /** The order q of the Hill number. */
    public double q() {
        return order;
    }

    /**
     * The order {@link #q()} of a point that has a whole one.
     *
     * @throws IllegalStateException if it is not whole
     */
    public int order() {
        checkState(order == (int) order, "the order %s is not whole; use q()", order);
        return (int) order;
    }

    /** The coverage that was asked for; empty for a point at an effort. */
    public OptionalDouble coverage() {
        return byCoverage ? OptionalDouble.of(target) : OptionalDouble.empty();
    }

    /** The effort that this point stands for in a sample; infinite if its coverage cannot be reached. */
    public double effortIn(SingleSample sample) {
        return byCoverage ? sample.effortFor(target) : target;
    }

    Estimate read(Curve curve, SingleSample sample, double effort) {
        if (byCoverage && Double.isInfinite(effort) && sample.observed() > 0) {
            return Estimate.notEstimable(sample, Notes.UNREACHABLE_COVERAGE);
        }
        Estimate estimate =
                curve.diversity(order, effort).orElseGet(() -> Estimate.notEstimable(sample, NO_SUCH_ORDER));
        if (byCoverage && !sample.hasCoverage() && estimate.status() != Estimate.Status.NOT_ESTIMABLE) {
            return Estimate.notEstimable(sample, Notes.tooLittleEffort("An estimate of coverage", 2));
        }
        if (!byCoverage || estimate.status() == Estimate.Status.NOT_ESTIMABLE) {
            return estimate;
        }
        return withCaution(
                effort == 1 && sample.coverageAt(1) > target ? estimate.withNote(EXCEEDED) : estimate, sample);
    }

    /** Coverage is told from the singletons, even where the curve is only rarefied. */
    private static Estimate withCaution(Estimate atCoverage, SingleSample sample) {
        if (sample.singletons() == 0) {
            return atCoverage.withNote(SEEMS_COMPLETE);
        }
        return Coverage.hasLostSingletons(sample) ? atCoverage.withNote(Notes.FEW_SINGLETONS) : atCoverage;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CurvePoint that
                && byCoverage == that.byCoverage
                && Double.compare(target, that.target) == 0
                && Double.compare(order, that.order) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(byCoverage, target, order);
    }

    @Override
    public String toString() {
        return "q=" + Fields.exact(order) + (byCoverage ? " at coverage " : " at effort ") + target;
    }
}

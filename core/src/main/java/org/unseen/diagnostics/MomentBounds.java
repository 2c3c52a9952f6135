package org.unseen.diagnostics;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.unseen.Estimate;
import org.unseen.Incidence;
import org.unseen.SingleSample;
import org.unseen.internal.moments.BoundsByOrder;
import org.unseen.internal.moments.Hankel;
import org.unseen.internal.moments.MomentSequence;

/**
 * The sequence of lower bounds to richness of Mao and Lindsay (2001). The bound of order p uses f<sub>1</sub> to
 * f<sub>2p</sub>; order 1 is Chao1 or Chao2. Higher orders have less bias and much more variance.
 *
 * <pre>{@code
 * MomentBounds bounds = MomentBounds.of(sample);
 * for (int order = 1; order <= bounds.highestOrder(1); order++) {
 *     System.out.println(bounds.estimate(order));
 * }
 * }</pre>
 */
public final class MomentBounds {
    /** Bounds of a higher order are hardly ever anything but noise. */
    private static final int MAX_CANDIDATE_ORDER = 10;

    private final SingleSample sample;

    private MomentBounds(SingleSample sample) {
        this.sample = sample;
    }

    /** The bounds of a sample that is not empty. */
    public static MomentBounds of(SingleSample sample) {
        checkArgument(sample.observed() > 0, "the sample is empty");
        return new MomentBounds(sample);
    }

    /** The highest order whose frequency counts all have {@code minCount} species or more, and at least 1. */
    public int highestOrder(int minCount) {
        return BoundsByOrder.highestOrder(sample, checkMinCount(minCount));
    }

    /**
     * The order that the paper's first rule picks (&sect;4.6): the last, up to {@link #highestOrder}, before the bounds
     * fall. The paper suggests a {@code minCount} of 5.
     */
    public int lastIncreasingOrder(int minCount) {
        return BoundsByOrder.lastIncreasingOrder(sample, checkMinCount(minCount));
    }

    /**
     * The highest order worth offering to the paper's second rule, which the bootstrap applies: {@link #highestOrder} but
     * at most 10, and never below the order that the first rule picks at a {@code minCount} of 5.
     */
    public int highestCandidateOrder(int minCount) {
        return Math.max(
                lastIncreasingOrder(BoundsByOrder.MIN_COUNT), Math.min(MAX_CANDIDATE_ORDER, highestOrder(minCount)));
    }

    /**
     * The bound of one order, (17), with the standard error of (19); not estimable if the order is singular. The detail
     * {@code unmonotonized} is the formula's value, which may be below the observed number.
     *
     * @param order from 1 to 80
     */
    public Estimate estimate(int order) {
        return BoundsByOrder.estimate(sample, checkOrder(order), false);
    }

    /**
     * The moment estimate of the latent distribution with {@code order} points (Remark 8). Empty if the order is
     * singular, needs more units than there are, or gives points that are not real numbers.
     */
    public Optional<LatentDistribution> latentDistribution(int order) {
        checkOrder(order);
        if (sample instanceof Incidence && sample.effort() < 2L * order) {
            return Optional.empty();
        }
        MomentSequence moments = MomentSequence.of(sample, order);
        return moments.solve(order).flatMap(Hankel::atoms).flatMap(atoms -> reweight(atoms, moments.scale()));
    }

    /** (11): each mass is divided by the chance that a species at its point goes unseen. */
    private Optional<LatentDistribution> reweight(List<Hankel.Atom> atoms, double scale) {
        double[] points =
                atoms.stream().mapToDouble(atom -> atom.point() / scale).toArray();
        double[] weights = new double[points.length];
        Arrays.setAll(
                weights,
                i -> atoms.get(i).mass()
                        * (sample instanceof Incidence
                                ? Math.pow(1 + points[i], sample.effort())
                                : Math.exp(points[i])));
        double total = Arrays.stream(weights).sum();
        Arrays.setAll(weights, i -> weights[i] / total);
        return Arrays.stream(weights).allMatch(Double::isFinite)
                ? Optional.of(new LatentDistribution(points, weights))
                : Optional.empty();
    }

    static int checkOrder(int order) {
        checkArgument(
                order >= 1 && order <= MomentSequence.MAX_ORDER,
                "order must be from 1 to %s, not %s",
                MomentSequence.MAX_ORDER,
                order);
        return order;
    }

    private static int checkMinCount(int minCount) {
        checkArgument(minCount >= 1, "minCount must be at least 1, not %s", minCount);
        return minCount;
    }
}

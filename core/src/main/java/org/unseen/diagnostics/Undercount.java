package org.unseen.diagnostics;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.unseen.internal.moments.Hankel;

/**
 * How far a moment lower bound falls short in a known mixture, however large the community (Mao and Lindsay 2001,
 * &sect;4.4).
 *
 * <pre>{@code
 * // Geometric counts, with 95% of the species unseen: the bound of order 1 misses 47.5% of them all.
 * Undercount.ofPoissonMixture(x -> 0.95 * Math.pow(0.05, x), 1).fraction();
 * }</pre>
 *
 * <p>The factories take the mixture's probability of each count from 0 to twice the order. An order that is singular,
 * as it is when the mixture has fewer points, has the undercount of the highest one below it that is not.
 */
public final class Undercount {
    private final double unseen;
    private final double bound;

    private Undercount(IntToDoubleFunction probability, IntToDoubleFunction weightRatio, int order) {
        double[] moments = new double[2 * MomentBounds.checkOrder(order) + 1];
        double weight = 1;
        for (int count = 0; count < moments.length; count++) {
            double chance = probability.applyAsDouble(count);
            checkArgument(chance > 0 && chance < 1, "each probability must be between 0 and 1, not %s", chance);
            weight *= count == 0 ? 1 : weightRatio.applyAsDouble(count);
            moments[count] = chance * weight;
        }
        this.unseen = moments[0];
        this.bound = IntStream.iterate(order, each -> each >= 1, each -> each - 1)
                .mapToObj(each -> Hankel.solve(moments, each, unseen))
                .flatMap(Optional::stream)
                .mapToDouble(Hankel::bound)
                .findFirst()
                .orElse(0);
        checkArgument(bound <= unseen * (1 + 1e-6), "these are not the probabilities of a mixture of this kind");
    }

    /** The undercount of the bound of an order, for abundance data. */
    public static Undercount ofPoissonMixture(IntToDoubleFunction probability, int order) {
        return new Undercount(probability, count -> count, order);
    }

    /** The undercount of the bound of an order, for incidence in {@code units} units: at least twice the order. */
    public static Undercount ofBinomialMixture(long units, IntToDoubleFunction probability, int order) {
        checkArgument(units >= 2L * order, "order %s needs at least %s units, not %s", order, 2L * order, units);
        return new Undercount(probability, count -> (double) count * units / (units - count + 1), order);
    }

    /** The share of all species that the bound leaves out. */
    public double fraction() {
        return Math.max(0, unseen - bound);
    }

    /** The share of the unseen species that the bound leaves out. */
    public double fractionOfUnseen() {
        return fraction() / unseen;
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.1f%% of all species", 100 * fraction());
    }
}

package org.unseen;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/** How a {@link Statistic} was computed, so that the chain rule can lead back to the sums that it rests on. */
final class Derivatives {
    static final Derivatives NONE = new Derivatives(null, new Derivatives[0], new double[0]);

    private final @Nullable WeightedSum sum;
    private final Derivatives[] operands;
    private final double[] partials;

    /** Above that of every operand. */
    private final long depth;

    private Derivatives(@Nullable WeightedSum sum, Derivatives[] operands, double[] partials) {
        this.sum = sum;
        this.operands = operands;
        this.partials = partials;
        long deepest = 0;
        for (Derivatives operand : operands) {
            deepest = Math.max(deepest, operand.depth);
        }
        this.depth = deepest + 1;
    }

    static Derivatives of(WeightedSum sum) {
        return new Derivatives(sum, NONE.operands, NONE.partials);
    }

    static Derivatives of(Derivatives operand, double partial) {
        return new Derivatives(null, new Derivatives[] {operand}, new double[] {partial});
    }

    static Derivatives of(Derivatives first, double firstPartial, Derivatives second, double secondPartial) {
        return new Derivatives(null, new Derivatives[] {first, second}, new double[] {firstPartial, secondPartial});
    }

    /**
     * Reports each sum once, with the statistic's derivative in it. The deepest step goes first, so a value that was
     * reused has collected all its uses before it is passed on, and nothing recurses.
     */
    void forEachSum(ObjDoubleConsumer<WeightedSum> action) {
        IdentityHashMap<Derivatives, double[]> collected = new IdentityHashMap<>();
        Queue<Derivatives> pending = new PriorityQueue<>(Comparator.comparingLong(step -> -step.depth));
        collected.put(this, new double[] {1});
        pending.add(this);
        while (!pending.isEmpty()) {
            Derivatives step = pending.remove();
            double derivative = requireNonNull(collected.remove(step))[0];
            if (step.sum != null) {
                action.accept(step.sum, derivative);
            }
            for (int i = 0; i < step.operands.length; i++) {
                double[] total = collected.computeIfAbsent(step.operands[i], operand -> {
                    pending.add(operand);
                    return new double[1];
                });
                total[0] += derivative * step.partials[i];
            }
        }
    }
}

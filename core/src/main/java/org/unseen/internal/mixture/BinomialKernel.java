package org.unseen.internal.mixture;

import org.unseen.internal.Numerics;
import org.unseen.internal.Stirling;

/** The zero-truncated binomial; a position is the chance of detection in one unit. */
public record BinomialKernel(long maxCount) implements Kernel {
    @Override
    public double logBase(long count) {
        return Stirling.logChoose(maxCount, count);
    }

    @Override
    public Component inside(double position) {
        double logMiss = Math.log1p(-position);
        double logUnseen = maxCount * logMiss;
        double seen = -Math.expm1(logUnseen);
        double mean = maxCount * position / seen;
        boolean rare = mean < 1.1;
        double excess =
                rare ? (Numerics.expRemainder(logUnseen) - maxCount * Numerics.expRemainder(logMiss)) / seen : mean - 1;
        double dispersion = rare ? (maxCount - 1) * position - excess : 1 - position - mean * Math.exp(logUnseen);
        return new Component(
                position, Math.log(position) - logMiss, Math.log(seen) - logUnseen, excess, mean * dispersion);
    }

    @Override
    public double positionOfRate(double odds) {
        return odds / (1 + odds);
    }

    @Override
    public double parameter(double position) {
        return position;
    }
}

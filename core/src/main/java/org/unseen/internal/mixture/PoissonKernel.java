package org.unseen.internal.mixture;

import org.apache.commons.numbers.gamma.LogGamma;

/** The Poisson distribution truncated to 1 … maxCount; position ½ has the mean maxCount. */
public record PoissonKernel(long maxCount) implements Kernel {
    @Override
    public double logBase(long count) {
        return -LogGamma.value(count + 1.0);
    }

    @Override
    public Component inside(double position) {
        double rate = parameter(position);
        // Terms are taken relative to the largest, so that none overflows.
        long mode = (long) Math.max(1, Math.min(maxCount, rate));
        double total = 1;
        double first = 0;
        double second = 0;
        for (int direction = -1; direction <= 1; direction += 2) {
            double term = 1;
            for (long count = mode + direction; count >= 1 && count <= maxCount; count += direction) {
                term *= direction > 0 ? rate / count : (count + 1) / rate;
                total += term;
                first += term * (count - mode);
                second += term * (count - mode) * (count - mode);
            }
        }
        double offset = first / total;
        double logRate = Math.log(rate);
        double logNormalizer = mode * logRate + logBase(mode) + Math.log(total);
        return new Component(position, logRate, logNormalizer, mode - 1 + offset, second / total - offset * offset);
    }

    @Override
    public double positionOfRate(double rate) {
        return rate / (maxCount + rate);
    }

    @Override
    public double parameter(double position) {
        return maxCount * position / (1 - position);
    }
}

package org.unseen.internal.mixture;

/**
 * One member of a {@link Kernel}.
 *
 * @param logRate ln λ
 * @param logNormalizer ln Z(λ); 1/Z is the number of unseen species per seen one
 * @param excess the mean count less 1, which keeps its precision near position 0
 */
public record Component(double position, double logRate, double logNormalizer, double excess, double variance) {
    public boolean isInside() {
        return position > 0 && position < 1;
    }

    public double unseenOdds() {
        return Math.exp(-logNormalizer);
    }

    public double logDensity(double count, double logBase) {
        if (isInside()) {
            return logBase + count * logRate - logNormalizer;
        }
        return count == excess + 1 ? 0 : Double.NEGATIVE_INFINITY;
    }
}
